#pragma once

#include <optional>
#include <vector>

#include "core/projection/camera_model.h"

// A geometric model of an upright person, which relates their box to where they stand.
namespace floortrace {

// The mean for adults, with shoes and hair.
constexpr double kUsualStatureM = 1.72;

struct Build {
  double stature_m = kUsualStatureM;
  // How much wider their boxes are than a slim body's: strides, arms and bags.
  double girth = 1;
};

// The box that a camera would give somebody.
struct Silhouette {
  Box whole;
  Box above_hips;
};

// The silhouette of somebody whose feet are at `foot`. None past the horizon, or behind the camera.
std::optional<Silhouette> silhouette_at(const CameraModel& camera, Pixel foot, const Build& build);

// The pixel of the floor under the person in a box. The body is assumed to extend beyond the box's
// `unseen` sides. Given a nearby `start`, only one iteration is made from it.
std::optional<Pixel> foot_in(const CameraModel& camera, const Box& box, const Build& build,
                             CutSides unseen = {}, std::optional<Pixel> start = {});

// Logarithms of a box's height and width over those expected of that build in its place.
struct SizeRatios {
  double log_height = 0;
  double log_width = 0;
};

std::optional<SizeRatios> size_ratios(const CameraModel& camera, const Box& box, const Build& build,
                                      std::optional<Pixel> start = {});

// A typical uncut box from each part of the picture, so that people who linger count no more than
// people who pass.
std::vector<Box> spread_over_picture(const std::vector<Box>& boxes, PictureSize size);

// Appends least-squares residuals between the boxes' sizes and those that `camera` predicts. `feet`
// holds the latest estimate of each box's foot.
void add_size_residuals(const CameraModel& camera, const Build& build,
                        const std::vector<Box>& boxes,
                        const std::vector<std::optional<Pixel>>& feet, std::vector<double>& out);
std::vector<std::optional<Pixel>> feet_in(const CameraModel& camera, const std::vector<Box>& boxes,
                                          const Build& build);

}  // namespace floortrace
