#pragma once

#include <string>
#include <tuple>

#include "core/detection/options.h"
#include "core/scene/keys.h"

// Digests of what goes into the cached detections and embeddings. Paths are no part of any.
namespace floortrace {

std::string detector_key(const Camera& camera, const std::string& model_identity,
                         const DetectOptions& options);
// The detections in a stretch of frames. `detector` is a detector_key.
std::string detections_key(const std::string& detector, int first, int end, int stride);
bool is_detections_key(const std::string& key, const std::string& detector);
// A box's frame and sides, which tell its crop from the others of that footage.
using BoxPlace = std::tuple<int, double, double, double, double>;
inline BoxPlace place_of(const Detection& detection) {
  const Box& box = detection.box;
  return {detection.frame, box.left, box.top, box.width, box.height};
}
// What one model makes of crops of that footage.
std::string description_key(const Camera& camera, const std::string& model_identity);

}  // namespace floortrace
