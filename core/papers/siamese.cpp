#include "core/papers/siamese.h"

#include <algorithm>

namespace floortrace {
namespace {

// The length of the pieces whose features the odds are measured on.
constexpr double kSampleS = 1;

// The first or the last kSampleS of a sequence.
Sequence end_of(const Sequence& sequence, const FrameClock& clock, bool the_last) {
  Sequence part;
  const double end_s = clock.time_of((the_last ? sequence.back() : sequence.front())->frame);
  std::ranges::copy_if(sequence, std::back_inserter(part), [&](const Detection* each) {
    return std::abs(clock.time_of(each->frame) - end_s) <= kSampleS;
  });
  return part;
}

}  // namespace

Embedding general_feature(const Network& siamese, const Sequence& sequence) {
  if (sequence.empty()) return {};
  return unit_vector(siamese.infer({batch_of_one(thinned(sequence))})[0].values);
}

SiameseJudge::SiameseJudge(const Network& siamese, const Scene& scene,
                           const std::vector<Tracklet>& tracklets, const Monitor& monitor) {
  struct Sample {
    const Tracklet* tracklet;
    Embedding feature;
  };
  std::vector<Sample> samples;
  std::vector<double> same;
  for (const Tracklet& tracklet : tracklets) {
    monitor.throw_if_stopped();
    const FrameClock& clock = scene.camera(tracklet.camera).clock;
    const Sequence sequence = embedded_among(tracklet.detections);
    features_.push_back(general_feature(siamese, sequence));
    seen_s_.push_back(sequence.empty()
                          ? 0
                          : clock.time_of(sequence.back()->frame) -
                                clock.time_of(sequence.front()->frame) + 1 / clock.rate_hz);
    if (seen_s_.back() < 2.5 * kSampleS) continue;
    // Its first second against its middle, and its middle against its last.
    const Sequence second_half(sequence.begin() + std::ssize(sequence) / 2, sequence.end());
    samples.push_back({&tracklet, general_feature(siamese, end_of(second_half, clock, false))});
    for (const bool the_last : {false, true})
      same.push_back(cosine_distance(samples.back().feature,
                                     general_feature(siamese, end_of(sequence, clock, the_last))));
  }
  std::ranges::stable_sort(samples, {}, [](const Sample& each) {
    return std::pair(each.tracklet->camera, each.tracklet->first_frame());
  });
  std::vector<double> different;
  for (auto a = samples.begin(); a != samples.end(); ++a) {
    for (auto b = a + 1; b != samples.end() && b->tracklet->camera == a->tracklet->camera &&
                         b->tracklet->first_frame() <= a->tracklet->last_frame();
         ++b) {
      different.push_back(cosine_distance(a->feature, b->feature));
    }
  }
  odds_ = DistanceOdds(same, different);
  // With too few long tracklets to measure on, the distances are taken as they were taught.
  if (!odds_.is_informative()) odds_ = DistanceOdds(kSiameseEvenDistance, kSiameseOddsPerDistance);
}

std::pair<Embedding, double> SiameseJudge::pooled(std::span<const TrackletId> members) const {
  Embedding sum;
  double total_s = 0;
  for (const TrackletId id : members) {
    const Embedding& feature = features_[number_of(id)];
    if (feature.empty()) continue;
    sum.resize(feature.size());
    for (std::size_t i = 0; i < sum.size(); ++i)
      sum[i] += static_cast<float>(seen_s_[number_of(id)]) * feature[i];
    total_s += seen_s_[number_of(id)];
  }
  return {unit_vector(std::move(sum)), total_s};
}

std::optional<double> SiameseJudge::distance(std::span<const TrackletId> a,
                                             std::span<const TrackletId> b) const {
  const auto first = pooled(a).first;
  const auto second = pooled(b).first;
  return first.empty() || second.empty() ? std::nullopt
                                         : std::optional(cosine_distance(first, second));
}

double SiameseJudge::log_ratio(std::span<const TrackletId> a, std::span<const TrackletId> b) const {
  // A brief sighting is weaker evidence than the second of walking that the odds were measured on,
  // and a long walk is stronger.
  const double sureness =
      std::clamp(std::sqrt(std::min(pooled(a).second, pooled(b).second) / kSampleS), 0.3, 1.5);
  return odds_.log_ratio(distance(a, b), sureness);
}

}  // namespace floortrace
