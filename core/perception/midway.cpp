#include "core/perception/midway.h"

#include <algorithm>
#include <cmath>

#include "core/base/assignment.h"

namespace floortrace {
namespace {

constexpr double kWorthASearch = 0.3;  // A box's score.

// In heights.
double step_between(const Box& from, const Box& to) {
  return 2 * distance(from.centre(), to.centre()) / (from.height + to.height) +
         std::abs(std::log(to.height / from.height)) / 2;
}

bool is_apart(const Detection& one, const std::vector<Detection>& all) {
  constexpr double kHiddenShare = 0.3;
  return std::ranges::none_of(all, [&](const Detection& other) {
    return &other != &one && other.score >= kWorthASearch &&
           shared_area(one.box, other.box) > kHiddenShare * one.box.area();
  });
}

}  // namespace

Midway midway_between(const std::vector<Detection>& before, const std::vector<Detection>& after,
                      double share) {
  // In heights.
  constexpr double kLongestStep = 0.5;
  constexpr double kClearLead = 0.1;
  constexpr double kStayedPut = 0.02;
  std::vector<Offer> offers;
  for (int from = 0; from < std::ssize(before); ++from) {
    for (int to = 0; to < std::ssize(after); ++to) {
      const double slack = kLongestStep - step_between(before[from].box, after[to].box);
      // Weak boxes must not take a strong box away from its strong match.
      const double weight = std::min({1.0, 2 * before[from].score, 2 * after[to].score});
      if (slack > 0) offers.push_back({from, to, slack * weight});
    }
  }
  const std::vector<int> taken = best_assignment(offers);
  const std::vector<double> margins = assignment_margins(offers, taken);

  Midway midway;
  std::vector<bool> has_next(before.size());
  std::vector<bool> has_last(after.size());
  for (std::size_t i = 0; i < taken.size(); ++i) {
    const Offer& step = offers[taken[i]];
    has_next[step.row] = has_last[step.column] = true;
    const Detection& from = before[step.row];
    const Detection& to = after[step.column];
    const Detection between{.box = blend(from.box, to.box, share),
                            .score = std::min(from.score, to.score)};
    const bool is_plain = step_between(from.box, to.box) < kStayedPut ||
                          std::max(from.score, to.score) < kWorthASearch ||
                          (margins[i] > kClearLead && between.score >= kWorthASearch &&
                           is_apart(from, before) && is_apart(to, after));
    if (is_plain) {
      midway.interpolated.push_back(between);
    } else {
      midway.unclear.push_back(box_about(from.box, to.box));
    }
  }
  for (const auto& [boxes, is_paired] :
       {std::pair(&before, &has_next), std::pair(&after, &has_last)}) {
    for (std::size_t i = 0; i < boxes->size(); ++i) {
      const Box& box = (*boxes)[i].box;
      if (!(*is_paired)[i] && (*boxes)[i].score >= kWorthASearch)
        midway.unclear.push_back(
            Box::around(box.centre(), box.width + 0.3 * box.height, box.height));
    }
  }
  return midway;
}

}  // namespace floortrace
