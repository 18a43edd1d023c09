#pragma once

#include <vector>

#include "core/formats/box_table.h"

namespace floortrace {

// CVAT splits a task into jobs that share a few frames, so one person may have a track in each job.
// This joins two tracks that coincide from the later one's start to the earlier one's end, and
// drops the duplicate boxes. Returns the number of joins.
int join_overlapping_jobs(std::vector<BoxRow>& rows);

}  // namespace floortrace
