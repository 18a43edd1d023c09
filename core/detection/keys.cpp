#include "core/detection/keys.h"

#include <fmt/format.h>

#include "core/base/digest.h"
#include "core/detection/fisheye.h"

namespace floortrace {
namespace {

// Raise it when the code gives other detections for the same inputs.
constexpr int kDetectorRevision = 7;

// A model sees a fisheye's people turned as its pairs say.
std::string as_applied(const std::string& model_identity, const Camera& camera) {
  const std::optional<Fisheye> lens = fisheye_of_pairs(camera);
  return lens ? joined(model_identity, lens->centre.x, lens->centre.y, lens->px_per_radian,
                       lens->down[0], lens->down[1], lens->down[2])
              : model_identity;
}

}  // namespace

std::string detector_key(const Camera& camera, const std::string& model_identity,
                         const DetectOptions& options) {
  return Digest()
      .add(joined(kDetectorRevision, footage_key(camera), as_applied(model_identity, camera),
                  options.size_px, options.person_px, options.min_score, options.max_overlap,
                  options.uses_windows, options.rate_hz))
      .finish();
}

std::string detections_key(const std::string& detector, int first, int end, int stride) {
  return fmt::format("detections {} {}-{}/{}", detector, first, end, stride);
}

bool is_detections_key(const std::string& key, const std::string& detector) {
  return key.starts_with(fmt::format("detections {} ", detector));
}

std::string description_key(const Camera& camera, const std::string& model_identity) {
  // Short, because it is stored with every crop.
  constexpr std::size_t kLength = 24;
  return Digest()
      .add(footage_key(camera))
      .add(as_applied(model_identity, camera))
      .finish()
      .substr(0, kLength);
}

}  // namespace floortrace
