#include <algorithm>

#include <fmt/format.h>

#include "core/review/edits.h"
#include "core/review/facts.h"
#include "core/review/numbers.h"

// How the editor tries an edit, and why it refuses one.
namespace floortrace {
namespace {

std::string text_of(const Anchor& place, const Scene& scene) {
  if (!scene.holds(place)) return "a camera that has been removed";
  return fmt::format("frame {} of camera {}", place.frame + 1, scene.camera(place.camera).name);
}

bool parts_somebody(EditKind edit_kind) {
  return edit_kind == EditKind::split || edit_kind == EditKind::swap ||
         edit_kind == EditKind::move_cut || edit_kind == EditKind::move_stretch;
}

// Whether one side of a split would be too brief to be a person, and so lose its boxes.
bool leaves_a_scrap(const Revision& trial, CorrectionId first_new) {
  const std::vector<int> holders = trial.result.holders();
  return std::ranges::any_of(trial.constraints, [&](const Constraint& each) {
    return each.correction >= first_new && each.fact == Fact::different_people &&
           std::min(holders[number_of(each.a.tracklet)], holders[number_of(each.b.tracklet)]) < 0;
  });
}

}  // namespace

Refusal Editor::one_already() {
  return {{Obstacle::Cause::same_person}, "those two are one person already"};
}

Refusal Editor::doubling_at(const Anchor& place, double seconds,
                            std::optional<EditPermissions> way) const {
  return {{.cause = Obstacle::Cause::twice_in_a_frame, .place = place, .doubled_s = seconds},
          "that would put one person twice in " + text_of(place, scene_),
          std::move(way)};
}

Refusal Editor::contradiction_of(CorrectionId earlier) const {
  const Anchor& place = std::ranges::find(scene_.corrections, earlier, &Correction::id)->a;
  EditPermissions way = permissions_;
  way.withdraws.push_back(earlier);
  return {{Obstacle::Cause::contradiction, place, earlier},
          "that contradicts an earlier answer or correction, at " + text_of(place, scene_),
          way};
}

Refusal Editor::refusal_of(const Conflict& conflict, const Scene& scene,
                           CorrectionId first_new) const {
  // Each trial takes as long as an edit.
  constexpr int kMostTrials = 6;
  if (conflict.place) return doubling_at(*conflict.place);
  std::vector<CorrectionId> suspects(conflict.involved.rbegin(), conflict.involved.rend());
  std::erase_if(suspects, [first_new](CorrectionId id) { return id >= first_new; });
  suspects.erase(std::unique(suspects.begin(), suspects.end()), suspects.end());
  if (suspects.empty()) return {{Obstacle::Cause::contradiction}, "that contradicts itself"};

  // Not every correction about these people is in the way, so try the edit without each in turn.
  const auto fact_of = [&scene](CorrectionId id) {
    return std::ranges::find(scene.corrections, id, &Correction::id)->fact;
  };
  std::stable_partition(suspects.begin(), suspects.end(),
                        [&](CorrectionId id) { return fact_of(id) != fact_of(first_new); });
  for (int i = 0;
       suspects.size() > 1 && i < std::min(kMostTrials, static_cast<int>(suspects.size())); ++i) {
    Scene lighter = scene;
    lighter.corrections = without(scene.corrections, suspects[i]);
    const Revision trial = revise(found_, lighter, assembly_, &revision_);
    if (trial.contradicted.lower_bound(first_new) == trial.contradicted.end() &&
        trial.torn.size() <= revision_.torn.size())
      return contradiction_of(suspects[i]);
  }
  return contradiction_of(suspects.front());
}

void Editor::require_obeyed(const Revision& trial, const Scene& scene,
                            CorrectionId first_new) const {
  const auto contradicted = trial.contradicted.lower_bound(first_new);
  if (contradicted != trial.contradicted.end())
    throw refusal_of(contradicted->second, scene, first_new);
  // Links give way to an edit, but a tracklet is only cut where the user says so.
  if (trial.torn.size() > revision_.torn.size()) {
    const auto is_new = [&](const Conflict& each) {
      return !each.involved.empty() && each.involved.back() >= first_new;
    };
    const auto torn = std::ranges::find_if(trial.torn, is_new);
    throw refusal_of(torn == trial.torn.end() ? trial.torn.back() : *torn, scene, first_new);
  }
  if (parts_somebody(scene.corrections.back().edit_kind) && leaves_a_scrap(trial, first_new))
    throw Refusal({Obstacle::Cause::too_brief}, "one part would be too brief to be a person");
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

bool Editor::is_as_found(const Person& person) const {
  const Person* found = found_.find(person.id);
  return !person.is_corrected && found != nullptr && found->tracklets == person.tracklets;
}

// Pins the present numbers of all whom the scene's corrections may touch.
void Editor::pin_numbers(Scene& scene, const std::vector<TrackletId>& leaving) const {
  scene.pins.clear();
  const std::set<PersonId> near = people_near(scene.corrections);
  for (const Person& person : result_.people) {
    if (!near.contains(person.id) && is_as_found(person)) continue;
    Person staying{.id = person.id, .tracklets = person.tracklets};
    std::erase_if(staying.tracklets.edit(),
                  [&leaving](TrackletId id) { return std::ranges::count(leaving, id) > 0; });
    if (staying.tracklets.empty()) continue;
    const Pin pin = pin_of(staying, result_, revision_.index->owners, scene_);
    // A withdrawn box's pin would fall on whoever stands behind it.
    const auto draws_it = [&pin](const Correction& each) {
      return each.fact == Fact::box_here && each.a == pin.anchor;
    };
    if (std::ranges::any_of(scene.corrections, draws_it) ||
        std::ranges::none_of(scene_.corrections, draws_it))
      scene.pins.push_back(pin);
  }
}

Scene Editor::commit(std::vector<Correction> corrections, EditKind edit_kind,
                     std::vector<Correction> facts, const std::vector<TrackletId>& leaving) const {
  for (const CorrectionId id : permissions_.withdraws)
    corrections = without(std::move(corrections), id);
  int next = scene_.corrections.empty() ? 1 : number_of(scene_.corrections.back().id) + 1;
  const CorrectionId first_new{next};
  for (Correction& fact : facts) {
    fact.id = CorrectionId{next++};
    fact.edit_kind = edit_kind;
    fact.part_of = fact.id == first_new ? std::nullopt : std::optional(first_new);
    corrections.push_back(fact);
  }
  Scene scene = scene_;
  scene.corrections = std::move(corrections);
  pin_numbers(scene, leaving);

  outcome_ = std::make_shared<const Revision>(revise(found_, scene, assembly_, &revision_));
  const Revision& trial = *outcome_;
  if (!facts.empty()) require_obeyed(trial, scene, first_new);

  scene.pins.clear();
  for (const Person& person : trial.result.people) {
    if (!is_as_found(person))
      scene.pins.push_back(pin_of(person, trial.result, revision_.index->owners, scene));
  }
  return scene;
}

}  // namespace floortrace
