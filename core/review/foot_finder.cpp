#include "core/review/foot_finder.h"

#include <algorithm>

#include "core/identity/fix.h"

namespace floortrace {

FootFinder::Locator::Locator(const Camera& camera, const CameraMotion& motion)
    : projection(camera.calibration, camera.size, {ProjectionMethod::homography}),
      feet(projection, {}, {}, {camera, motion}) {}

void FootFinder::complete(Tracklet& tracklet) {
  const bool has_none = tracklet.feet.empty();
  for (const Detection& box : tracklet.detections) {
    const Locator* locator = has_none || box.is_drawn ? locator_of(tracklet.camera) : nullptr;
    if (locator == nullptr) continue;
    const std::optional<FloorEstimate> estimate = locator->feet.locate(box);
    // The path must pass through what the user drew, whatever the detector says about it.
    constexpr double kDrawnErrorM = 0.02;
    if (estimate)
      tracklet.feet.push_back({box.frame,
                               {estimate->point, box.is_drawn ? round_covariance(kDrawnErrorM)
                                                              : estimate->covariance}});
  }
  std::ranges::stable_sort(tracklet.feet.edit(), {}, &FootPosition::frame);
}

const FootFinder::Locator* FootFinder::locator_of(CameraId id) {
  const auto [entry, is_new] = locators_.try_emplace(id);
  const Camera& camera = scene_.camera(id);
  try {
    if (is_new && camera.is_calibrated())
      entry->second = std::make_unique<const Locator>(camera, result_.motion_of(id));
  } catch (const CalibrationError&) {
    return nullptr;  // Its pairs are being edited; until they fit, it is off the floor.
  }
  return entry->second.get();
}

}  // namespace floortrace
