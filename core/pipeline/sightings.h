#pragma once

#include <filesystem>
#include <map>
#include <vector>

#include "core/base/monitor.h"
#include "core/detection/environment.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"

// Where people may be in the footage, for hiding them. Boxes are in the picture as it was filmed.
namespace floortrace {

// The detector's boxes during `span`, by camera and then by frame: however weak, whether tracked or
// not, inside masks too, and even where boxes are given. They come from the project's cache, or are
// detected now. Throws FileError if that cannot be done.
std::map<CameraId, std::vector<Detection>> all_detections(Scene scene,
                                                          const std::filesystem::path& project,
                                                          const TimeSpan& span,
                                                          const Environment& environment,
                                                          const Monitor& monitor);

// People are half in view before they are detected, and not every frame is searched. So a box
// counts for this long before and after its frame.
constexpr double kLingerS = 0.5;

// Large enough for the arms, feet and hair that a box may leave out.
inline Box with_margin(const Box& box) {
  return Box::around(box.centre(), 1.5 * box.width, 1.25 * box.height);
}

// Every box that may be on somebody in a frame, with a margin: those of the result, the given and
// imported ones, and `detected`.
std::vector<Box> boxes_on_anybody(const Camera& camera, int frame, const Result& result,
                                  const std::vector<Detection>& detected = {});

}  // namespace floortrace
