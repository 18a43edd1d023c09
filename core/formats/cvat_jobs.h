#pragma once

#include <vector>

#include "core/formats/box_table.h"

namespace floortrace {

// CVAT splits a task into jobs that share a few frames, and may leave somebody a track in each.
// Where one track lies on another from its own start to the other's end, this makes them one, and
// drops the doubled boxes. Returns how many tracks it joined so.
int join_overlapping_jobs(std::vector<BoxRow>& rows);

}  // namespace floortrace
