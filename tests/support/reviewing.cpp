#include "tests/support/reviewing.h"

#include "core/formats/box_writers.h"
#include "core/formats/floor_writers.h"

namespace floortrace::testing {

std::optional<PersonId> person_at(const Result& result, const Anchor& place) {
  std::optional<PersonId> who;
  double best = 0.5;
  for (const Person& person : result.people) {
    const CameraTrack* track = person.track_in(place.camera);
    const TrackBox* box = track == nullptr ? nullptr : track->box_at(place.frame);
    if (box != nullptr && overlap(box->box, place.box) > best)
      std::tie(best, who) = std::pair(overlap(box->box, place.box), person.id);
  }
  return who;
}

std::string exported(const Scene& scene, const Result& result) {
  const Excerpt excerpt = excerpt_of(result, scene, {});
  std::string all = floor_csv_text(excerpt);
  for (const Camera& camera : scene.cameras) all += camera.name + mot_text(excerpt, camera);
  return all;
}

}  // namespace floortrace::testing
