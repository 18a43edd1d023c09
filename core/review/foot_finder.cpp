#include "core/review/foot_finder.h"

#include <algorithm>

#include "core/identity/fix.h"
#include "core/projection/feet.h"

namespace floortrace {

void FootFinder::complete(Tracklet& tracklet) {
  const bool has_none = tracklet.feet.empty();
  for (const Detection& box : tracklet.detections) {
    const Projection* projection =
        has_none || box.is_drawn ? projection_of(tracklet.camera) : nullptr;
    if (projection == nullptr) continue;
    const std::optional<FloorEstimate> estimate = FootLocator(*projection, {}, {}).locate(box.box);
    // The path must pass through what the user drew, whatever the detector says about it.
    constexpr double kDrawnErrorM = 0.02;
    if (estimate)
      tracklet.feet.push_back({box.frame,
                               {estimate->point, box.is_drawn ? round_covariance(kDrawnErrorM)
                                                              : estimate->covariance}});
  }
  std::ranges::stable_sort(tracklet.feet.edit(), {}, &Footing::frame);
}

const Projection* FootFinder::projection_of(CameraId id) {
  const auto [entry, is_new] = projections_.try_emplace(id);
  const Camera& camera = scene_.camera(id);
  try {
    if (is_new && camera.is_calibrated())
      entry->second.emplace(camera.calibration, camera.size,
                            ProjectionOptions{ProjectionMethod::homography});
  } catch (const CalibrationError&) {
    return nullptr;  // Its pairs are being edited; until they fit, it is off the floor.
  }
  return entry->second ? &*entry->second : nullptr;
}

}  // namespace floortrace
