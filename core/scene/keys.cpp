#include "core/scene/keys.h"

namespace floortrace {
namespace {

void add_outline(Digest& digest, const std::string& name, const std::vector<Pixel>& outline) {
  digest.add(name);
  for (const Pixel corner : outline) digest.add(joined(corner.x, corner.y));
}

}  // namespace

std::string footage_key(const Camera& camera) {
  return Digest()
      .add(joined(camera.footage->fingerprint, camera.size.width, camera.size.height))
      .finish();
}

void add_calibration(Digest& digest, const Camera& camera) {
  const Calibration& calibration = camera.calibration;
  digest.add(joined(camera.size.width, camera.size.height, calibration.size.width,
                    calibration.size.height));
  for (const auto& [plane, outline] : calibration.outlines) add_outline(digest, plane, outline);
  for (const PointPair& pair : calibration.pairs) {
    if (!pair.enabled) continue;
    digest.add(joined(pair.pixel.x, pair.pixel.y, pair.floor.x, pair.floor.y, pair.planes.size()));
    for (const std::string& plane : pair.planes) digest.add(plane);
  }
}

std::string scene_key(const Scene& scene) {
  Digest digest;
  for (const Camera& camera : scene.cameras) {
    const FrameClock& clock = camera.clock;
    digest.add(joined(number_of(camera.id), camera.moving, clock.rate_hz, clock.frame_count,
                      clock.offset_s, clock.uneven_times_s.size()));
    digest.add(camera.footage ? footage_key(camera) : "").add(camera.given->fingerprint);
    if (!clock.uneven_times_s.empty()) digest.add(joined(clock.end_s()));
    if (camera.tracks) digest.add(camera.tracks->fingerprint);
    if (camera.taught) digest.add(camera.taught->fingerprint);
    add_calibration(digest, camera);
    if (camera.calibration.frame != 0) digest.add(joined(camera.calibration.frame));
    for (const std::vector<Pixel>& mask : camera.masks) add_outline(digest, "mask", mask);
  }
  for (const FloorPoint corner : scene.area) digest.add(joined(corner.x, corner.y));
  return digest.finish();
}

std::string project_key(const Scene& scene, const std::map<std::string, std::string>& settings) {
  Digest digest;
  digest.add(scene_key(scene));
  for (const auto& [key, value] : settings) digest.add(key).add(value);
  return digest.finish();
}

}  // namespace floortrace
