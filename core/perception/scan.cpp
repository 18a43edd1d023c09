#include "core/perception/scan.h"

#include <deque>

#include "core/base/worker_pool.h"
#include "core/perception/camera_motion.h"
#include "core/perception/embedder.h"

namespace floortrace {
namespace {

class Scanner {
 public:
  Scanner(Stretch& stretch, const FrameClock& clock, CropPicker& picker, const ScanTools& tools)
      : stretch_(stretch),
        clock_(clock),
        picker_(picker),
        tools_(tools),
        must_detect_(!stretch.detections),
        must_follow_(!stretch.motion),
        detections_(stretch.detections ? *stretch.detections : stretch.detections.emplace()),
        motion_(stretch.motion ? *stretch.motion : stretch.motion.emplace()),
        depth_(2 * static_cast<std::size_t>(tools.threads)),
        pool_(tools.threads) {}

  std::vector<Detection> run() {
    if (must_follow_) previous_ = tools_.read(std::max(stretch_.first_frame - 1, 0));
    for (int frame = stretch_.first_frame; frame < stretch_.end_frame; ++frame) {
      if (stretch_.is_looked_at(frame)) start(frame);
      while (frames_.size() > depth_) finish_frame();
    }
    while (!frames_.empty()) finish_frame();
    while (!crops_.empty()) finish_crop();
    return std::move(embedded_);
  }

 private:
  struct FrameWork {
    int frame = 0;
    cv::Mat picture;  // Empty until something needs it.
    std::future<std::vector<Detection>> detections;
    std::future<Affine> motion;
  };
  struct CropWork {
    std::size_t detection = 0;
    std::future<EmbeddingHandle> embedding;
  };

  void start(int frame) {
    FrameWork work{.frame = frame};
    if (must_detect_ || must_follow_) work.picture = tools_.read(frame);
    if (must_detect_) work.detections = tools_.detect(work.picture, pool_);
    if (must_follow_) {
      work.motion = pool_.submit(
          [before = previous_, after = work.picture] { return estimate_motion(before, after); });
      previous_ = work.picture;
    }
    frames_.push_back(std::move(work));
  }

  // Spread evenly over the frames since the last that was looked at.
  void add_motion(const Affine& whole, int frame) {
    const int count = frame + 1 - stretch_.first_frame - static_cast<int>(motion_.size());
    Affine so_far;
    for (int i = 1; i <= count; ++i) {
      const double share = static_cast<double>(i) / count;
      const Affine now{
          std::lerp(1, whole.xx, share), share * whole.xy, share * whole.tx, share * whole.yx,
          std::lerp(1, whole.yy, share), share * whole.ty};
      motion_.push_back(now * so_far.inverse());
      so_far = now;
    }
  }

  void finish_frame() {
    FrameWork work = std::move(frames_.front());
    frames_.pop_front();
    if (must_follow_) add_motion(work.motion.get(), work.frame);
    if (must_detect_) {
      for (Detection& detection : work.detections.get()) {
        detection.frame = work.frame;
        detections_.push_back(std::move(detection));
      }
    }
    const std::size_t first = next_detection_;
    while (next_detection_ < detections_.size() &&
           detections_[next_detection_].frame == work.frame) {
      ++next_detection_;
    }
    if (tools_.embed) {
      const auto in_frame = std::span(detections_).subspan(first, next_detection_ - first);
      for (const int picked : picker_.pick(in_frame, clock_.time_of(work.frame))) {
        start_crop(first + picked, work);
      }
    }
    tools_.on_frame(work.frame);
  }

  void start_crop(std::size_t index, FrameWork& work) {
    Detection& detection = detections_[index];
    detection.embedding = tools_.recall(detection);
    if (detection.embedding) return;
    if (work.picture.empty()) work.picture = tools_.read(work.frame);
    crops_.push_back({index, pool_.submit([this, crop = crop_of(work.picture, detection.box)] {
                        return tools_.embed(crop);
                      })});
    while (crops_.size() > 2 * depth_) finish_crop();
  }

  void finish_crop() {
    Detection& detection = detections_[crops_.front().detection];
    detection.embedding = crops_.front().embedding.get();
    crops_.pop_front();
    if (detection.embedding) embedded_.push_back(detection);
  }

  const Stretch& stretch_;
  const FrameClock& clock_;
  CropPicker& picker_;
  const ScanTools& tools_;
  bool must_detect_;
  bool must_follow_;
  std::vector<Detection>& detections_;
  CameraMotion& motion_;
  std::size_t depth_;
  std::size_t next_detection_ = 0;
  cv::Mat previous_;
  std::deque<FrameWork> frames_;
  std::deque<CropWork> crops_;
  std::vector<Detection> embedded_;
  WorkerPool pool_;
};

}  // namespace

std::vector<Detection> scan(Stretch& stretch, const FrameClock& clock, CropPicker& picker,
                            const ScanTools& tools) {
  return Scanner(stretch, clock, picker, tools).run();
}

}  // namespace floortrace
