#pragma once

#include <optional>
#include <vector>

#include <opencv2/core/mat.hpp>

#include "core/scene/fisheye.h"
#include "core/scene/scene.h"

// Tells a fisheye camera from others.
namespace floortrace {

// None unless the pairs show a fisheye lens. Its figures are rounded, so that nudging a pair seldom
// changes them.
std::optional<Fisheye> fisheye_of_pairs(const Camera& camera);

// None unless the pictures are dark outside a circle. It is then taken to span 180 degrees, from
// the ceiling.
std::optional<Fisheye> fisheye_of_image_circle(const std::vector<cv::Mat>& pictures);

}  // namespace floortrace
