#include "core/detection/keys.h"

#include <fmt/format.h>

#include "core/base/digest.h"

namespace floortrace {
namespace {

// Raise it when the code gives other detections for the same inputs.
constexpr int kDetectorRevision = 6;

}  // namespace

std::string detector_key(const Camera& camera, const std::string& model_identity,
                         const DetectOptions& options) {
  return Digest()
      .add(joined(kDetectorRevision, footage_key(camera), model_identity, options.size_px,
                  options.person_px, options.min_score, options.max_overlap, options.uses_windows,
                  options.rate_hz))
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
  return Digest().add(footage_key(camera)).add(model_identity).finish().substr(0, kLength);
}

}  // namespace floortrace
