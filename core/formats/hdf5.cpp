#include "core/formats/hdf5.h"

#include <mutex>

#include "core/analysis/crowding.h"
#include "core/base/error.h"
#include "core/base/module.h"

namespace floortrace {

std::string pedpy_hdf5(const Excerpt& excerpt) {
  const std::optional<Shape> area = walkable_area_of(excerpt);
  ArchivedTrajectories content{.rate_hz = excerpt.clock.rate_hz,
                               .walkable_area = area ? area->text() : "POLYGON EMPTY"};
  for (const Person& person : excerpt.people) {
    for (const PathPoint& each : person.path)
      content.rows.push_back({number_of(person.id), each.tick, each.point.x, each.point.y});
  }
  const auto write = reinterpret_cast<decltype(&floortrace_write_hdf5)>(
      load_module("hdf5", "floortrace_write_hdf5"));
  // The library may have been built for one thread.
  static std::mutex one_at_a_time;
  const std::lock_guard lock(one_at_a_time);
  std::string bytes;
  if (!write(&content, &bytes)) throw Error(worded("the HDF5 library could not make the file"));
  return bytes;
}

}  // namespace floortrace
