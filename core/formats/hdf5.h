#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/analysis/excerpt.h"

namespace floortrace {

// The bytes of a file as the Pedestrian Dynamics Data Archive has them, which PedPy reads: the
// positions, their rate, and the walkable area. Throws Error.
std::string pedpy_hdf5(const Excerpt& excerpt);

// The data handed to the HDF5 module. HDF5 is slow to load, so it is loaded only on demand.
struct ArchivedTrajectories {
  struct Row {
    std::int64_t id = 0;
    std::int64_t frame = 0;
    double x = 0;
    double y = 0;
    double z = 0;
  };
  std::vector<Row> rows;
  double rate_hz = 0;
  std::string walkable_area;  // As well-known text.
};

}  // namespace floortrace

// The module's one entry point. False if the library fails.
extern "C" bool floortrace_write_hdf5(const floortrace::ArchivedTrajectories* content,
                                      std::string* bytes);
