#include "core/scene/result.h"

#include <algorithm>

namespace floortrace {

const TrackBox* CameraTrack::box_at(int frame) const {
  const auto found = std::ranges::lower_bound(boxes, frame, {}, &TrackBox::frame);
  return found != boxes.end() && found->frame == frame ? &*found : nullptr;
}

const CameraTrack* Person::track_in(CameraId camera) const {
  const auto found = std::ranges::find(tracks, camera, &CameraTrack::camera);
  return found == tracks.end() ? nullptr : &*found;
}

const PathPoint* Person::point_at(int tick) const {
  const auto found = std::ranges::lower_bound(path, tick, {}, &PathPoint::tick);
  return found != path.end() && found->tick == tick ? &*found : nullptr;
}

}  // namespace floortrace
