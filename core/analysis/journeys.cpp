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
struct GaugeVisit {
  double arrives_s = 0;
  double leaves_s = 0;
  std::size_t gauge = 0;
};

// Each person's crossings and stays, by time.
std::map<PersonId, std::vector<GaugeVisit>> gauge_visits_of(const Passages& passages) {
  std::map<PersonId, std::vector<GaugeVisit>> gauge_visits;
  for (const LineCount& line : passages.lines) {
    for (const Crossing& each : line.crossings) {
      if (each.status != Crossing::Status::added)
        gauge_visits[each.person].push_back({each.time_s, each.time_s, line.gauge});
    }
  }
  for (const ZoneUse& zone : passages.zones) {
    for (const Visit& each : zone.visits)
      gauge_visits[each.person].push_back({each.from_s, each.from_s + each.dwell_s, zone.gauge});
  }
  for (auto& entry : gauge_visits)
    std::ranges::stable_sort(entry.second, {}, &GaugeVisit::arrives_s);
  return gauge_visits;
}

void add_trips(PersonId person, std::span<const GaugeVisit> gauge_visits, Trips& trips) {
  std::map<std::size_t, GaugeVisit> latest;  // By gauge.
  for (const GaugeVisit& arrival : gauge_visits) {
    const auto before = latest.find(arrival.gauge);
    for (const auto& [gauge, start] : latest) {
      // Coming to the same place twice from one start is one trip.
      const bool is_new = before == latest.end() || before->second.arrives_s < start.arrives_s;
      // A zone's edge is left a tick before the next zone is entered.
      if (gauge != arrival.gauge && is_new && start.leaves_s <= arrival.arrives_s + 1e-6)
        trips[{gauge, arrival.gauge}].push_back(
            {person, start.leaves_s, std::max(0.0, arrival.arrives_s - start.leaves_s)});
    }
    latest[arrival.gauge] = arrival;
  }
}

void add_origin(std::span<const GaugeVisit> gauge_visits, Flows& origins) {
  if (gauge_visits.size() < 2) return;
  const GaugeVisit& last = *std::ranges::max_element(gauge_visits, {}, &GaugeVisit::leaves_s);
  ++origins.counts[{gauge_visits.front().gauge, last.gauge}];
}

Flows flows_between(const std::vector<ZoneUse>& zones,
                    const std::map<PersonId, std::vector<GaugeVisit>>& gauge_visits,
                    const Scene& scene) {
  Flows flows;
  std::map<std::size_t, int> places;  // By gauge.
  for (const ZoneUse& zone : zones) {
    places[zone.gauge] = static_cast<int>(flows.places.size());
    flows.places.push_back(scene.gauges[zone.gauge].name);
  }
  for (const auto& entry : gauge_visits) {
    const GaugeVisit* before = nullptr;
    for (const GaugeVisit& arrival : entry.second) {
      if (!places.contains(arrival.gauge)) continue;
      // Whoever appears in two overlapping zones at once has gone from neither to the other.
      if (before != nullptr && before->gauge != arrival.gauge &&
          before->arrives_s < arrival.arrives_s)
        ++flows.counts[{places.at(before->gauge), places.at(arrival.gauge)}];
      before = &arrival;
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
      if (!latest || is_absence(*latest, next))
        visits.push_back({person.id, next.from_s, 0, person.kind});
      if (!latest || next.to_s > latest->to_s) latest = next;
      visits.back().to_s = latest->to_s;
    }
    // A person with no box during the excerpt still has a filled-in path.
    if (!latest)
      visits.push_back({person.id, excerpt.clock.time_of(person.path.front().tick),
                        excerpt.clock.time_of(person.path.back().tick), person.kind});
  }
  return visits;
}

Journeys journeys_of(const Passages& passages, const std::vector<SiteVisit>& visits,
                     const Scene& scene) {
  const std::map<PersonId, std::vector<GaugeVisit>> gauge_visits = gauge_visits_of(passages);
  Journeys journeys{.between_zones = flows_between(passages.zones, gauge_visits, scene)};
  for (const Gauge& gauge : scene.gauges) journeys.origins.places.push_back(gauge.name);
  for (const auto& [person, own] : gauge_visits) {
    const std::span<const SiteVisit> own_visits = visits_by(person, visits);
    auto first = own.begin();
    for (auto visit = own_visits.begin(); visit != own_visits.end(); ++visit) {
      const auto end =
          visit + 1 == own_visits.end()
              ? own.end()
              : std::ranges::lower_bound(first, own.end(), (visit->to_s + (visit + 1)->from_s) / 2,
                                         {}, &GaugeVisit::arrives_s);
      add_trips(person, {first, end}, journeys.trips);
      add_origin({first, end}, journeys.origins);
      first = end;
    }
  }
  return journeys;
}

std::span<const SiteVisit> visits_by(PersonId person, const std::vector<SiteVisit>& visits) {
  return {std::ranges::lower_bound(visits, person, {}, &SiteVisit::person),
          std::ranges::upper_bound(visits, person, {}, &SiteVisit::person)};
}

}  // namespace floortrace
