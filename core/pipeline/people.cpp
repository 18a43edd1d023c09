#include "core/pipeline/people.h"

#include <algorithm>
#include <limits>

#include "core/pipeline/review.h"
#include "core/review/numbers.h"

namespace floortrace {
namespace {

// Gives a notice of a lasting thing that was dropped, since somebody who sits half hidden may score
// as low as a post.
void note_if_lasting(const std::vector<TrackletId>& left_out, const Result& result,
                     const Scene& scene, const Monitor& monitor) {
  constexpr double kLastingS = 20;
  if (seconds_seen(left_out, result, scene) < kLastingS ||
      !is_faint_fixture(left_out, result, scene))
    return;
  const Tracklet& first = result.tracklet(left_out.front());
  const Pixel place = first.detections.front().box.centre();
  monitor.notice(
      worded("camera {}: something at pixel {:.0f}, {:.0f} never moves, and the detector mostly "
             "doubts that it is a person, so it is not counted; people.min_seen_s=0 counts it",
             scene.camera(first.camera).name, place.x, place.y));
}

}  // namespace

std::vector<Person> assemble_people(const AssociationInputs& inputs, const Result& result) {
  const Scene& scene = inputs.scene;
  const AssemblyOptions assembly = assembly_of(inputs.options);
  std::vector<std::vector<TrackletId>> groups =
      linked_groups(result.tracklets.size(), result.links);
  std::erase_if(groups, [&](const auto& group) {
    if (is_believable(group, result, scene, assembly)) return false;
    note_if_lasting(group, result, scene, inputs.monitor);
    return true;
  });
  sort_by_first_seen(groups, result, scene);

  const Coverage coverage(result.tracklets);
  std::vector<Person> people;
  for (const std::vector<TrackletId>& group : groups) {
    inputs.monitor.report(
        {Stage::fill, "", static_cast<double>(people.size()) / static_cast<double>(groups.size())});
    people.push_back(assemble_person(group, result, coverage, scene, assembly));
    people.back().id = PersonId{static_cast<int>(people.size())};
  }
  return people;
}

}  // namespace floortrace
