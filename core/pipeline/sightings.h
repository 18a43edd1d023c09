#pragma once

#include <filesystem>
#include <map>
#include <vector>

#include "core/base/monitor.h"
#include "core/observation/environment.h"
#include "core/scene/scene.h"

namespace floortrace {

// Every box that might be on somebody during `span`, by camera and then by frame: the given ones
// and the detector's, however weak, whether tracked or not, and inside masks too. Boxes are in the
// picture as it was filmed. They come from the project's cache, or are detected now; a warning says
// if that fails.
std::map<CameraId, std::vector<Detection>> all_detections(Scene scene,
                                                          const std::filesystem::path& project,
                                                          const TimeSpan& span,
                                                          const Environment& environment,
                                                          const Monitor& monitor);

}  // namespace floortrace
