#include "tests/support/reviewing.h"

#include "core/base/files.h"
#include "core/formats/exports.h"
#include "tests/support/scratch.h"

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
  const Scratch scratch;
  export_mot(scene, result, scratch.path());
  export_floor_csv(scene, result, scratch / "floor.csv");
  std::string all;
  for (const std::filesystem::path& file : list_folder(scratch.path())) all += read_file(file);
  return all;
}

}  // namespace floortrace::testing
