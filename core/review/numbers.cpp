#include "core/review/numbers.h"

#include <algorithm>
#include <memory_resource>
#include <unordered_set>

#include "core/base/assignment.h"
#include "core/identity/box_index.h"

namespace floortrace {

void give_numbers(Result& result, const std::vector<Claim>& claims) {
  constexpr PersonId kNone{};
  const std::vector<int> holders = result.holders();
  for (Person& person : result.people) person.id = kNone;
  std::pmr::monotonic_buffer_resource room;
  std::pmr::unordered_set<PersonId> taken(result.people.size(), &room);
  for (const Claim& claim : claims) {
    const int holder = holders[number_of(claim.tracklet)];
    result.last_number = std::max(result.last_number, number_of(claim.number));
    if (holder >= 0 && result.people[holder].id == kNone && taken.insert(claim.number).second)
      result.people[holder].id = claim.number;
  }
  for (Person& person : result.people) {
    if (person.id == kNone) person.id = PersonId{++result.last_number};
  }
  // After a correction all but the last few are in order.
  const auto rest = std::ranges::is_sorted_until(result.people, {}, &Person::id);
  std::ranges::sort(rest, result.people.end(), {}, &Person::id);
  std::ranges::inplace_merge(result.people, rest, {}, &Person::id);
}

void inherit_numbers(Result& result, const Numbering& before, const Scene& scene) {
  const BoxIndex index(result.tracklets, scene);
  const std::vector<int> holders = result.holders();
  std::map<std::pair<int, int>, double> shared_boxes;  // By earlier number and present index.
  for (const Numbering::Sample& sample : before.samples) {
    const std::optional<Spot> spot = index.find(sample.place);
    const int holder = spot ? holders[number_of(spot->tracklet)] : -1;
    if (holder >= 0) shared_boxes[{number_of(sample.number), holder}] += sample.box_count;
  }
  std::vector<Offer> offers;
  offers.reserve(shared_boxes.size());
  for (const auto& [pair, count] : shared_boxes) offers.push_back({pair.first, pair.second, count});
  std::vector<Claim> claims;
  for (const int taken : best_assignment(offers))
    claims.push_back(
        {result.people[offers[taken].column].tracklets.front(), PersonId{offers[taken].row}});

  // With nobody in common, no number could be mistaken for an earlier one.
  result.last_number = claims.empty() ? 0 : before.last_number;
  for (const Pin& pin : scene.pins)
    result.last_number = std::max(result.last_number, number_of(pin.number));
  give_numbers(result, claims);
}

void take_imported_numbers(Result& result) {
  std::vector<Claim> claims;
  for (const Tracklet& tracklet : result.tracklets) {
    const int track = tracklet.detections.front().track;
    if (track > 0) claims.push_back({tracklet.id, PersonId{track}});
  }
  if (claims.empty()) return;
  result.last_number = 0;
  give_numbers(result, claims);
}

void sort_by_first_seen(std::vector<std::vector<TrackletId>>& groups, const Result& result,
                        const Scene& scene) {
  std::ranges::stable_sort(groups, {}, [&](const std::vector<TrackletId>& group) {
    const auto start_s = [&](TrackletId id) { return scene.span_of(result.tracklet(id)).first; };
    return start_s(std::ranges::min(group, {}, start_s));
  });
}

Pin pin_of(const Person& person, const Result& result,
           const std::vector<std::optional<PersonId>>& found_owners, const Scene& scene) {
  const auto holds = [](const Tracklet& tracklet, const Anchor& place) {
    const Detection& nearest = tracklet.nearest(place.frame);
    return tracklet.camera == place.camera && nearest.frame == place.frame &&
           overlap(nearest.box, place.box) > kSameThingOverlap;
  };
  const auto rank_of = [&](TrackletId id) {
    const Tracklet& tracklet = result.tracklet(id);
    const bool had_number =
        number_of(id) < std::ssize(found_owners) && found_owners[number_of(id)] == person.id;
    // A later run may part two people elsewhere, but what a correction names stays on its side.
    const bool is_named =
        !had_number && std::ranges::any_of(scene.corrections, [&](const Correction& each) {
          return each.b && (holds(tracklet, each.a) || holds(tracklet, *each.b));
        });
    return std::tuple(!had_number, tracklet.detections.front().is_drawn, !is_named,
                      scene.camera(tracklet.camera).clock.time_of(tracklet.first_frame()));
  };
  const Tracklet& first = result.tracklet(std::ranges::min(person.tracklets, {}, rank_of));
  return {person.id, first.anchor(first.detections.front())};
}

}  // namespace floortrace
