#include "core/pipeline/keys.h"

#include <fmt/format.h>

#include "core/base/digest.h"
#include "core/observation/keys.h"

namespace floortrace {
namespace {

// Raise a stage's number when its code gives other results for the same inputs.
constexpr int kProjectionRevision = 3;
constexpr int kResultRevision = 9;

void add_outline(Digest& digest, const std::string& name, const std::vector<Pixel>& outline) {
  digest.add(name);
  for (const Pixel corner : outline) digest.add(joined(corner.x, corner.y));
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

}  // namespace

std::string projection_key(const Camera& camera, const ProjectionOptions& options) {
  Digest digest;
  digest.add(joined(kProjectionRevision, static_cast<int>(options.method), options.steps));
  add_calibration(digest, camera);
  return digest.finish();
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
    add_calibration(digest, camera);
    if (camera.calibration.frame != 0) digest.add(joined(camera.calibration.frame));
    for (const std::vector<Pixel>& mask : camera.masks) add_outline(digest, "mask", mask);
  }
  for (const FloorPoint corner : scene.area) digest.add(joined(corner.x, corner.y));
  return digest.finish();
}

std::string constraints_key(const Scene& scene) {
  std::string facts;
  for (const Correction& correction : scene.corrections) {
    if (!correction.b || correction.fact == Fact::unsure || correction.fact == Fact::nobody ||
        correction.fact == Fact::box_kept)
      continue;
    facts += joined(number_of(correction.id), static_cast<int>(correction.fact));
    for (const Anchor& each : correction.anchors())
      facts += joined(number_of(each.camera), each.frame, each.box.left, each.box.top,
                      each.box.width, each.box.height);
  }
  return facts.empty() ? "" : Digest().add(facts).finish();
}

std::string result_key(const Scene& scene, const Options& options,
                       const std::string& models_identity) {
  Digest digest;
  digest.add(joined(kResultRevision, scene_key(scene)));
  for (const OptionSpec& spec : option_specs()) digest.add(spec.text(options));
  if (!options.span.is_all()) digest.add(joined(options.span.from_s, options.span.to_s));
  return digest.finish() + models_identity;
}

bool is_key_of(const std::string& key, const Scene& scene, Options options, const TimeSpan& span) {
  options.span = span;
  return key.starts_with(result_key(scene, options, ""));
}

std::string rekeyed(const std::string& key, const Scene& before, const Scene& after,
                    Options options, const TimeSpan& span) {
  options.span = span;
  const std::string digest = result_key(before, options, "");
  return key.starts_with(digest) ? result_key(after, options, key.substr(digest.size())) : key;
}

}  // namespace floortrace
