#pragma once

#include <vector>

#include "core/base/monitor.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"

// A tracked person who never moves: a dummy, a poster, or somebody who sits. Only the user can tell
// which, so a fixture is pointed out, and is counted.
namespace floortrace {

struct Fixture {
  PersonId person{};
  CameraId camera{};
  Box box;

  // A mask that covers only where the box's centre may be, so that people who pass in front lose
  // few boxes.
  std::vector<Pixel> mask() const;
};

// One fixture for each camera that sees such a person, unless a mask already covers it.
std::vector<Fixture> fixtures_in(const Result& result, const Scene& scene);

void warn_of_fixtures(const Result& result, const Scene& scene, const Monitor& monitor);

}  // namespace floortrace
