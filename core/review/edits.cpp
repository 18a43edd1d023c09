#include "core/review/edits.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/identity/steps.h"
#include "core/review/life.h"
#include "core/review/numbers.h"

namespace floortrace {
namespace {

// Scene times that differ by less are the same moment.
constexpr double kSlackS = 1e-4;

Correction same(const Anchor& a, const Anchor& b) {
  return {.fact = Fact::same_person, .a = a, .b = b};
}
Correction different(const Anchor& a, const Anchor& b) {
  return {.fact = Fact::different_people, .a = a, .b = b};
}

Correction along(Fact fact, const std::vector<Anchor>& anchors) {
  Correction correction{.fact = fact, .a = anchors.front()};
  if (anchors.size() < 2) return correction;
  correction.b = anchors.back();
  correction.via = {anchors.begin() + 1, anchors.end() - 1};
  return correction;
}

// Enough of the boxes for all to be found again by interpolation.
std::vector<Anchor> outline_of(const Tracklet& tracklet, std::span<const Detection> boxes) {
  constexpr double kCloseEnough = 0.85;
  constexpr std::size_t kLongestLeap = 200;
  std::vector<Anchor> kept{tracklet.anchor(boxes.front())};
  for (std::size_t from = 0, to = 1; to < boxes.size(); ++to) {
    const auto is_passed = [&](const Detection& box) {
      const double share = static_cast<double>(box.frame - boxes[from].frame) /
                           (boxes[to + 1].frame - boxes[from].frame);
      return overlap(box.box, blend(boxes[from].box, boxes[to + 1].box, share)) > kCloseEnough;
    };
    if (to + 1 < boxes.size() && to - from < kLongestLeap &&
        std::ranges::all_of(boxes.subspan(from + 1, to - from), is_passed))
      continue;
    kept.push_back(tracklet.anchor(boxes[to]));
    from = to;
  }
  return kept;
}

std::vector<Correction> without(std::vector<Correction> corrections, CorrectionId id) {
  const auto own = std::ranges::find(corrections, id, &Correction::id);
  if (own != corrections.end())
    std::erase_if(corrections, [deed = own->deed_id()](const Correction& each) {
      return each.deed_id() == deed;
    });
  return corrections;
}

void replace_anchor(Correction& correction, const Anchor& old_anchor, const Anchor& new_anchor) {
  if (correction.a == old_anchor) correction.a = new_anchor;
  if (correction.b == old_anchor) correction.b = new_anchor;
  std::ranges::replace(correction.via, old_anchor, new_anchor);
}

// The last box before the moment and the first from it on, if there are both.
std::optional<std::pair<Anchor, Anchor>> step_across(const Tracklet& tracklet, double time_s,
                                                     const Scene& scene) {
  const FrameClock& clock = scene.camera(tracklet.camera).clock;
  const std::vector<Detection>& all = tracklet.detections;
  const auto after = std::ranges::lower_bound(
      all, time_s - kSlackS, {}, [&](const Detection& box) { return clock.time_of(box.frame); });
  if (after == all.begin() || after == all.end()) return std::nullopt;
  return std::pair(tracklet.anchor(*(after - 1)), tracklet.anchor(*after));
}

// Two people on either side, and one person on each side in all the cameras.
void add_parting(const std::vector<std::pair<Anchor, Anchor>>& parting,
                 std::vector<Correction>& facts) {
  for (const auto& [before, after] : parting) {
    facts.push_back(different(before, after));
    if (before != parting.front().first) facts.push_back(same(parting.front().first, before));
    if (after != parting.front().second) facts.push_back(same(parting.front().second, after));
  }
}

Refusal nothing_to_cut() {
  return {Refusal::Cause::nothing_to_cut, "there is no box on one side of that moment"};
}
Refusal one_already() {
  return {Refusal::Cause::same_person, "those two are one person already"};
}

}  // namespace

Anchor anchor_of(const Pick& pick, const Result& result, const Scene& scene) {
  const auto nearest_in = [&](TrackletId id) {
    return anchor_at(
        {id, scene.camera(result.tracklet(id).camera).clock.nearest_frame(pick.time_s)}, result);
  };
  return nearest_in(std::ranges::min(result.find(pick.person)->tracklets, {}, [&](TrackletId id) {
    const Anchor anchor = nearest_in(id);
    return std::pair(pick.camera && pick.camera != anchor.camera,
                     std::abs(scene.time_of(anchor) - pick.time_s));
  }));
}

Editor::Parting Editor::parting_at(const Pick& pick) const {
  const std::vector<TrackletId>& own = result_.find(pick.person)->tracklets;
  const auto parting_in = [&](std::optional<CameraId> camera) {
    Parting parting;
    for (const TrackletId id : own) {
      const Tracklet& tracklet = result_.tracklet(id);
      const auto step = !camera || tracklet.camera == camera
                            ? step_across(tracklet, pick.time_s, scene_)
                            : std::nullopt;
      if (step) parting.push_back(*step);
    }
    for (const Link& link : result_.links) {
      if (std::ranges::count(own, link.from) == 0) continue;
      const Tracklet& from = result_.tracklet(link.from);
      const Tracklet& to = result_.tracklet(link.to);
      const bool spans = scene_.span_of(from).second < pick.time_s - kSlackS &&
                         scene_.span_of(to).first >= pick.time_s - kSlackS;
      if (spans && (!camera || (from.camera == camera && to.camera == camera)))
        parting.emplace_back(from.anchor(from.detections.back()), to.anchor(to.detections.front()));
    }
    return parting;
  };
  Parting parting = parting_in(pick.camera);
  // Where that camera does not see them just then, all the cameras are meant.
  if (parting.empty()) parting = parting_in(std::nullopt);
  if (!parting.empty()) return parting;
  if (const auto gap = gap_at(pick)) return {*gap};
  throw nothing_to_cut();
}

// The boxes on either side of a moment that no link spans, as after a removal.
std::optional<std::pair<Anchor, Anchor>> Editor::gap_at(const Pick& pick) const {
  std::optional<Anchor> before;
  std::optional<Anchor> after;
  for (const TrackletId id : result_.find(pick.person)->tracklets) {
    const Tracklet& tracklet = result_.tracklet(id);
    const auto [start_s, end_s] = scene_.span_of(tracklet);
    if (end_s < pick.time_s - kSlackS) {
      if (!before || end_s > scene_.time_of(*before))
        before = tracklet.anchor(tracklet.detections.back());
    } else if (!after || start_s < scene_.time_of(*after)) {
      after = tracklet.anchor(tracklet.detections.front());
    }
  }
  return before && after ? std::optional(std::pair(*before, *after)) : std::nullopt;
}

std::vector<Correction> Editor::without_notes(const Person& person, Fact fact) const {
  std::vector<Correction> corrections = scene_.corrections;
  std::erase_if(corrections, [&](const Correction& each) {
    return each.fact == fact && std::ranges::count(person.notes, each.id) > 0;
  });
  return corrections;
}

Scene Editor::answer(const Anchor& a, const Anchor& b, Fact fact) const {
  std::vector<Correction> corrections = scene_.corrections;
  std::erase_if(corrections, [&](const Correction& each) {
    return each.a == a && each.b == b && (each.fact == Fact::unsure || each.fact == fact);
  });
  return commit(std::move(corrections), Deed::answer, {{.fact = fact, .a = a, .b = b}});
}

Scene Editor::split(const Pick& pick) const {
  std::vector<Correction> facts;
  add_parting(parting_at(pick), facts);
  return commit(scene_.corrections, Deed::split, facts);
}

Scene Editor::merge(const Pick& one, const Pick& other) const {
  if (one.person == other.person) throw one_already();
  return commit(scene_.corrections, Deed::merge,
                {same(anchor_of(one, result_, scene_), anchor_of(other, result_, scene_))});
}

Scene Editor::exchange(const Pick& one, PersonId other) const {
  if (one.person == other) throw one_already();
  const Parting first = parting_at(one);
  const Parting second = parting_at({other, one.time_s, one.camera});
  std::vector<Correction> facts;
  add_parting(first, facts);
  add_parting(second, facts);
  facts.push_back(same(first.front().first, second.front().second));
  facts.push_back(same(second.front().first, first.front().second));
  return commit(scene_.corrections, Deed::swap, facts);
}

Scene Editor::undo(const Cut& cut) const {
  if (cut.evidence.correction) return withdraw(*cut.evidence.correction);
  const Tracklet& before = result_.tracklet(cut.before);
  const Tracklet& after = result_.tracklet(cut.after);
  return commit(
      scene_.corrections, Deed::undo_cut,
      {same(before.anchor(before.detections.back()), after.anchor(after.detections.front()))});
}

Scene Editor::undo(const Link& link) const {
  if (link.evidence.correction) return withdraw(*link.evidence.correction);
  const auto [from, to] = ends_of(link, result_, scene_);
  return commit(scene_.corrections, Deed::undo_link,
                {different(anchor_at(from, result_), anchor_at(to, result_))});
}

Scene Editor::move(const Cut& cut, double time_s) const {
  const Tracklet& before = result_.tracklet(cut.before);
  const Tracklet& after = result_.tracklet(cut.after);
  auto step = step_across(before, time_s, scene_);
  if (!step) step = step_across(after, time_s, scene_);
  if (!step) throw nothing_to_cut();
  const auto own = std::ranges::find(scene_.corrections, cut.evidence.correction, &Correction::id);
  if (own == scene_.corrections.end() || own->fact != Fact::different_people || !own->b) {
    return commit(
        scene_.corrections, Deed::move_cut,
        {different(step->first, step->second),
         same(before.anchor(before.detections.back()), after.anchor(after.detections.front()))});
  }
  // The user's own cut moves with all that was stated along with it.
  std::vector<Correction> facts;
  for (Correction each : scene_.corrections) {
    if (each.deed_id() != own->deed_id()) continue;
    const Correction old = each;
    replace_anchor(each, own->a, step->first);
    if (old.a == own->b) each.a = step->second;
    if (old.b == own->b) each.b = step->second;
    facts.push_back(each);
  }
  return commit(without(scene_.corrections, own->id), own->deed, facts);
}

Scene Editor::remove(const std::vector<TrackletId>& tracklets, double from_s, double to_s) const {
  std::vector<Correction> facts;
  for (const TrackletId id : tracklets) {
    const Tracklet& tracklet = result_.tracklet(id);
    const auto time = [&clock = scene_.camera(tracklet.camera).clock](const Detection& box) {
      return clock.time_of(box.frame);
    };
    const std::span<const Detection> boxes(
        std::ranges::lower_bound(tracklet.detections, from_s - kSlackS, {}, time),
        std::ranges::upper_bound(tracklet.detections, to_s + kSlackS, {}, time));
    if (!boxes.empty()) facts.push_back(along(Fact::nobody, outline_of(tracklet, boxes)));
  }
  if (facts.empty()) throw nothing_to_cut();
  return commit(scene_.corrections, Deed::remove, facts);
}

Scene Editor::draw(const Anchor& box, std::optional<PersonId> person) const {
  if (!person) return commit(scene_.corrections, Deed::draw, {{.fact = Fact::box_here, .a = box}});
  const Anchor beside = anchor_of({*person, scene_.time_of(box), box.camera}, result_, scene_);
  const auto is_redrawn = [&](const Correction& each) {
    return each.fact == Fact::box_here && each.a == beside && beside.camera == box.camera &&
           beside.frame == box.frame;
  };
  if (std::ranges::none_of(scene_.corrections, is_redrawn))
    return commit(scene_.corrections, Deed::draw,
                  {{.fact = Fact::box_here, .a = box, .b = beside}});

  // Only the box's place changes, so nothing can come to be refused or renumbered.
  Scene scene = scene_;
  for (Correction& each : scene.corrections) replace_anchor(each, beside, box);
  for (Pin& pin : scene.pins) {
    if (pin.anchor == beside) pin.anchor = box;
  }
  return scene;
}

Scene Editor::name(PersonId person, const std::string& name) const {
  const Person& own = *result_.find(person);
  std::vector<Correction> facts;
  // Near their start, so that after a split the name stays with the number.
  const Life life(own, result_, scene_);
  if (!name.empty())
    facts.push_back({.fact = Fact::named,
                     .a = anchor_at(life.clear_spot(life.first(), Side::after, true,
                                                    BoxIndex(result_.tracklets, scene_)),
                                    result_),
                     .name = name});
  return commit(without_notes(own, Fact::named), Deed::name, facts);
}

Scene Editor::set_checked(PersonId person, bool checked) const {
  const Person& own = *result_.find(person);
  std::vector<Anchor> anchors;
  for (const TrackletId id : own.tracklets) {
    const Tracklet& tracklet = result_.tracklet(id);
    // Near each end, but not at it: another run may part people a frame earlier or later.
    const std::size_t inset = std::min<std::size_t>(tracklet.detections.size() / 3, 3);
    anchors.push_back(tracklet.anchor(tracklet.detections[inset]));
    anchors.push_back(tracklet.anchor(tracklet.detections[tracklet.detections.size() - 1 - inset]));
  }
  return commit(without_notes(own, Fact::checked), Deed::check,
                checked ? std::vector{along(Fact::checked, anchors)} : std::vector<Correction>());
}

Scene Editor::withdraw(CorrectionId correction) const {
  std::vector<Correction> rest = without(scene_.corrections, correction);
  const auto own = std::ranges::find(scene_.corrections, correction, &Correction::id);
  if (own != scene_.corrections.end() && own->fact == Fact::box_here) {
    // What was said of a drawn box passes to the box that it was drawn beside, or to the next one.
    std::optional<Anchor> heir = own->b;
    for (Correction& each : rest) {
      if (!heir && each.fact == Fact::box_here && each.b == own->a) {
        heir = each.a;
        each.b.reset();
      }
    }
    for (Correction& each : rest) replace_anchor(each, own->a, heir.value_or(own->a));
  }
  return commit(std::move(rest), Deed::answer, {});
}

Refusal Editor::refusal_of(const Conflict& conflict, CorrectionId first_new) const {
  const auto where = [this](const Anchor& place) {
    return fmt::format("frame {} of camera {}", place.frame + 1, scene_.camera(place.camera).name);
  };
  if (conflict.place)
    return {Refusal::Cause::twice_in_a_frame,
            "that would put one person twice in " + where(*conflict.place), conflict.place};
  const auto earlier = std::find_if(conflict.involved.rbegin(), conflict.involved.rend(),
                                    [&](CorrectionId id) { return id < first_new; });
  if (earlier == conflict.involved.rend())
    return {Refusal::Cause::contradiction, "that contradicts itself"};
  const Anchor& place = std::ranges::find(scene_.corrections, *earlier, &Correction::id)->a;
  return {Refusal::Cause::contradiction,
          "that contradicts an earlier answer or correction, at " + where(place), place, *earlier};
}

std::set<PersonId> Editor::people_near(const std::vector<Correction>& corrections) const {
  const BoxIndex index(found_.tracklets, scene_, revision_.index->periods);
  const std::vector<std::optional<PersonId>> owners = result_.owners();
  std::set<PersonId> people;
  for (const Correction& correction : corrections) {
    for (const Anchor& anchor : correction.anchors()) {
      for (const TrackletId id : index.near(anchor.camera, anchor.frame))
        people.insert(owners[number_of(id)].value_or(PersonId()));
    }
  }
  return people;
}

Scene Editor::commit(std::vector<Correction> corrections, Deed deed,
                     std::vector<Correction> facts) const {
  int next = scene_.corrections.empty() ? 1 : number_of(scene_.corrections.back().id) + 1;
  const CorrectionId first_new{next};
  for (Correction& fact : facts) {
    fact.id = CorrectionId{next++};
    fact.deed = deed;
    fact.part_of = fact.id == first_new ? std::nullopt : std::optional(first_new);
    corrections.push_back(fact);
  }
  Scene scene = scene_;
  scene.corrections = std::move(corrections);
  scene.pins.clear();
  const std::vector<std::optional<PersonId>>& found_owners = revision_.index->owners;
  const auto is_as_found = [this](const Person& person) {
    const Person* found = found_.find(person.id);
    return !person.is_corrected && found != nullptr && found->tracklets == person.tracklets;
  };
  const std::set<PersonId> near = people_near(scene.corrections);
  for (const Person& person : result_.people) {
    if (!near.contains(person.id) && is_as_found(person)) continue;
    const Pin pin = pin_of(person, result_, found_owners, scene_);
    // A withdrawn box's pin would fall on whoever stands behind it.
    const auto draws_it = [&pin](const Correction& each) {
      return each.fact == Fact::box_here && each.a == pin.anchor;
    };
    if (std::ranges::any_of(scene.corrections, draws_it) ||
        std::ranges::none_of(scene_.corrections, draws_it))
      scene.pins.push_back(pin);
  }

  outcome_ = std::make_shared<const Revision>(revise(found_, scene, assembly_, &revision_));
  const Revision& trial = *outcome_;
  const auto contradicted = trial.contradicted.lower_bound(first_new);
  if (contradicted != trial.contradicted.end()) throw refusal_of(contradicted->second, first_new);
  // Links give way to an edit, but a tracklet is only cut where the user says so.
  if (!facts.empty() && trial.torn.size() > revision_.torn.size()) {
    const auto is_new = [&](const Conflict& each) {
      return !each.involved.empty() && each.involved.back() >= first_new;
    };
    const auto torn = std::ranges::find_if(trial.torn, is_new);
    throw refusal_of(torn == trial.torn.end() ? trial.torn.back() : *torn, first_new);
  }

  scene.pins.clear();
  for (const Person& person : trial.result.people) {
    if (!is_as_found(person))
      scene.pins.push_back(pin_of(person, trial.result, found_owners, scene));
  }
  return scene;
}

}  // namespace floortrace
