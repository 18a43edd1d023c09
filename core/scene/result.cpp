#include "core/scene/result.h"

#include <algorithm>

#include "core/scene/scene.h"

namespace floortrace {
namespace {

template <typename Owner, typename Item>
void pool_of(std::vector<Owner>& owners, Bulk<Item> Owner::*part) {
  std::vector<Bulk<Item>*> parts;
  parts.reserve(owners.size());
  for (Owner& owner : owners) parts.push_back(&(owner.*part));
  Bulk<Item>::pool(parts);
}

}  // namespace

const TrackBox* CameraTrack::box_at(int frame) const {
  // Painting asks this of thousands of people, nearly all of whom are long gone or yet to come.
  if (boxes.empty() || frame < boxes.front().frame || frame > boxes.back().frame) return nullptr;
  const auto found = std::ranges::lower_bound(boxes, frame, {}, &TrackBox::frame);
  return found != boxes.end() && found->frame == frame ? &*found : nullptr;
}

const CameraTrack* Person::track_in(CameraId camera) const {
  const auto found = std::ranges::find(tracks, camera, &CameraTrack::camera);
  return found == tracks.end() ? nullptr : &*found;
}

const std::vector<FrameSpan>& Result::frames_off_floor(CameraId camera) const {
  static const std::vector<FrameSpan> kNoFrames;
  const auto found = off_floor.find(camera);
  return found == off_floor.end() ? kNoFrames : found->second;
}

bool is_on_floor(const Camera& camera, const Result& result) {
  return camera.is_calibrated() && std::ranges::count(result.frames_off_floor(camera.id),
                                                      FrameSpan{0, camera.clock.frame_count}) == 0;
}

const CameraMotion& Result::motion_of(CameraId camera) const {
  static const CameraMotion kStill;
  const auto found = motions.find(camera);
  return found == motions.end() ? kStill : found->second;
}

const Person* Result::find(PersonId id) const {
  const auto found = std::ranges::lower_bound(people, id, {}, &Person::id);
  return found != people.end() && found->id == id ? &*found : nullptr;
}

bool Result::shares(TrackletId id, const Result& other) const {
  return number_of(id) < std::min(std::ssize(tracklets), std::ssize(other.tracklets)) &&
         tracklet(id).detections.shares_with(other.tracklet(id).detections);
}

std::vector<int> Result::holders() const {
  std::vector<int> by_tracklet(tracklets.size(), -1);
  for (int i = 0; i < std::ssize(people); ++i) {
    for (const TrackletId id : people[i].tracklets) by_tracklet[number_of(id)] = i;
  }
  return by_tracklet;
}

std::vector<std::optional<PersonId>> Result::owners() const {
  std::vector<std::optional<PersonId>> by_tracklet;
  by_tracklet.reserve(tracklets.size());
  for (const int holder : holders())
    by_tracklet.push_back(holder < 0 ? std::nullopt : std::optional(people[holder].id));
  return by_tracklet;
}

void Result::make_cheap_to_copy() {
  pool_of(tracklets, &Tracklet::detections);
  pool_of(tracklets, &Tracklet::doubts);
  pool_of(tracklets, &Tracklet::purity);
  pool_of(tracklets, &Tracklet::feet);
  pool_of(tracklets, &Tracklet::look_samples);
  pool_of(people, &Person::path);
  std::vector<Bulk<TrackBox>*> boxes;
  for (Person& person : people) {
    for (CameraTrack& track : person.tracks.edit()) boxes.push_back(&track.boxes);
  }
  Bulk<TrackBox>::pool(boxes);
  // Made anew in one go, their small lists lie side by side.
  std::vector<Person> anew = people;
  for (Person& person : anew) {
    person.tracklets.edit();
    person.tracks.edit();
  }
  people = std::move(anew);
  pool_of(people, &Person::tracklets);
  pool_of(people, &Person::tracks);
}

const PathPoint* Person::point_at(int tick) const {
  if (path.empty() || tick < path.front().tick || tick > path.back().tick) return nullptr;
  const auto found = std::ranges::lower_bound(path, tick, {}, &PathPoint::tick);
  return found != path.end() && found->tick == tick ? &*found : nullptr;
}

}  // namespace floortrace
