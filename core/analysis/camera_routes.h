#pragma once

#include <vector>

#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace {

struct TimeInView {
  double from_s = 0;
  CameraId camera{};
  double to_s = 0;
};

// By start. Somebody who is hidden for up to three seconds, or two ticks if that is longer, has not
// left the view.
std::vector<TimeInView> times_in_view(const Person& person, const Scene& scene,
                                      const SceneClock& ticks);

// A transition between views: people appeared in `to` next after `from`, which may be the same
// camera.
struct CameraRoute {
  CameraId from{};
  CameraId to{};
  // Ascending, one for each transition; 0 where the views overlapped.
  std::vector<double> transits_s;
  std::vector<PersonId> people;  // In the order given.
};

// `clock` is the one that the people's boxes have been thinned to.
std::vector<CameraRoute> camera_routes_of(const std::vector<Person>& people, const Scene& scene,
                                          const SceneClock& clock);

}  // namespace floortrace
