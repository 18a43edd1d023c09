#pragma once

#include <vector>

#include "core/base/monitor.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"

// Whatever is taken for a person but never stirs: a dummy, a poster, or somebody who sits. Only the
// user can tell which, so it is pointed out and still counted.
namespace floortrace {

struct Fixture {
  PersonId person{};
  CameraId camera{};
  Box box;

  // It covers where the box's centre may be, and so takes little from those who pass in front.
  std::vector<Pixel> mask() const;
};

// One for each camera that sees it. What a mask already covers is left out.
std::vector<Fixture> fixtures_in(const Result& result, const Scene& scene);

void warn_of_fixtures(const Result& result, const Scene& scene, const Monitor& monitor);

}  // namespace floortrace
