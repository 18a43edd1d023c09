#pragma once

namespace floortrace {

// A camera keeps its id for the life of the project; ids count from 1.
enum class CameraId : int {};
// A tracklet's index in Result::tracklets. The next run numbers them anew.
enum class TrackletId : int {};
// The number that users see and exports carry, from 1.
enum class PersonId : int {};
enum class CorrectionId : int {};

template <typename Id>
constexpr int number_of(Id id) {
  return static_cast<int>(id);
}

}  // namespace floortrace
