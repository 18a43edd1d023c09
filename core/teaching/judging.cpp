#include "core/teaching/judging.h"

#include <algorithm>

#include "core/base/statistics.h"

namespace floortrace {

void MarkedTrial::add(const std::vector<Detection>& found, const MarkedFrame& marks,
                      const Camera& camera) {
  // Below the usual half, since marks are drawn in a few seconds.
  constexpr double kLeastOverlap = 0.4;
  std::vector<Box> unfound;
  for (const Box& box : marks.people) {
    if (!camera.is_masked(box.centre())) unfound.push_back(clipped(box, camera.size));
  }
  marked_ += static_cast<int>(unfound.size());
  for (const Detection& each : found) {
    const auto overlap_with = [&](const Box& box) { return overlap(box, each.box); };
    const auto covers_it = [&](const Box& box) {
      return shared_area(box, each.box) > each.box.area() / 2;
    };
    const auto nearest = std::ranges::max_element(unfound, {}, overlap_with);
    if (nearest != unfound.end() && overlap_with(*nearest) >= kLeastOverlap) {
      unfound.erase(nearest);
      true_scores_.push_back(each.score);
    } else if (!camera.is_masked(each.box.centre()) &&
               std::ranges::none_of(marks.unsure, covers_it)) {
      false_scores_.push_back(each.score);
    }
  }
}

DetectionTally MarkedTrial::tally_from(double least_score) const {
  const auto count_of = [least_score](const std::vector<double>& scores) {
    return static_cast<int>(
        std::ranges::count_if(scores, [&](double score) { return score >= least_score; }));
  };
  const int found = count_of(true_scores_);
  return {.found = found, .missed = marked_ - found, .invented = count_of(false_scores_)};
}

double MarkedTrial::best_threshold(double least, double most) const {
  constexpr int kSteps = 20;
  std::vector<double> best;
  double best_score = 0;
  for (int step = 0; step <= kSteps; ++step) {
    const double threshold = std::lerp(least, most, static_cast<double>(step) / kSteps);
    const double score = tally_from(threshold).f_score();
    if (score > best_score) best.clear();
    best_score = std::max(best_score, score);
    if (score == best_score) best.push_back(threshold);
  }
  return best[best.size() / 2];
}

double MarkedTrial::threshold_for_false_share(double share) const {
  std::vector<double> scores = false_scores_;
  std::ranges::sort(scores, std::greater());
  const auto allowed = static_cast<std::size_t>(share * marked_);
  return allowed < scores.size() ? std::nextafter(scores[allowed], 2) : 0;
}

bool wins_clearly(const DetectionTally& after, const DetectionTally& before) {
  // A share of n people has at most this deviation.
  const double chance = 0.5 / std::sqrt(std::max(1, after.marked()));
  return after.f_score() > before.f_score() + chance;
}

}  // namespace floortrace
