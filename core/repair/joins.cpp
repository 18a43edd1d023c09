#include "core/repair/joins.h"

#include <algorithm>

#include "core/base/assignment.h"

namespace floortrace {

std::vector<Join> choose_joins(const std::vector<Join>& candidates, double sureness) {
  std::vector<Offer> offers;
  offers.reserve(candidates.size());
  for (const Join& join : candidates)
    offers.push_back({join.from, join.to, join.evidence.log_odds});
  const std::vector<int> taken = best_assignment(offers);
  const std::vector<double> margins = assignment_margins(offers, taken);
  std::vector<Join> chosen;
  for (std::size_t i = 0; i < taken.size(); ++i) {
    const Join& join = candidates[taken[i]];
    if (std::min(join.evidence.log_odds, std::max(0.0, margins[i])) >= sureness)
      chosen.push_back(join);
  }
  return chosen;
}

}  // namespace floortrace
