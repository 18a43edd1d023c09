#include "core/store/version_9_answers.h"

#include <algorithm>

#include "core/review/edits.h"

namespace floortrace {
namespace {

bool is_pinned(PersonId person, const Scene& scene) {
  return std::ranges::count(scene.pins, person, &Pin::number) > 0;
}

}  // namespace

Scene with_leftovers_merged(const Result& found, Scene scene) {
  constexpr std::size_t kMostTried = 5;
  const AssemblyOptions assembly;
  const auto shown = std::make_shared<const Revision>(revise(found, scene, assembly));
  std::optional<Assessment> assessment;
  const Scene as_saved = scene;
  Revision now = *shown;
  for (const Person& leftover : shown->result.people) {
    if (!leftover.is_corrected || is_pinned(leftover.id, as_saved)) continue;
    if (!assessment) assessment.emplace(shown, as_saved);
    for (const Candidate& each : assessment->candidates_for(leftover.tracklets, kMostTried)) {
      const PersonId other = shown->result.owners()[number_of(each.tracklet)].value();
      const auto owner_of = [&](TrackletId id) { return now.result.owners()[number_of(id)]; };
      const std::optional<PersonId> own = owner_of(leftover.tracklets.front());
      if (!is_pinned(other, as_saved) || !own || now.result.find(other) == nullptr) continue;
      try {
        scene.corrections = Editor(found, now, scene, assembly).unite(*own, other).corrections;
      } catch (const Refusal&) {
        continue;
      }
      now = revise(found, scene, assembly, &now);
      break;
    }
  }
  return scene;
}

}  // namespace floortrace
