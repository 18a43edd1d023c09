#pragma once

#include <map>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include <opencv2/core/mat.hpp>

#include "core/base/monitor.h"
#include "core/detection/keys.h"
#include "core/detection/observe.h"
#include "core/scene/fisheye.h"

namespace floortrace {

class Embedder;
class FrameReader;
class PoseEstimator;

// Computes embeddings and poses for the boxes that are asked for: from the cache,
// or else in one more pass through the footage. The boxes must be in order of frame.
class Describer {
 public:
  // `models` and `monitor` must outlive it.
  Describer(const Models& models, Hardware hardware, Cache cache, const Monitor& monitor);
  ~Describer();

  // From now on that camera's crops are turned upright.
  void set_fisheye(CameraId camera, const Fisheye& fisheye) { fisheyes_[camera] = fisheye; }
  // Keeps the box's crop from its frame's `picture` until the next `embed`, which then need not
  // decode that frame.
  void keep_crop(CameraId camera, const cv::Mat& picture, const Detection& box);
  // Forgets the kept crops, whose pictures have turned out to be damaged.
  void drop_crops() { kept_crops_.clear(); }
  void embed(const Camera& camera, const std::vector<Detection*>& boxes);
  void add_poses(const Camera& camera, const std::vector<Detection*>& boxes);
  std::vector<Fundamental> epipolar_geometry(const Camera& camera);

  // The first frame near which the decoder has concealed an error, since the last call.
  std::optional<int> take_damaged_frame() { return std::exchange(damaged_frame_, {}); }

 private:
  using Values = EmbeddingHandle;  // Keypoints are cached as embeddings are.
  // Whether the decoder has met no damage. Results from damaged pictures are not cached, so that a
  // sound copy of the footage is processed afresh.
  bool is_sound(FrameReader& reader, int frame);
  cv::Mat crop_in(CameraId camera, const cv::Mat& picture, const Box& box) const;
  template <typename Prepare>
  std::vector<Values> describe(const Camera& camera, const std::vector<Detection*>& boxes,
                               const ModelSpec& model, Prepare prepare);

  const Models& models_;
  Hardware hardware_;
  Cache cache_;
  const Monitor& monitor_;
  std::optional<int> damaged_frame_;
  std::map<std::string, EmbeddingSpool> spools_;  // By source.
  std::map<CameraId, Fisheye> fisheyes_;
  std::map<BoxPlace, cv::Mat> kept_crops_;
  std::unique_ptr<Embedder> embedder_;
  std::unique_ptr<PoseEstimator> pose_estimator_;
};

// Adds what a method needs beyond the observations of `auto`.
void describe_for_method(const Camera& camera, const ObserveOptions& options, Describer& describer,
                         Observations& seen);

}  // namespace floortrace
