#pragma once

#include <optional>
#include <vector>

#include "core/projection/camera_model.h"

// A box is an upright person seen from somewhere.
namespace floortrace {

// Of adults, with shoes and hair.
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

// Of somebody whose feet are at `foot`. None past the horizon, or behind the camera.
std::optional<Silhouette> silhouette_at(const CameraModel& camera, Pixel foot, const Build& build);

// The pixel of the floor under the person in a box. Beyond its `unseen` sides the body is taken to
// go on. A `start` nearby saves work: one step is then taken from it.
std::optional<Pixel> foot_in(const CameraModel& camera, const Box& box, const Build& build,
                             CutSides unseen = {}, std::optional<Pixel> start = {});

// Of a box's height and width over those of somebody of that build in its place.
struct SizeRatios {
  double log_height = 0;
  double log_width = 0;
};

std::optional<SizeRatios> size_ratios(const CameraModel& camera, const Box& box, const Build& build,
                                      std::optional<Pixel> start = {});

// A typical whole box from each part of the picture, so that whoever lingers counts no more than
// whoever passes.
std::vector<Box> spread_over_picture(const std::vector<Box>& boxes, PictureSize size);

// Appends how much the boxes differ from what `camera` would see, for least squares. `feet` are
// where each was last found to stand.
void add_size_residuals(const CameraModel& camera, const Build& build,
                        const std::vector<Box>& boxes,
                        const std::vector<std::optional<Pixel>>& feet, std::vector<double>& out);
std::vector<std::optional<Pixel>> feet_in(const CameraModel& camera, const std::vector<Box>& boxes,
                                          const Build& build);

}  // namespace floortrace
