#include "core/papers/site_looks.h"

#include <map>

#include <Eigen/Core>
#include <Eigen/Eigenvalues>

#include "core/appearance/appearance_model.h"
#include "core/appearance/look_space.h"
#include "core/base/statistics.h"
#include "core/networks/network.h"

namespace floortrace {
namespace {

Eigen::Map<const Eigen::VectorXf> as_vector(const std::vector<float>& values) {
  return {values.data(), std::ssize(values)};
}

// The look samples of an even selection of at most about 2000 tracklets.
std::vector<std::pair<CameraId, std::vector<LookSample>>> look_samples_among(
    const Scene& scene, const std::vector<Tracklet>& tracklets) {
  constexpr std::size_t kEnoughTracklets = 2000;
  std::vector<std::pair<CameraId, std::vector<LookSample>>> look_samples;
  for (std::size_t i = 0; i < tracklets.size(); i += 1 + tracklets.size() / kEnoughTracklets) {
    const Camera& camera = scene.camera(tracklets[i].camera);
    look_samples.emplace_back(camera.id,
                              AppearanceModel().look_samples_of(tracklets[i], camera.clock));
  }
  return look_samples;
}

// For each look sample but the first and the last, how far its two neighbours are apart.
std::vector<double> jumps_across(const std::vector<LookSample>& look_samples) {
  std::vector<double> jumps;
  for (std::size_t i = 2; i < look_samples.size(); ++i)
    jumps.push_back(look_distance(look_samples[i - 2].look, look_samples[i].look).value_or(0));
  return jumps;
}

}  // namespace

std::vector<Tracklet> without_jumps(const Scene& scene, const std::vector<Tracklet>& tracklets) {
  const auto look_samples_of = [&](const Tracklet& tracklet) {
    return AppearanceModel().look_samples_of(tracklet, scene.camera(tracklet.camera).clock);
  };
  std::vector<double> all;
  for (const auto& entry : look_samples_among(scene, tracklets))
    std::ranges::copy(jumps_across(entry.second), std::back_inserter(all));
  if (all.empty()) return tracklets;
  constexpr double kDeviations = 2;
  const double most = median(all) + kDeviations * robust_deviation(all);
  std::vector<Tracklet> pieces;
  for (const Tracklet& tracklet : tracklets) {
    const std::vector<LookSample> look_samples = look_samples_of(tracklet);
    const std::vector<double> jumps = jumps_across(look_samples);
    int first = tracklet.first_frame();
    for (std::size_t i = 0; i < jumps.size(); ++i) {
      if (jumps[i] <= most) continue;
      if (first <= look_samples[i].frame)
        pieces.push_back(tracklet.slice(first, look_samples[i].frame));
      first = look_samples[i + 2].frame;
    }
    pieces.push_back(tracklet.slice(first, tracklet.last_frame()));
  }
  return pieces;
}

struct SiteLooks::Space {
  LookModel model;
  std::vector<float> usual_centre;  // For a camera that showed nobody for long enough.
  Eigen::MatrixXf axes;             // By rows; zeros where the site has fewer than 64.

  Embedding look_of(const Light* light, const Embedding& embedding) const {
    Embedding look(kSiteLookSize);
    if (std::ssize(embedding) != axes.cols()) return look;
    Eigen::Map<Eigen::VectorXf>(look.data(), kSiteLookSize) =
        (axes * (as_vector(embedding) - as_vector(light == nullptr ? usual_centre : light->centre)))
            .normalized();
    return look;
  }
};

// Computes the site look on demand, since a long recording's embeddings stay on disk.
class SiteLooks::Handle : public KeptEmbedding {
 public:
  Handle(EmbeddingHandle raw, std::shared_ptr<const Space> space, const Light* light)
      : raw_(std::move(raw)), space_(std::move(space)), light_(light) {}

  Embedding values() const override { return space_->look_of(light_, raw_->look()); }
  Embedding look() const override { return raw_->look(); }

 private:
  EmbeddingHandle raw_;
  std::shared_ptr<const Space> space_;
  const Light* light_;
};

SiteLooks::SiteLooks(const Scene& scene, const std::vector<Tracklet>& tracklets) {
  const auto look_samples = look_samples_among(scene, tracklets);
  std::vector<LookGroup> people;
  for (const auto& [camera, own] : look_samples) {
    LookGroup& person = people.emplace_back();
    for (const LookSample& look_sample : own) person.emplace_back(&look_sample, camera);
  }
  const auto space = std::make_shared<Space>();
  const LookModel& model = space->model = learn_look_space(std::move(people));
  space_ = space;
  if (model.axes.empty()) return;

  const Eigen::Index count = std::ssize(model.axes);
  Eigen::MatrixXf whitening(count, std::ssize(model.axes.front()));
  for (Eigen::Index i = 0; i < count; ++i) whitening.row(i) = as_vector(model.axes[i]);
  Eigen::VectorXf usual = Eigen::VectorXf::Zero(whitening.cols());
  for (const auto& own : model.lights)
    usual += as_vector(own.second.front().centre) / static_cast<float>(model.lights.size());
  space->usual_centre.assign(usual.begin(), usual.end());

  Eigen::MatrixXf scatter = Eigen::MatrixXf::Zero(count, count);
  for (const auto& [camera, own] : look_samples) {
    for (const LookSample& look_sample : own) {
      const Look look = look_of(model, camera, look_sample);
      if (look.count > 0) scatter += as_vector(look.sum) * as_vector(look.sum).transpose();
    }
  }
  // Eigen sorts the eigenvalues in ascending order.
  const Eigen::MatrixXf directions =
      Eigen::SelfAdjointEigenSolver<Eigen::MatrixXf>(scatter).eigenvectors().rowwise().reverse();
  const Eigen::Index kept = std::min<Eigen::Index>(count, kSiteLookSize);
  space->axes = Eigen::MatrixXf::Zero(kSiteLookSize, whitening.cols());
  space->axes.topRows(kept) = directions.leftCols(kept).transpose() * whitening;
}

void SiteLooks::apply_to(CameraId camera, std::span<Detection> detections) const {
  for (Detection& detection : detections) {
    if (detection.embedding)
      detection.embedding = std::make_shared<const Handle>(
          detection.embedding, space_, light_at(space_->model, camera, detection.frame));
  }
}

}  // namespace floortrace
