#include <algorithm>

#include "core/identity/steps.h"
#include "core/review/edits.h"
#include "core/review/facts.h"
#include "core/review/stretches.h"

// The edits that make two people one, or give a stretch to somebody else.
namespace floortrace {
namespace {

bool holds(const std::vector<TrackletId>& tracklets, TrackletId id) {
  return std::ranges::find(tracklets, id) != tracklets.end();
}

Correction as_one(const std::vector<TrackletId>& tracklets, const Result& result) {
  std::vector<Anchor> anchors;
  anchors.reserve(tracklets.size() + 1);
  for (const TrackletId id : tracklets) anchors.push_back(middle_of(result.tracklet(id)));
  if (anchors.size() == 1) anchors.push_back(anchors.front());
  return along(Fact::same_person, anchors);
}

// Whether the people are as they were, but for the stretch, which is with `to` or alone.
bool moves_only(const std::vector<TrackletId>& stretch, std::optional<PersonId> to,
                const Result& before, const Revision& after, const Scene& scene) {
  const BoxIndex index = after.box_index(scene);
  const std::vector<std::optional<PersonId>> owners = after.result.owners();
  std::map<std::optional<PersonId>, std::optional<PersonId>> became;
  std::map<std::optional<PersonId>, std::optional<PersonId>> came_from;
  for (const Person& person : before.people) {
    for (const TrackletId id : person.tracklets) {
      if (after.result.shares(id, before)) continue;
      const std::optional<Spot> spot = index.find(middle_of(before.tracklet(id)));
      if (!spot) continue;
      const std::optional<PersonId> meant = holds(stretch, id) ? to : person.id;
      const std::optional<PersonId> now = owners[number_of(spot->tracklet)];
      if (became.try_emplace(meant, now).first->second != now ||
          came_from.try_emplace(now, meant).first->second != meant)
        return false;
    }
  }
  return true;
}

// Who is left over of two people that were to be one. A tracklet that corrections have cut off may
// have another id after the edit, so each is found again by one of its boxes.
std::optional<Remainder> remainder_of(const Person& one, const Person& other, const Anchor& joined,
                                      const Obstacle& obstacle, const Result& before,
                                      const Revision& after, const Scene& scene) {
  const BoxIndex index = after.box_index(scene);
  const std::vector<std::optional<PersonId>> owners = after.result.owners();
  const auto owner_at = [&](const Anchor& anchor) {
    const std::optional<Spot> spot = index.find(anchor);
    return spot ? owners[number_of(spot->tracklet)] : std::nullopt;
  };
  const std::optional<PersonId> united = owner_at(joined);
  for (const Person* person : {&one, &other}) {
    for (const TrackletId id : person->tracklets) {
      const Tracklet& tracklet = before.tracklet(id);
      if (tracklet.detections.empty()) continue;
      const std::optional<PersonId> owner = owner_at(middle_of(tracklet));
      if (united && owner && owner != united) return Remainder{*united, *owner, obstacle};
    }
  }
  return std::nullopt;
}

}  // namespace

const Person* Editor::person_at(const Anchor& anchor) const {
  const std::optional<Spot> spot = revision_.find(anchor, scene_);
  const int holder = spot ? result_.holders()[number_of(spot->tracklet)] : -1;
  return holder < 0 ? nullptr : &result_.people[holder];
}

std::vector<TrackletId> Editor::tracklets_at(const std::vector<Anchor>& anchors) const {
  const BoxIndex index = revision_.box_index(scene_);
  std::vector<TrackletId> tracklets;
  for (const Anchor& anchor : anchors) {
    if (const std::optional<Spot> spot = index.find(anchor)) tracklets.push_back(spot->tracklet);
  }
  return tracklets;
}

Anchor Editor::clearest_box(const std::vector<TrackletId>& tracklets) const {
  const TrackletId longest = std::ranges::max(
      tracklets, {}, [this](TrackletId id) { return result_.tracklet(id).detections.size(); });
  return anchor_at(clearest_spot({longest}, revision_.box_index(scene_)), result_);
}

std::optional<CorrectionId> Editor::said_of(const std::vector<TrackletId>& one,
                                            const std::vector<TrackletId>& other, Fact fact,
                                            const std::vector<Correction>& corrections) const {
  std::vector<Correction> standing = corrections;
  for (const CorrectionId id : permissions_.withdraws) standing = without(std::move(standing), id);
  std::optional<CorrectionId> latest;
  for (const Constraint& each : revision_.constraints) {
    if (each.fact == fact && is_between(each, one, other) &&
        std::ranges::binary_search(standing, each.correction, {}, &Correction::id))
      latest = each.correction;
  }
  return latest;
}

// Adds what it takes for the two to be one in spite of the clash, or refuses.
void Editor::overcome(const Clash& clash, std::vector<Correction>& facts) const {
  if (clash.doubled_at) {
    if (!clash.is_briefly_doubled()) throw doubling_at(*clash.doubled_at, clash.doubled_s);
    if (!permissions_.drops_doubled)
      throw doubling_at(*clash.doubled_at, clash.doubled_s,
                        EditPermissions{true, permissions_.withdraws});
  }
  // The user's word overrules a calibration, but only for the tracklets that it names.
  if (!clash.apart.empty()) facts.push_back(along(Fact::same_person, clash.apart));
  facts.insert(facts.end(), clash.removals.begin(), clash.removals.end());
}

Scene Editor::join(std::vector<Correction> corrections, EditKind edit_kind, const Anchor& a,
                   const Anchor& b, const std::vector<Anchor>& subject) const {
  std::vector facts{same(a, b)};
  const Person* one = person_at(a);
  const Person* other = person_at(b);
  if (one == nullptr || other == nullptr || one == other)
    return commit(std::move(corrections), edit_kind, facts);

  // Only the subject moves, if there is one.
  std::vector<TrackletId> moving = tracklets_at(subject);
  if (!moving.empty()) facts.push_back(along(Fact::subject, subject));
  if (!moving.empty() && holds(other->tracklets, moving.front())) std::swap(one, other);
  const std::vector<TrackletId>& own = moving.empty() ? one->tracklets.get() : moving;
  const Clash clash = clash_between(own, other->tracklets, result_, scene_);
  const std::optional<CorrectionId> parted =
      said_of(own, other->tracklets, Fact::different_people, corrections);
  Obstacle obstacle{Obstacle::Cause::only_a_stretch};
  if (!clash.is_briefly_doubled()) {
    obstacle = {Obstacle::Cause::twice_in_a_frame, clash.doubled_at, {}, clash.doubled_s};
  } else if (!clash.is_briefly_apart()) {
    obstacle = {Obstacle::Cause::in_two_places, clash.apart.front()};
  } else if (parted && edit_kind == EditKind::merge) {
    throw contradiction_of(*parted);
  } else if (parted) {
    // An answer is about two boxes, and the earlier one may be about other parts of these people.
    obstacle = contradiction_of(*parted);
  } else {
    overcome(clash, facts);
  }
  Scene scene = commit(std::move(corrections), edit_kind, facts, moving);
  remainder_ = remainder_of(*one, *other, a, obstacle, result_, *outcome_, scene);
  return scene;
}

Scene Editor::unite(PersonId one, PersonId other) const {
  if (one == other) throw one_already();
  const std::vector<TrackletId>& first = result_.find(one)->tracklets;
  const std::vector<TrackletId>& second = result_.find(other)->tracklets;
  std::vector facts{same(clearest_box(first), clearest_box(second))};
  overcome(clash_between(first, second, result_, scene_), facts);
  if (const auto parted = said_of(first, second, Fact::different_people, scene_.corrections))
    throw contradiction_of(*parted);
  return commit(scene_.corrections, EditKind::merge, facts, first);
}

// A move names one box to stand for a whole person. So where this move contradicts an earlier one
// that named the person whom this stretch leaves, that box is replaced by `stays`. What an earlier
// move said about the stretch itself is dropped if this move contradicts it.
std::vector<Correction> Editor::superseded_by_move(const std::vector<TrackletId>& stretch,
                                                   const std::vector<TrackletId>& rest,
                                                   const Anchor& stays, const Person* to) const {
  std::vector<Correction> corrections = scene_.corrections;
  for (const Constraint& each : revision_.constraints) {
    const auto own = std::ranges::find(corrections, each.correction, &Correction::id);
    if (own == corrections.end() || own->edit_kind != EditKind::move_stretch || !own->part_of ||
        !own->via.empty())
      continue;
    const bool moves_again = holds(stretch, each.a.tracklet);
    if (moves_again == holds(stretch, each.b.tracklet)) continue;
    const bool gives_way = each.fact == Fact::same_person
                               ? holds(rest, each.b.tracklet)
                               : to != nullptr && holds(to->tracklets, each.b.tracklet);
    if (!moves_again) {
      if (each.fact == Fact::same_person ||
          (to != nullptr && holds(to->tracklets, each.a.tracklet)))
        own->b = stays;
    } else if (gives_way) {
      corrections.erase(own);
    }
  }
  return corrections;
}

std::vector<TrackletId> Editor::rest_beside(const std::vector<TrackletId>& stretch) const {
  std::vector<TrackletId> rest =
      result_.people[result_.holders()[number_of(stretch.front())]].tracklets;
  std::erase_if(rest, [&stretch](TrackletId id) { return holds(stretch, id); });
  return rest;
}

Scene Editor::move(const std::vector<TrackletId>& stretch, std::optional<PersonId> to) const {
  const PersonId from = result_.owners()[number_of(stretch.front())].value_or(PersonId());
  const std::vector<TrackletId> rest = rest_beside(stretch);
  if (to == from) throw one_already();
  if (rest.empty() && to) return unite(from, *to);
  if (rest.empty()) throw Refusal({Obstacle::Cause::nothing_to_cut}, "that is all of the person");
  const Person* target = to ? result_.find(*to) : nullptr;
  const Anchor leaves = clearest_box(stretch);
  const Anchor stays = clearest_box(rest);
  std::vector facts{as_one(stretch, result_), different(leaves, stays)};
  if (target != nullptr) {
    facts.push_back(same(leaves, clearest_box(target->tracklets)));
    overcome(clash_between(stretch, target->tracklets, result_, scene_), facts);
  }

  // Those that are superseded have new boxes or are gone, and are no longer in the way.
  const std::vector<Correction> corrections = superseded_by_move(stretch, rest, stays, target);
  std::vector<Correction> unchanged;
  std::optional<CorrectionId> superseded;
  for (const Correction& each : scene_.corrections) {
    if (std::ranges::find(corrections, each) == corrections.end()) {
      superseded = each.id;
    } else {
      unchanged.push_back(each);
    }
  }
  std::optional<CorrectionId> in_the_way = said_of(stretch, rest, Fact::same_person, unchanged);
  if (!in_the_way && target != nullptr)
    in_the_way = said_of(stretch, target->tracklets, Fact::different_people, unchanged);
  if (in_the_way) throw contradiction_of(*in_the_way);
  Scene scene = commit(corrections, EditKind::move_stretch, facts, stretch);
  // Later edits may have built on a superseded move in a way that its new box cannot keep.
  if (superseded && permissions_.withdraws.empty() &&
      !moves_only(stretch, to, result_, *outcome_, scene))
    throw contradiction_of(*superseded);
  return scene;
}

}  // namespace floortrace
