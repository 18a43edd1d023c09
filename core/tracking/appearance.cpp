#include "core/tracking/appearance.h"

#include <algorithm>
#include <numeric>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

constexpr std::size_t kEnoughPairs = 8;
// Neighbouring frames look alike whoever is in them.
constexpr double kLeastLagS = 1;
constexpr double kSureMargin = 3;

std::vector<const Detection*> embedded_in(const Tracklet& tracklet) {
  std::vector<const Detection*> embedded;
  for (const Detection& detection : tracklet.detections) {
    if (detection.embedding) embedded.push_back(&detection);
  }
  return embedded;
}

void add_same_person(const Tracklet& tracklet, const FrameClock& clock,
                     std::vector<double>& distances) {
  const std::vector<const Detection*> embedded = embedded_in(tracklet);
  for (std::size_t a = 0; a < embedded.size(); ++a) {
    const auto doubt = std::ranges::find_if(tracklet.doubts, [&](const Doubt& each) {
      return each.frame > embedded[a]->frame && each.margin < kSureMargin;
    });
    for (std::size_t step = 1; a + step < embedded.size() && step <= 128; step *= 2) {
      const Detection& later = *embedded[a + step];
      if (doubt != tracklet.doubts.end() && later.frame >= doubt->frame) break;
      if (clock.time_of(later.frame) - clock.time_of(embedded[a]->frame) < kLeastLagS) continue;
      distances.push_back(cosine_distance(embedded[a]->look(), later.look()));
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
        distances.push_back(cosine_distance(embedded[a][i * embedded[a].size() / count]->look(),
                                            embedded[b][i * embedded[b].size() / count]->look()));
      }
    }
  }
}

}  // namespace

void Look::add(const Look& other) {
  if (count == 0) sum.assign(other.sum.size(), 0);
  if (sum.size() != other.sum.size()) return;
  std::ranges::transform(sum, other.sum, sum.begin(), std::plus());
  sum_of_squares += other.sum_of_squares;
  count += other.count;
}

std::optional<double> look_distance(const Look& a, const Look& b) {
  if (a.count == 0 || b.count == 0 || a.sum.size() != b.sum.size()) return std::nullopt;
  // Half the mean squared difference, which for unit vectors is the cosine distance.
  const double product = std::transform_reduce(a.sum.begin(), a.sum.end(), b.sum.begin(), 0.0F);
  return (a.sum_of_squares / a.count + b.sum_of_squares / b.count) / 2 -
         product / a.count / b.count;
}

AppearanceModel::AppearanceModel(const Scene& scene, const std::vector<Tracklet>& tracklets) {
  std::vector<double> same;
  std::vector<double> different;
  for (const Camera& camera : scene.cameras) {
    std::vector<const Tracklet*> own;
    for (const Tracklet& tracklet : tracklets) {
      if (tracklet.camera != camera.id || embedded_in(tracklet).empty()) continue;
      own.push_back(&tracklet);
      add_same_person(tracklet, camera.clock, same);
    }
    std::ranges::stable_sort(own, {}, &Tracklet::first_frame);
    add_different_people(own, different);
  }
  odds_ = DistanceOdds(same, different);
  if (is_informative()) learn_casts(tracklets);
}

DistanceOdds::DistanceOdds(const std::vector<double>& same, const std::vector<double>& different) {
  if (same.size() < kEnoughPairs || different.size() < kEnoughPairs) return;

  // Two normal distributions of one spread. Over a gap people turn and the light changes, so the
  // same person lies further off than within a tracklet.
  constexpr double kLeastSpread = 0.03;
  const double same_middle = quantile(same, 0.65);
  const double different_middle = median(different);
  const double variance =
      (square(robust_deviation(same)) + square(robust_deviation(different))) / 2;
  even_distance_ = (same_middle + different_middle) / 2;
  slope_ = std::max(0.0, different_middle - same_middle) / std::max(variance, square(kLeastSpread));
}

double DistanceOdds::log_ratio(std::optional<double> distance, double sureness) const {
  if (!distance) return 0;
  // Look-alikes and bad crops exist, so no distance proves anything.
  const double limit = 4 * sureness;
  return limit * std::tanh(slope_ * sureness * (even_distance_ - *distance) / limit);
}

// A camera's cast is how its mean embedding differs from all cameras'. With few people that is
// mostly who they were, so it is shrunk towards none.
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

Look AppearanceModel::look_of(CameraId camera, std::span<const Detection> detections) const {
  const auto cast = casts_.find(camera);
  Look look;
  for (const Detection& detection : detections) {
    if (!detection.embedding) continue;
    Look one{.sum = detection.look(), .count = 1};
    if (cast != casts_.end())
      std::ranges::transform(one.sum, cast->second, one.sum.begin(), std::minus());
    one.sum_of_squares =
        std::transform_reduce(one.sum.begin(), one.sum.end(), one.sum.begin(), 0.0F);
    look.add(one);
  }
  return look;
}

double AppearanceModel::log_ratio(const Look& a, const Look& b) const {
  const std::optional<double> apart = look_distance(a, b);
  if (!apart) return 0;
  // Averaging removes the half of the spread that is the crop's; the half that is the people's
  // stays.
  const double sureness = 1 / (0.5 + 0.25 / a.count + 0.25 / b.count);
  return odds_.log_ratio(apart, sureness);
}

}  // namespace floortrace
