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
  std::string all;
  const TextSink sink = [&all](std::string_view piece) { all += piece; };
  write_floor_csv(excerpt, sink);
  for (const Camera& camera : scene.cameras) {
    sink(camera.name);
    write_mot(excerpt, camera, sink);
  }
  return all;
}

Review review_of(const Site& site, const Options& options) {
  const Scene scene = site.scene();
  return {track(scene, options), scene, options};
}

std::vector<int> numbers_in(const Result& result) {
  std::vector<int> numbers;
  numbers.reserve(result.people.size());
  for (const Person& person : result.people) numbers.push_back(number_of(person.id));
  return numbers;
}

Anchor box_of(const Review& review, int person, double time_s, std::optional<CameraId> camera) {
  return anchor_of({PersonId{person}, time_s, camera}, review.revision().result, review.scene());
}

int number_at(const Review& review, const Anchor& place) {
  return number_of(person_at(review.revision().result, place).value_or(PersonId()));
}

}  // namespace floortrace::testing
