#include "core/identity/routes.h"

#include <algorithm>
#include <map>

#include "core/identity/portals.h"

namespace floortrace {
namespace {

constexpr double kLongestHiddenS = 5;

}  // namespace

std::vector<UsedRoute> routes_of(const Result& result, const Scene& scene) {
  const std::vector<Segment> segments = segments_of(result.tracklets, scene);
  std::vector<Gap> gaps;
  std::vector<ViewEndpoint> endpoints;
  for (const Person& person : result.people) {
    Members own;
    for (const TrackletId id : person.tracklets) own.push_back(&segments[number_of(id)]);
    std::ranges::sort(own, starts_before);
    for (const Gap& gap : gaps_among(own)) {
      if (gap.before->camera() == gap.after->camera() && gap.seconds() <= kLongestHiddenS) continue;
      gaps.push_back(gap);
      endpoints.insert(endpoints.end(), {exit_of(*gap.before), entry_of(*gap.after)});
    }
  }
  const std::vector<Portal> portals = find_portals(endpoints, scene);
  std::map<std::pair<int, int>, std::vector<double>> transits_s;
  for (const Gap& gap : gaps) {
    transits_s[{nearest_portal(portals, exit_of(*gap.before)),
                nearest_portal(portals, entry_of(*gap.after))}]
        .push_back(gap.seconds());
  }
  std::vector<UsedRoute> routes;
  for (auto& [ends, seconds] : transits_s) {
    std::ranges::sort(seconds);
    routes.push_back({portals[ends.first], portals[ends.second], std::move(seconds)});
  }
  std::ranges::stable_sort(routes, std::greater(),
                           [](const UsedRoute& each) { return each.transits_s.size(); });
  return routes;
}

}  // namespace floortrace
