#include "core/analysis/passages.h"

#include <algorithm>
#include <map>
#include <set>

#include "core/analysis/kinds.h"

namespace floortrace {
namespace {

template <typename Item>
int people_among(const std::vector<Item>& items) {
  std::set<PersonId> people;
  for (const Item& item : items) people.insert(item.person);
  people.erase(PersonId());
  return static_cast<int>(people.size() + std::ranges::count(items, PersonId(), &Item::person));
}

bool is_chosen(const Crossing& crossing, const Choice& choice) {
  return (choice.people.empty() || choice.people.contains(crossing.person)) &&
         (choice.kind.empty() || choice.kind == crossing.kind);
}

LineCount count_crossings(const Excerpt& excerpt, std::size_t place, const Watch& watch) {
  const Scene& scene = *excerpt.scene;
  const Gauge& gauge = scene.gauges[place];
  const GaugeGround ground(gauge, *excerpt.whole, scene, watch);
  const RecordedTime recorded = watch.time_of(gauge);
  LineCount line{.gauge = place,
                 .dead_band_m = ground.dead_band_m(),
                 .recorded = recorded.within(excerpt.span())};
  if (!gauge.corners.empty()) line.length_m = distance(gauge.corners.front(), gauge.corners.back());
  if (line.recorded.spans().empty()) return line;

  line.crossings = with_verdicts(found_crossings(ground, recorded, *excerpt.whole, scene), gauge,
                                 *excerpt.whole, scene);
  std::erase_if(line.crossings, [&](const Crossing& each) {
    const int tick = excerpt.clock.tick_at(each.time_s);
    return tick < excerpt.first_tick || tick > excerpt.last_tick;
  });
  if (excerpt.choice.is_of_everybody())
    line.accuracy = {
        accuracy_of(gauge, true, line.crossings, line.recorded, excerpt.span(), scene),
        accuracy_of(gauge, false, line.crossings, line.recorded, excerpt.span(), scene)};
  std::erase_if(line.crossings,
                [&](const Crossing& each) { return !is_chosen(each, excerpt.choice); });
  line.rejected = static_cast<int>(std::erase_if(line.crossings, [](const Crossing& each) {
    return each.status == Crossing::Status::rejected;
  }));
  return line;
}

std::vector<ZoneUse::Occupancy> occupancy_of(const ZoneUse& zone, const Excerpt& excerpt) {
  // One stay's end and another's start are the same moment, but for rounding.
  constexpr double kMomentsASecond = 1e6;
  const auto moment_of = [](double time_s) {
    return std::round(time_s * kMomentsASecond) / kMomentsASecond;
  };
  struct Change {
    int people = 0;
    int gaps = 0;
  };
  const double last_s = moment_of(excerpt.clock.time_of(excerpt.last_tick));
  std::map<double, Change> changes{{moment_of(excerpt.span().from_s), {}}, {last_s, {}}};
  for (const Visit& visit : zone.visits) {
    ++changes[moment_of(visit.from_s)].people;
    --changes[moment_of(visit.from_s + visit.dwell_s)].people;
  }
  for (const TimeSpan& gap : excerpt.gaps_in(zone.recorded)) {
    ++changes[moment_of(gap.from_s)].gaps;
    --changes[moment_of(gap.to_s)].gaps;
  }
  std::vector<ZoneUse::Occupancy> occupancy;
  Change now;
  for (const auto& [time_s, change] : changes) {
    now = {now.people + change.people, now.gaps + change.gaps};
    if (time_s <= last_s)
      occupancy.emplace_back(time_s, now.gaps > 0 ? std::nullopt : std::optional(now.people));
  }
  return occupancy;
}

ZoneUse watch_zone(const Excerpt& excerpt, std::size_t place, const Watch& watch) {
  const Gauge& gauge = excerpt.scene->gauges[place];
  const GaugeGround ground(gauge, *excerpt.whole, *excerpt.scene, watch);
  ZoneUse zone{place, ground.dead_band_m(), watch.time_of(gauge).within(excerpt.span())};
  for (const Person& person : excerpt.people) {
    for (const Visit& visit : stays_of(*excerpt.whole->find(person.id), ground, zone.recorded))
      zone.visits.emplace_back(visit).kind = person.kind;
  }
  std::ranges::stable_sort(zone.visits, {}, &Visit::from_s);
  zone.occupancy = occupancy_of(zone, excerpt);
  return zone;
}

}  // namespace

double exact_median(std::vector<double> values) {
  std::ranges::sort(values);
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

int LineCount::count(bool forward, std::string_view kind) const {
  return static_cast<int>(std::ranges::count_if(crossings, [=](const Crossing& each) {
    return each.is_forward == forward && (kind.empty() || each.kind == kind);
  }));
}

int LineCount::people() const {
  return people_among(crossings);
}

std::vector<double> LineCount::times_s() const {
  std::vector<double> times(crossings.size());
  std::ranges::transform(crossings, times.begin(), &Crossing::time_s);
  return times;
}

int ZoneUse::people() const {
  return people_among(visits);
}

int ZoneUse::peak() const {
  return std::ranges::max(occupancy, {}, &Occupancy::second).second.value_or(0);
}

std::optional<int> ZoneUse::occupancy_at(double time_s) const {
  const auto next = std::ranges::upper_bound(occupancy, time_s, {}, &Occupancy::first);
  return next == occupancy.begin() ? std::nullopt : (next - 1)->second;
}

int ZoneUse::cut_off_visits() const {
  return static_cast<int>(std::ranges::count(visits, true, &Visit::is_cut_off));
}

std::optional<double> ZoneUse::median_dwell_s() const {
  std::vector<double> dwells;
  for (const Visit& visit : visits) {
    if (!visit.is_cut_off) dwells.push_back(visit.dwell_s);
  }
  return dwells.empty() ? std::nullopt : std::optional(exact_median(std::move(dwells)));
}

std::vector<Crossing> found_crossings(const GaugeGround& line, const RecordedTime& recorded,
                                      const Result& result, const Scene& scene) {
  std::vector<Crossing> found;
  for (const Person& person : result.people) {
    const std::vector<Crossing> own = crossings_of(person, line);
    if (own.empty() || !counts(person, result, scene)) continue;
    const std::string kind = kind_of(person, result);
    for (const Crossing& each : own) {
      if (recorded.is_near(each.time_s, line.step_s())) found.emplace_back(each).kind = kind;
    }
  }
  std::ranges::stable_sort(found, {}, &Crossing::time_s);
  return found;
}

Passages passages_of(const Excerpt& excerpt, const Watch& watch) {
  Passages passages;
  for (std::size_t gauge = 0; gauge < excerpt.scene->gauges.size(); ++gauge) {
    if (excerpt.scene->gauges[gauge].is_line()) {
      passages.lines.push_back(count_crossings(excerpt, gauge, watch));
    } else {
      passages.zones.push_back(watch_zone(excerpt, gauge, watch));
    }
  }
  return passages;
}

}  // namespace floortrace
