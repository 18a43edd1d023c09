#pragma once

#include <vector>

#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace {

struct FillOptions {
  // Longer gaps in one camera are left empty. The limit is doubled for somebody who has stayed in
  // one place.
  double max_gap_s = 2;
  // On the floor, longer gaps leave a break in the path.
  double max_floor_gap_s = 8;
  // The standard deviation in time of the smoothing window; 0 for none.
  double smooth_s = 0.2;
};

// What a gap is filled along.
enum class GapCurve {
  straight,
  parabola,  // Fitted to the second before it and the second after: Ma et al. (2018).
};

// Makes a track of one person's detections in one camera, which are by frame: smoothed, with short
// gaps filled. Both are done relative to the background, so a moving camera's shake is kept. If its
// motion is unknown, only the briefest gaps are filled. Only one frame in `stride` was searched;
// the frames between are no gap, and count as seen.
CameraTrack fill_and_smooth(const std::vector<Detection>& detections, const Camera& camera,
                            const CameraMotion& motion, FillOptions options,
                            GapCurve curve = GapCurve::straight, int stride = 1);

}  // namespace floortrace
