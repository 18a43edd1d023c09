#include "core/tracking/appearance.h"

#include <algorithm>
#include <numeric>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

// Neighbouring frames look alike whoever is in them.
constexpr double kLeastLagS = 1;
constexpr double kSureMargin = 3;
// A cap on the boxes sampled for distances. More would only take time and memory.
constexpr std::size_t kEnoughBoxes = 100'000;

std::vector<const Detection*> embedded_in(const Tracklet& tracklet) {
  std::vector<const Detection*> embedded;
  for (const Detection& detection : tracklet.detections) {
    if (detection.embedding) embedded.push_back(&detection);
  }
  return embedded;
}

// From one in every `stride` of its boxes.
void add_same_person(const Tracklet& tracklet, const FrameClock& clock, std::size_t stride,
                     std::vector<double>& distances) {
  const std::vector<const Detection*> embedded = embedded_in(tracklet);
  for (std::size_t a = 0; a < embedded.size(); a += stride) {
    const Embedding look = embedded[a]->embedding->look();
    const auto doubt = std::ranges::find_if(tracklet.doubts, [&](const DoubtfulStep& each) {
      return each.frame > embedded[a]->frame && each.margin < kSureMargin;
    });
    for (std::size_t step = 1; a + step < embedded.size() && step <= 128; step *= 2) {
      const Detection& later = *embedded[a + step];
      if (doubt != tracklet.doubts.end() && later.frame >= doubt->frame) break;
      if (clock.time_of(later.frame) - clock.time_of(embedded[a]->frame) < kLeastLagS) continue;
      distances.push_back(cosine_distance(look, later.embedding->look()));
    }
  }
}

// `tracklets` are those of one camera, by first frame.
void add_different_people(const std::vector<const Tracklet*>& tracklets,
                          std::vector<double>& distances) {
  constexpr std::size_t kPairsEach = 4;
  std::vector<std::vector<const Detection*>> embedded;
  embedded.reserve(tracklets.size());
  for (const Tracklet* tracklet : tracklets) embedded.push_back(embedded_in(*tracklet));
  for (std::size_t a = 0; a < tracklets.size(); ++a) {
    for (std::size_t b = a + 1;
         b < tracklets.size() && tracklets[b]->first_frame() <= tracklets[a]->last_frame(); ++b) {
      const std::size_t count = std::min({kPairsEach, embedded[a].size(), embedded[b].size()});
      for (std::size_t i = 0; i < count; ++i) {
        distances.push_back(
            cosine_distance(embedded[a][i * embedded[a].size() / count]->embedding->look(),
                            embedded[b][i * embedded[b].size() / count]->embedding->look()));
      }
    }
  }
}

}  // namespace

AppearanceModel::AppearanceModel(const Scene& scene, const std::vector<Tracklet>& tracklets) {
  std::size_t count = 0;
  for (const Tracklet& tracklet : tracklets) count += embedded_in(tracklet).size();
  std::vector<double> same;
  std::vector<double> different;
  for (const Camera& camera : scene.cameras) {
    std::vector<const Tracklet*> own;
    for (const Tracklet& tracklet : tracklets) {
      if (tracklet.camera != camera.id || embedded_in(tracklet).empty()) continue;
      own.push_back(&tracklet);
      add_same_person(tracklet, camera.clock, 1 + count / kEnoughBoxes, same);
    }
    std::ranges::stable_sort(own, {}, &Tracklet::first_frame);
    add_different_people(own, different);
  }
  odds_ = DistanceOdds(same, different);
  if (is_informative()) learn_casts(tracklets);
  learn_shapes(tracklets);
}

void AppearanceModel::learn_shapes(const std::vector<Tracklet>& tracklets) {
  std::map<CameraId, std::vector<double>> shapes;
  for (const Tracklet& tracklet : tracklets) {
    for (const Detection* each : embedded_in(tracklet))
      shapes[tracklet.camera].push_back(each->box.width / each->box.height);
  }
  for (auto& [camera, own] : shapes) usual_shapes_[camera] = median(std::move(own));
}

// A camera's colour cast is how its mean embedding differs from that of all cameras. With few
// people the mean mostly reflects who they were, so the cast is shrunk towards zero.
void AppearanceModel::learn_casts(const std::vector<Tracklet>& tracklets) {
  constexpr double kTrackletsForHalfTrust = 10;
  std::map<CameraId, Look> by_camera;
  std::map<CameraId, int> voters;
  Look everywhere;
  for (const Tracklet& tracklet : tracklets) {
    const Look look = look_of(tracklet.camera, tracklet.detections);
    by_camera[tracklet.camera].add(look);
    voters[tracklet.camera] += look.count > 0 ? 1 : 0;
    everywhere.add(look);
  }
  for (const auto& [camera, look] : by_camera) {
    if (look.count == 0 || look.sum.size() != everywhere.sum.size()) continue;
    const double trust = voters[camera] / (voters[camera] + kTrackletsForHalfTrust);
    std::vector<float>& cast = casts_[camera];
    for (std::size_t i = 0; i < look.sum.size(); ++i) {
      cast.push_back(static_cast<float>(trust * (double{look.sum[i]} / look.count -
                                                 double{everywhere.sum[i]} / everywhere.count)));
    }
  }
}

std::vector<LookSample> AppearanceModel::look_samples_of(const Tracklet& tracklet,
                                                         const FrameClock& clock) const {
  constexpr int kMostLookSamples = 16;
  const int spell =
      std::max(static_cast<int>(std::ceil(clock.rate_hz)),
               (tracklet.last_frame() - tracklet.first_frame()) / kMostLookSamples + 1);
  const auto usual = usual_shapes_.find(tracklet.camera);
  const auto is_partial = [&](const Detection& each) {
    constexpr double kSquatter = 1.7;
    return usual != usual_shapes_.end() &&
           each.box.width > kSquatter * usual->second * each.box.height;
  };
  // Whoever keeps that shape for long is sitting, and looks like themselves.
  constexpr double kSittingS = 5;
  const bool is_sitting =
      clock.time_of(tracklet.last_frame()) - clock.time_of(tracklet.first_frame()) > kSittingS &&
      2 * std::ranges::count_if(tracklet.detections, is_partial) > std::ssize(tracklet.detections);
  std::vector<LookSample> look_samples;
  for (int first = tracklet.first_frame(); first <= tracklet.last_frame(); first += spell) {
    const std::span<const Detection> boxes = within(tracklet.detections, first, first + spell - 1);
    Look look;
    for (const Detection& each : boxes) {
      if (each.embedding && (is_sitting || !is_partial(each)))
        look.add(look_of(tracklet.camera, {&each, 1}));
    }
    if (look.count > 0) look_samples.push_back({boxes[boxes.size() / 2].frame, std::move(look)});
  }
  return look_samples;
}

Look AppearanceModel::look_of(CameraId camera, std::span<const Detection> detections) const {
  const auto cast = casts_.find(camera);
  Look look;
  for (const Detection& detection : detections) {
    if (!detection.embedding) continue;
    Look one{.sum = detection.embedding->look(), .count = 1};
    if (cast != casts_.end())
      std::ranges::transform(one.sum, cast->second, one.sum.begin(), std::minus());
    one.sum_of_squares =
        std::transform_reduce(one.sum.begin(), one.sum.end(), one.sum.begin(), 0.0F);
    look.add(one);
  }
  return look;
}

}  // namespace floortrace
