#pragma once

#include <optional>

#include "core/alignment/floor_proposal.h"
#include "core/alignment/walks.h"
#include "core/base/monitor.h"

namespace floortrace {

// Adds the camera's walks, projected onto the floor with `calibration`.
void add_walks(Walks& walks, const CameraTracklets& seen, const Calibration& calibration);

struct Placement {
  Calibration calibration;
  double shift_s = 0;  // To add to the camera's times.
  Agreement agreement;
};

// Point pairs for a camera that has none, from the people whom `reference` sees too. Its clock may
// be out by up to five minutes. `proposed` is its floor by propose_floor. None if too few are seen
// by both, or if their walks fit in more than one way.
std::optional<Placement> place_camera(const CameraTracklets& seen, const Calibration& proposed,
                                      const Walks& reference, const Monitor& monitor);

}  // namespace floortrace
