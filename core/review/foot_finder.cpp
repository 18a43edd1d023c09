#include "core/review/foot_finder.h"

#include <algorithm>

#include "core/projection/upright.h"

namespace floortrace {

FootFinder::Locator::Locator(const Camera& filmed, const Result& result,
                             const ProjectionOptions& options)
    : to_upright(filmed.size, turns_to_upright(filmed)) {
  // A drawn box is far more exact than a detected one, so the path follows it closely.
  const FootOptions drawn{
      .noise = 0.005, .floor_noise_m = 0.02, .is_from_above = filmed.sees_from_above()};
  constexpr std::size_t kEnoughOfATracklet = 50;
  const Camera camera = turned(filmed, to_upright.quarter_turns());
  projection.emplace(camera.calibration, camera.size, options);
  if (options.wants_network() && result.projection_networks.contains(camera.id))
    projection->use(*result.projection_networks.at(camera.id));

  const ViewHistory history(camera, to_upright(result.motion_of(camera.id)),
                            result.frames_off_floor(camera.id));
  std::vector<Detection> seen;
  for (const Tracklet& tracklet : result.tracklets) {
    if (tracklet.camera != camera.id) continue;
    const Bulk<Detection>& all = tracklet.detections;
    for (std::size_t i = 0; i < all.size(); i += all.size() / kEnoughOfATracklet + 1) {
      if (!all[i].is_drawn) seen.push_back({all[i].frame, to_upright(all[i].box)});
    }
  }
  feet.emplace(*projection, history.as_calibrated(seen), drawn, history);
}

void FootFinder::add_feet_of_drawn_boxes(Tracklet& tracklet) {
  if (std::ranges::none_of(tracklet.detections, &Detection::is_drawn)) return;
  const Locator* locator = locator_of(tracklet.camera);
  if (locator == nullptr) return;
  // All of the tracklet's boxes tell how tall the person is.
  std::vector<Detection> boxes = tracklet.detections;
  for (Detection& each : boxes) each.box = locator->to_upright(each.box);
  for (const FootPosition& foot : locator->feet.value().locate_all(boxes)) {
    if (tracklet.nearest(foot.frame).is_drawn) tracklet.feet.push_back(foot);
  }
  std::ranges::stable_sort(tracklet.feet.edit(), {}, &FootPosition::frame);
}

const FootFinder::Locator* FootFinder::locator_of(CameraId id) {
  const auto [entry, is_new] = locators_.try_emplace(id);
  const Camera& camera = scene_.camera(id);
  try {
    if (is_new && camera.is_calibrated())
      entry->second = std::make_unique<const Locator>(camera, result_, options_);
  } catch (const CalibrationError&) {
    return nullptr;  // Its pairs are being edited; until they fit, it is off the floor.
  }
  return entry->second.get();
}

}  // namespace floortrace
