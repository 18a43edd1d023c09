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

// The tracklet's middle box, where another run is surest to find it again.
Anchor middle_of(const Tracklet& tracklet) {
  return tracklet.anchor(tracklet.detections[tracklet.detections.size() / 2]);
}

Correction as_one(const std::vector<TrackletId>& tracklets, const Result& result) {
  std::vector<Anchor> anchors;
  anchors.reserve(tracklets.size() + 1);
  for (const TrackletId id : tracklets) anchors.push_back(middle_of(result.tracklet(id)));
  if (anchors.size() == 1) anchors.push_back(anchors.front());
  return along(Fact::same_person, anchors);
}

// The facts that would undo any unintended merges and splits in `after`. `wanted` labels each
// tracklet of `before` with the person that it should end up in.
std::vector<Correction> side_effects_of(const Result& after, const Result& before,
                                        const std::vector<int>& wanted) {
  const std::vector<int> holders = after.holders();
  std::set<std::pair<int, int>> seen;
  std::map<int, Anchor> by_wanted;
  std::map<int, Anchor> by_holder;
  std::vector<Correction> facts;
  for (std::size_t i = 0; i < std::min(wanted.size(), holders.size()); ++i) {
    const Tracklet& tracklet = before.tracklets[i];
    // A piece that an earlier cut made may have another id now.
    if (wanted[i] < 0 || holders[i] < 0 || after.shares(tracklet.id, before) ||
        middle_of(after.tracklets[i]) != middle_of(tracklet) ||
        !seen.emplace(wanted[i], holders[i]).second)
      continue;
    const Anchor box = middle_of(tracklet);
    if (const auto [first, is_new] = by_wanted.try_emplace(wanted[i], box); !is_new)
      facts.push_back(same(first->second, box));
    if (const auto [first, is_new] = by_holder.try_emplace(holders[i], box); !is_new)
      facts.push_back(different(first->second, box));
  }
  return facts;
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
                   const Anchor& b) const {
  std::vector facts{same(a, b)};
  const Person* one = person_at(a);
  const Person* other = person_at(b);
  if (one == nullptr || other == nullptr || one == other)
    return commit(std::move(corrections), edit_kind, facts);

  const Clash clash = clash_between(one->tracklets, other->tracklets, result_, scene_);
  const std::optional<CorrectionId> parted =
      said_of(one->tracklets, other->tracklets, Fact::different_people, corrections);
  Obstacle obstacle;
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
  Scene scene = commit(std::move(corrections), edit_kind, facts);
  remainder_ = remainder_of(*one, *other, a, obstacle, result_, *outcome_, scene);
  return scene;
}

// Earlier corrections may have left people apart, or together, only as a side effect. Solving them
// again must not change that.
Scene Editor::commit_exactly(const std::vector<Correction>& corrections, EditKind edit_kind,
                             std::vector<Correction> facts, const std::vector<TrackletId>& leaving,
                             const Person* target) const {
  constexpr int kMostTrials = 4;
  std::vector<int> wanted = result_.holders();
  for (const TrackletId id : leaving)
    wanted[number_of(id)] = static_cast<int>(target == nullptr ? std::ssize(result_.people)
                                                               : target - result_.people.data());
  for (int trial = 1;; ++trial) {
    Scene scene = commit(corrections, edit_kind, facts, leaving);
    const std::vector<Correction> more = side_effects_of(outcome_->result, result_, wanted);
    if (more.empty() || trial == kMostTrials) return scene;
    facts.insert(facts.end(), more.begin(), more.end());
  }
}

Scene Editor::unite(PersonId one, PersonId other) const {
  if (one == other) throw one_already();
  const std::vector<TrackletId>& first = result_.find(one)->tracklets;
  const std::vector<TrackletId>& second = result_.find(other)->tracklets;
  std::vector facts{same(clearest_box(first), clearest_box(second))};
  overcome(clash_between(first, second, result_, scene_), facts);
  if (const auto parted = said_of(first, second, Fact::different_people, scene_.corrections))
    throw contradiction_of(*parted);
  return commit_exactly(scene_.corrections, EditKind::merge, facts, first, result_.find(other));
}

// A move names one box to stand for a whole person. So where an earlier move named the person whom
// this stretch leaves, its box is replaced by `stays`. What an earlier move said about the stretch
// itself is dropped if the new move contradicts it.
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
  return state_move(stretch, clearest_box(stretch), clearest_box(rest),
                    to ? std::optional(clearest_box(result_.find(*to)->tracklets)) : std::nullopt);
}

Scene Editor::answer(const Question& question, Fact fact) const {
  // The question may be of an earlier revision.
  const std::vector<TrackletId>& stretch = question.misfit;
  const Person* own = stretch.empty() ? nullptr : person_at(question.b);
  const Person* other = own == nullptr ? nullptr : person_at(question.a);
  const bool is_part =
      other != nullptr && stretch.size() < own->tracklets.size() &&
      std::ranges::all_of(stretch, [own](TrackletId id) { return holds(own->tracklets, id); });
  if (is_part && own == other && fact == Fact::different_people)
    return state_move(stretch, question.b, question.a, {});
  if (!is_part || own == other || fact != Fact::same_person)
    return answer(question.a, question.b, fact);
  Scene scene = state_move(stretch, question.b, clearest_box(rest_beside(stretch)), question.a);
  remainder_ = remainder_of(*own, *other, question.b, {Obstacle::Cause::only_a_stretch}, result_,
                            *outcome_, scene);
  return scene;
}

Scene Editor::state_move(const std::vector<TrackletId>& stretch, const Anchor& leaves,
                         const Anchor& stays, const std::optional<Anchor>& joins) const {
  const std::vector<TrackletId> rest = rest_beside(stretch);
  const Person* target = joins ? person_at(*joins) : nullptr;
  std::vector<Correction> corrections = superseded_by_move(stretch, rest, stays, target);
  std::vector facts{as_one(stretch, result_), different(leaves, stays)};
  if (joins && target != nullptr) {
    facts.push_back(same(leaves, *joins));
    overcome(clash_between(stretch, target->tracklets, result_, scene_), facts);
  }

  // Those that were superseded have new boxes or are gone, and are no longer in the way.
  std::vector<Correction> unchanged;
  std::ranges::copy_if(corrections, std::back_inserter(unchanged), [this](const Correction& each) {
    return *std::ranges::lower_bound(scene_.corrections, each.id, {}, &Correction::id) == each;
  });
  std::optional<CorrectionId> in_the_way = said_of(stretch, rest, Fact::same_person, unchanged);
  if (!in_the_way && target != nullptr)
    in_the_way = said_of(stretch, target->tracklets, Fact::different_people, unchanged);
  if (in_the_way) throw contradiction_of(*in_the_way);
  return commit_exactly(corrections, EditKind::move_stretch, facts, stretch, target);
}

}  // namespace floortrace
