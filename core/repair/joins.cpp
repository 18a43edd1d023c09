#include "core/repair/joins.h"

#include <algorithm>
#include <map>

#include "core/base/assignment.h"

namespace floortrace {

void tidy_passed_over(Linking& linking) {
  std::map<std::pair<TrackletId, TrackletId>, Link> latest;
  for (const Link& link : linking.passed_over) latest.insert_or_assign({link.from, link.to}, link);
  for (const Link& link : linking.made) latest.erase({link.from, link.to});
  linking.passed_over.clear();
  for (const auto& entry : latest) linking.passed_over.push_back(entry.second);
}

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
