#include "core/papers/learned_cleaving.h"

#include <algorithm>
#include <map>

#include "core/papers/siamese.h"

namespace floortrace {
namespace {

constexpr std::size_t kFewestToJudge = 4;

class RecursiveCleaving {
 public:
  RecursiveCleaving(const CleavingReader& reader, const Tracklet& tracklet, const FrameClock& clock,
                    const CleaveOptions& options)
      : reader_(reader), tracklet_(tracklet), clock_(clock), options_(options) {}

  void examine(std::span<const Detection* const> part) {
    if (part.size() < kFewestToJudge) return;
    const Sequence coarse = thinned(part);
    const CleavingReading reading = reader_(coarse);
    // A piece's own purity curve replaces that of the whole, which a change of person elsewhere has
    // distorted.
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
      const std::size_t first = std::min(index - std::min<std::size_t>(index, kLongestSequence / 2),
                                         part.size() - kLongestSequence);
      index = first + reader_(thinned(part.subspan(first, kLongestSequence))).step + 1;
    }
    examine(part.first(index));
    examine(part.subspan(index));
    const Detection* boxes = tracklet_.detections.data();
    const std::size_t cut =
        likeliest_change(tracklet_, clock_, part[index - 1] - boxes, part[index] - boxes);
    const Detection* after = boxes + cut;
    purity_[after->frame] = 1 - impurity;
    cuts_.push_back({cut,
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
    const Arrays outputs = cleaving.infer({batch_of_one(sequence)});
    const std::vector<float>& cuts = outputs[1].values;
    return CleavingReading{outputs[0].values[0],
                           static_cast<std::size_t>(std::ranges::max_element(cuts) - cuts.begin()),
                           {outputs[2].values.begin(), outputs[2].values.end()}};
  };
}

CleavingReader peak_reader(const Network& siamese) {
  return [&siamese](const Sequence& sequence) {
    // With fewer embeddings on one side, a single poor crop makes a peak.
    const std::ptrdiff_t margin = std::min<std::ptrdiff_t>(3, std::ssize(sequence) / 2 - 1);
    const std::vector<float> distances = siamese.infer({batch_of_one(sequence)})[1].values;
    const auto peak = std::max_element(distances.begin() + margin, distances.end() - margin);
    return CleavingReading{kSiameseOddsPerDistance * (*peak - kSiameseEvenDistance),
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
