#include "core/review/edits.h"

#include <algorithm>
#include <cmath>

#include "core/identity/steps.h"
#include "core/review/facts.h"
#include "core/review/stretches.h"

namespace floortrace {
namespace {

// Scene times that differ by less are the same moment.
constexpr double kSlackS = 1e-4;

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

Refusal nothing_to_cut() {
  return {{Obstacle::Cause::nothing_to_cut}, "there is no box on one side of that moment"};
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

std::vector<Correction> Editor::kept_boxes(const Anchor& before, const Anchor& after,
                                           double time_s) const {
  if (before.camera != after.camera) return {};
  const Camera& camera = scene_.camera(after.camera);
  const int moment = camera.clock.nearest_frame(time_s);
  const Person* person = person_at(after);
  std::vector<Correction> facts;
  for (const auto& [frame, keeper] : {std::pair(moment - 1, before), std::pair(moment, after)}) {
    const TrackBox* shown =
        person == nullptr ? nullptr : person->track_in(camera.id)->box_at(frame);
    if (frame <= before.frame || frame >= after.frame || shown == nullptr) continue;
    facts.push_back({.fact = Fact::box_kept, .a = {camera.id, frame, shown->box}, .b = keeper});
  }
  return facts;
}

// States that the two sides are different people, and that each side is one person across the
// cameras.
void Editor::add_parting(const Parting& parting, double time_s,
                         std::vector<Correction>& facts) const {
  for (const auto& [before, after] : parting) {
    facts.push_back(different(before, after));
    if (before != parting.front().first) facts.push_back(same(parting.front().first, before));
    if (after != parting.front().second) facts.push_back(same(parting.front().second, after));
    std::ranges::move(kept_boxes(before, after, time_s), std::back_inserter(facts));
  }
}

std::vector<Correction> Editor::without_notes(const Person& person, Fact fact) const {
  std::vector<Correction> corrections = scene_.corrections;
  std::erase_if(corrections, [&](const Correction& each) {
    return each.fact == fact && std::ranges::count(person.notes, each.id) > 0;
  });
  return corrections;
}

Scene Editor::answer(const Anchor& a, const Anchor& b, Fact fact,
                     const std::vector<Anchor>& subject) const {
  // An answer that is given again stands as it is, and one that was unsure gives way.
  const auto says = [&](Fact said) {
    return [&a, &b, said](const Correction& each) {
      return each.a == a && each.b == b && each.fact == said;
    };
  };
  if (std::ranges::any_of(scene_.corrections, says(fact)) && permissions_.withdraws.empty())
    return scene_;
  std::vector<Correction> corrections = scene_.corrections;
  std::erase_if(corrections, says(Fact::unsure));
  if (fact == Fact::same_person)
    return join(std::move(corrections), EditKind::answer, a, b, subject);
  std::vector<Correction> facts{{.fact = fact, .a = a, .b = b}};
  if (fact == Fact::different_people && !subject.empty() && person_at(a) == person_at(b))
    facts.push_back(along(Fact::subject, subject));
  return commit(std::move(corrections), EditKind::answer, facts);
}

Scene Editor::split(const Pick& pick) const {
  std::vector<Correction> facts;
  add_parting(parting_at(pick), pick.time_s, facts);
  return commit(scene_.corrections, EditKind::split, facts);
}

Scene Editor::merge(const Pick& one, const Pick& other) const {
  if (one.person == other.person) throw one_already();
  return join(scene_.corrections, EditKind::merge, anchor_of(one, result_, scene_),
              anchor_of(other, result_, scene_));
}

Scene Editor::exchange(const Pick& one, PersonId other) const {
  if (one.person == other) throw one_already();
  const Parting first = parting_at(one);
  const Parting second = parting_at({other, one.time_s, one.camera});
  std::vector<Correction> facts;
  add_parting(first, one.time_s, facts);
  add_parting(second, one.time_s, facts);
  facts.push_back(same(first.front().first, second.front().second));
  facts.push_back(same(second.front().first, first.front().second));
  return commit(scene_.corrections, EditKind::swap, facts);
}

Scene Editor::undo(const Cut& cut) const {
  if (cut.evidence.correction) return withdraw(*cut.evidence.correction);
  const Tracklet& before = result_.tracklet(cut.before);
  const Tracklet& after = result_.tracklet(cut.after);
  return commit(
      scene_.corrections, EditKind::undo_cut,
      {same(before.anchor(before.detections.back()), after.anchor(after.detections.front()))});
}

Scene Editor::undo(const Link& link) const {
  if (link.evidence.correction) return withdraw(*link.evidence.correction);
  const auto [from, to] = ends_of(link, result_, scene_);
  return commit(scene_.corrections, EditKind::undo_link,
                {different(anchor_at(from, result_), anchor_at(to, result_))});
}

Scene Editor::move(const Cut& cut, double time_s) const {
  const Tracklet& before = result_.tracklet(cut.before);
  const Tracklet& after = result_.tracklet(cut.after);
  auto step = step_across(before, time_s, scene_);
  if (!step) step = step_across(after, time_s, scene_);
  if (!step) throw nothing_to_cut();
  const auto own = std::ranges::find(scene_.corrections, cut.evidence.correction, &Correction::id);
  const std::vector<Correction> kept = kept_boxes(step->first, step->second, time_s);
  if (own == scene_.corrections.end() || own->fact != Fact::different_people || !own->b) {
    std::vector facts{
        different(step->first, step->second),
        same(before.anchor(before.detections.back()), after.anchor(after.detections.front()))};
    facts.insert(facts.end(), kept.begin(), kept.end());
    return commit(scene_.corrections, EditKind::move_cut, facts);
  }
  // The user's own cut moves with all that was stated along with it.
  std::vector<Correction> facts;
  for (Correction each : scene_.corrections) {
    const bool is_left_behind =
        each.fact == Fact::box_kept && (each.b == own->a || each.b == own->b);
    if (each.edit_id() != own->edit_id() || is_left_behind) continue;
    const Correction old = each;
    replace_anchor(each, own->a, step->first);
    if (old.a == own->b) each.a = step->second;
    if (old.b == own->b) each.b = step->second;
    facts.push_back(each);
  }
  facts.insert(facts.end(), kept.begin(), kept.end());
  return commit(without(scene_.corrections, own->id), own->edit_kind, facts);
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
    if (!boxes.empty()) facts.push_back(nobody_in(tracklet, boxes));
  }
  if (facts.empty()) throw nothing_to_cut();
  return commit(scene_.corrections, EditKind::remove, facts);
}

Scene Editor::draw(const Anchor& box, std::optional<PersonId> person) const {
  if (!person)
    return commit(scene_.corrections, EditKind::draw, {{.fact = Fact::box_here, .a = box}});
  const Anchor beside = anchor_of({*person, scene_.time_of(box), box.camera}, result_, scene_);
  const auto is_redrawn = [&](const Correction& each) {
    return each.fact == Fact::box_here && each.a == beside && beside.camera == box.camera &&
           beside.frame == box.frame;
  };
  if (std::ranges::none_of(scene_.corrections, is_redrawn))
    return commit(scene_.corrections, EditKind::draw,
                  {{.fact = Fact::box_here, .a = box, .b = beside}});

  // Only the box's place changes, so nothing can come to be refused or renumbered.
  Scene scene = scene_;
  for (Correction& each : scene.corrections) replace_anchor(each, beside, box);
  for (Pin& pin : scene.pins) {
    if (pin.anchor == beside) pin.anchor = box;
  }
  return scene;
}

Scene Editor::note(PersonId person, Fact fact, EditKind edit_kind, const std::string& words) const {
  const Person& own = *result_.find(person);
  std::vector<Correction> facts;
  // Near their start, so that after a split the note stays with the number.
  constexpr double kStartS = 3;
  const auto start_of = [this](TrackletId id) {
    return scene_.span_of(result_.tracklet(id)).first;
  };
  const double start_s = start_of(std::ranges::min(own.tracklets, {}, start_of));
  const Spot clearest =
      clearest_spot(own.tracklets, revision_.box_index(scene_), start_s, start_s + kStartS);
  if (!words.empty())
    facts.push_back({.fact = fact, .a = anchor_at(clearest, result_), .name = words});
  return commit(without_notes(own, fact), edit_kind, facts);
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
  return commit(without_notes(own, Fact::checked), EditKind::check,
                checked ? std::vector{along(Fact::checked, anchors)} : std::vector<Correction>());
}

Scene Editor::withdraw(CorrectionId correction) const {
  std::vector<Correction> rest = without(scene_.corrections, correction);
  const auto own = std::ranges::find(scene_.corrections, correction, &Correction::id);
  if (own != scene_.corrections.end() && own->fact == Fact::box_here) {
    // Corrections that name a drawn box pass to the box that it was drawn beside, or to the next
    // drawn one.
    std::optional<Anchor> heir = own->b;
    for (Correction& each : rest) {
      if (!heir && each.fact == Fact::box_here && each.b == own->a) {
        heir = each.a;
        each.b.reset();
      }
    }
    for (Correction& each : rest) replace_anchor(each, own->a, heir.value_or(own->a));
  }
  return commit(std::move(rest), EditKind::answer, {});
}

}  // namespace floortrace
