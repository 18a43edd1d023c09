#include "core/analysis/journeys.h"

#include <algorithm>

#include "core/analysis/camera_routes.h"

namespace floortrace {
namespace {

// A walk from one camera to another is part of a visit, and so is being hidden for a moment.
bool is_absence(const TimeInView& before, const TimeInView& after) {
  constexpr double kLongestHiddenS = 10;
  constexpr double kLongestWalkS = 120;
  return after.from_s - before.to_s >
         (after.camera == before.camera ? kLongestHiddenS : kLongestWalkS);
}

// A crossing of a line, or a stay in a zone.
struct Call {
  double arrives_s = 0;
  double leaves_s = 0;
  std::size_t gauge = 0;
};

// Each person's crossings and stays, by time.
std::map<PersonId, std::vector<Call>> calls_of(const Passages& passages) {
  std::map<PersonId, std::vector<Call>> calls;
  for (const LineCount& line : passages.lines) {
    for (const Crossing& each : line.crossings)
      calls[each.person].push_back({each.time_s, each.time_s, line.gauge});
  }
  for (const ZoneUse& zone : passages.zones) {
    for (const Visit& each : zone.visits)
      calls[each.person].push_back({each.from_s, each.from_s + each.dwell_s, zone.gauge});
  }
  for (auto& entry : calls) std::ranges::stable_sort(entry.second, {}, &Call::arrives_s);
  return calls;
}

void add_trips(PersonId person, std::span<const Call> calls, Trips& trips) {
  std::map<std::size_t, Call> latest;  // By gauge.
  for (const Call& call : calls) {
    const auto before = latest.find(call.gauge);
    for (const auto& [gauge, start] : latest) {
      // Coming to the same place twice from one start is one trip.
      const bool is_new = before == latest.end() || before->second.arrives_s < start.arrives_s;
      // A zone's edge is left a tick before the next zone is entered.
      if (gauge != call.gauge && is_new && start.leaves_s <= call.arrives_s + 1e-6)
        trips[{gauge, call.gauge}].push_back(
            {person, start.leaves_s, std::max(0.0, call.arrives_s - start.leaves_s)});
    }
    latest[call.gauge] = call;
  }
}

void add_origin(std::span<const Call> calls, Flows& origins) {
  if (calls.size() < 2) return;
  const Call& last = *std::ranges::max_element(calls, {}, &Call::leaves_s);
  ++origins.counts[{calls.front().gauge, last.gauge}];
}

Flows flows_between(const std::vector<ZoneUse>& zones,
                    const std::map<PersonId, std::vector<Call>>& calls, const Scene& scene) {
  Flows flows;
  std::map<std::size_t, int> places;  // By gauge.
  for (const ZoneUse& zone : zones) {
    places[zone.gauge] = static_cast<int>(flows.places.size());
    flows.places.push_back(scene.gauges[zone.gauge].name);
  }
  for (const auto& entry : calls) {
    const Call* before = nullptr;
    for (const Call& call : entry.second) {
      if (!places.contains(call.gauge)) continue;
      // Whoever appears in two overlapping zones at once has gone from neither to the other.
      if (before != nullptr && before->gauge != call.gauge && before->arrives_s < call.arrives_s)
        ++flows.counts[{places.at(before->gauge), places.at(call.gauge)}];
      before = &call;
    }
  }
  return flows;
}

}  // namespace

std::vector<SiteVisit> site_visits_of(const Excerpt& excerpt) {
  std::vector<SiteVisit> visits;
  for (const Person& person : excerpt.people) {
    std::optional<TimeInView> latest;  // The stay that ends latest so far.
    for (const TimeInView& next : times_in_view(person, *excerpt.scene, excerpt.clock)) {
      if (!latest || is_absence(*latest, next)) visits.push_back({person.id, next.from_s});
      if (!latest || next.to_s > latest->to_s) latest = next;
      visits.back().to_s = latest->to_s;
    }
    // A person with no box during the excerpt still has a filled-in path.
    if (!latest)
      visits.push_back({person.id, excerpt.clock.time_of(person.path.front().tick),
                        excerpt.clock.time_of(person.path.back().tick)});
  }
  return visits;
}

Journeys journeys_of(const Passages& passages, const std::vector<SiteVisit>& visits,
                     const Scene& scene) {
  const std::map<PersonId, std::vector<Call>> calls = calls_of(passages);
  Journeys journeys{.between_zones = flows_between(passages.zones, calls, scene)};
  for (const Gauge& gauge : scene.gauges) journeys.origins.places.push_back(gauge.name);
  for (const auto& [person, own] : calls) {
    const auto own_visits = std::ranges::equal_range(visits, person, {}, &SiteVisit::person);
    auto first = own.begin();
    for (auto visit = own_visits.begin(); visit != own_visits.end(); ++visit) {
      const auto end =
          visit + 1 == own_visits.end()
              ? own.end()
              : std::ranges::lower_bound(first, own.end(), (visit->to_s + (visit + 1)->from_s) / 2,
                                         {}, &Call::arrives_s);
      add_trips(person, {first, end}, journeys.trips);
      add_origin({first, end}, journeys.origins);
      first = end;
    }
  }
  return journeys;
}

}  // namespace floortrace
