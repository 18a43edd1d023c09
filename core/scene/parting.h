#pragma once

#include <vector>

#include "core/scene/scene.h"

// A picture that holds several views is parted into a camera for each.
namespace floortrace {

// Panes of one size, by rows.
std::vector<Pane> grid_of_panes(int rows, int columns);

// The pairs that lie in a pane, in its pixels.
Calibration calibration_in(const Pane& pane, const Calibration& whole);

// Puts a camera for each pane in the place of one that has footage, and returns their ids. The
// panes are of its present picture. Each camera takes the pairs, masks, marks, boxes, shapes and
// corrections that lie in its pane, and is named by the pane's number.
std::vector<CameraId> part_camera(Scene& scene, CameraId camera, const std::vector<Pane>& panes);

}  // namespace floortrace
