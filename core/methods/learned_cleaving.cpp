#include "core/methods/learned_cleaving.h"

#include <algorithm>
#include <map>

namespace floortrace {
namespace {

constexpr std::size_t kFewestToJudge = 8;

Array batch_of_one(const Sequence& sequence, std::size_t length) {
  Array input{
      {1, static_cast<std::int64_t>(length), std::ssize(sequence.front()->embedding->values())},
      {}};
  append_embeddings(sequence, length, input.values);
  return input;
}

Sequence thinned_to_fit(std::span<const Detection* const> all) {
  const std::size_t length = std::min<std::size_t>(all.size(), kCleavingLength);
  Sequence some;
  for (std::size_t i = 0; i < length; ++i)
    some.push_back(all[stretched_index(i, length, all.size())]);
  return some;
}

class RecursiveCleaving {
 public:
  RecursiveCleaving(const CleavingReader& reader, const Tracklet& tracklet, const FrameClock& clock,
                    const CleaveOptions& options)
      : reader_(reader), tracklet_(tracklet), clock_(clock), options_(options) {}

  void examine(std::span<const Detection* const> part) {
    if (part.size() < kFewestToJudge) return;
    const Sequence coarse = thinned_to_fit(part);
    const CleavingReading reading = reader_(coarse);
    // A piece's own curve replaces the whole's, which a cut elsewhere has raised.
    purity_.erase(purity_.upper_bound(part.front()->frame),
                  purity_.upper_bound(part.back()->frame));
    const double peak = std::max(1e-9, std::ranges::max(reading.distances));
    const double impurity = probability_of(reading.impurity_log_odds);
    for (std::size_t i = 0; i < reading.distances.size(); ++i) {
      purity_[coarse[i + 1]->frame] = 1 - impurity * reading.distances[i] / peak;
    }
    if (reading.impurity_log_odds < options_.network_odds) return;

    auto index =
        static_cast<std::size_t>(std::ranges::find(part, coarse[reading.step + 1]) - part.begin());
    if (part.size() > coarse.size()) {
      const std::size_t first = std::min(index - std::min<std::size_t>(index, kCleavingLength / 2),
                                         part.size() - kCleavingLength);
      index = first + reader_(thinned_to_fit(part.subspan(first, kCleavingLength))).step + 1;
    }
    examine(part.first(index));
    examine(part.subspan(index));
    purity_[part[index]->frame] = 1 - impurity;
    const Detection* after = part[index];
    cuts_.push_back({static_cast<std::size_t>(after - tracklet_.detections.data()),
                     CutReason::appearance_changed,
                     {.log_odds = -reading.impurity_log_odds,
                      .gap_s = clock_.time_of(after->frame) - clock_.time_of((after - 1)->frame),
                      .appearance_distance = reading.distances[reading.step]}});
  }

  CleaveVerdict finish() {
    std::ranges::sort(cuts_, {}, &CutPoint::index);
    CleaveVerdict verdict{.cuts = std::move(cuts_)};
    for (const auto& [frame, probability] : purity_) verdict.purity.push_back({frame, probability});
    return verdict;
  }

 private:
  const CleavingReader& reader_;
  const Tracklet& tracklet_;
  const FrameClock& clock_;
  const CleaveOptions& options_;
  std::vector<CutPoint> cuts_;
  std::map<int, double> purity_;
};

}  // namespace

CleavingReader heads_reader(const Network& cleaving) {
  return [&cleaving](const Sequence& sequence) {
    const Arrays outputs = cleaving.infer({batch_of_one(sequence, kCleavingLength)});
    CleavingReading reading{outputs[0].values[0], 0, std::vector<double>(sequence.size() - 1)};
    double below = 0;
    for (std::size_t step = 0; step + 1 < kCleavingLength; ++step) {
      const std::size_t own =
          std::min(stretched_index(step, kCleavingLength, sequence.size()), sequence.size() - 2);
      reading.distances[own] = outputs[2].values[step];
      // The median of the search head's belief is the cut with the least expected error.
      if (below < 0.5) reading.step = own;
      below += outputs[1].values[step];
    }
    return reading;
  };
}

CleavingReader peak_reader(const Network& siamese) {
  return [&siamese](const Sequence& sequence) {
    // The network was taught to put two people 0.7 apart, and one person at 0.
    constexpr double kThreshold = 0.45;
    constexpr double kOddsPerDistance = 12;
    // With fewer on one side, one poor crop makes a peak.
    constexpr std::ptrdiff_t kMargin = 3;
    const std::vector<float> distances =
        siamese.infer({batch_of_one(sequence, sequence.size())})[1].values;
    const auto peak = std::max_element(distances.begin() + kMargin, distances.end() - kMargin);
    return CleavingReading{kOddsPerDistance * (*peak - kThreshold),
                           static_cast<std::size_t>(peak - distances.begin()),
                           {distances.begin(), distances.end()}};
  };
}

CleaveVerdict find_cuts_with(const CleavingReader& reader, const Tracklet& tracklet,
                             const FrameClock& clock, const CleaveOptions& options) {
  RecursiveCleaving cleaving(reader, tracklet, clock, options);
  if (options.enabled) cleaving.examine(embedded_among(tracklet.detections));
  return cleaving.finish();
}

}  // namespace floortrace
