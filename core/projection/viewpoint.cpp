#include "core/projection/viewpoint.h"

#include <algorithm>

#include "core/base/statistics.h"
#include "core/projection/least_squares.h"

namespace floortrace {
namespace {

// The pairs may be in any unit, so every stature that the camera's height allows is tried.
double likeliest_stature_m(const CameraModel& camera, const std::vector<Box>& boxes) {
  constexpr std::size_t kEnough = 15;
  double best_m = kUsualStatureM;
  double least = INFINITY;
  for (int step = -20; step <= 2; ++step) {
    const Build build{camera.pose().height_m * std::exp(0.2 * step)};
    double cost = 0;
    for (std::size_t i = 0; i < boxes.size(); i += boxes.size() / kEnough + 1) {
      const SizeRatios ratios = size_ratios(camera, boxes[i], build).value_or(SizeRatios{1, 1});
      cost += std::min(1.0, std::abs(ratios.log_height)) +
              std::min(1.0, std::abs(ratios.log_width)) / 4;
    }
    if (cost < least) std::tie(least, best_m) = std::pair(cost, build.stature_m);
  }
  return best_m;
}

double shape_spread_of(const Viewpoint& view, const std::vector<Box>& boxes) {
  constexpr double kLeastSpread = 0.05;
  std::vector<double> shapes;
  for (const Box& box : boxes) {
    if (const std::optional<SizeRatios> ratios = size_ratios(view.camera, box, view.build))
      shapes.push_back(ratios->log_width - ratios->log_height);
  }
  return shapes.empty() ? view.shape_spread : std::max(kLeastSpread, robust_deviation(shapes));
}

enum ViewTerm { kLogFocal, kPrincipalX, kPrincipalY, kLogStature, kLogGirth };

Viewpoint viewpoint_at(const FloorFit& fit, std::span<const double> terms) {
  return {{fit, {std::exp(terms[kLogFocal]), {terms[kPrincipalX], terms[kPrincipalY]}}},
          {std::exp(terms[kLogStature]), std::exp(terms[kLogGirth])}};
}

}  // namespace

std::optional<Viewpoint> viewpoint_of(const FloorFit& fit, const std::vector<Box>& seen) {
  constexpr std::size_t kEnoughBoxes = 30;
  constexpr std::size_t kEnoughPlaces = 4;
  const std::optional<CameraModel> by_pairs = camera_of_pairs(fit);
  if (!by_pairs) return std::nullopt;
  std::vector<Box> boxes = spread_over_picture(seen, fit.size());
  std::erase_if(boxes,
                [&](const Box& box) { return fit.plane_at(box.foot()) != fit.main_plane(); });
  if (seen.size() < kEnoughBoxes || boxes.size() < kEnoughPlaces) return Viewpoint{*by_pairs};

  std::vector<std::optional<Pixel>> feet;
  const Residuals residuals = [&](std::span<const double> terms, std::vector<double>& out) {
    const Viewpoint view = viewpoint_at(fit, terms);
    add_size_residuals(view.camera, view.build, boxes, feet, out);
    for (const double each : floor_distortion(fit.solution().image_from_floor[fit.main_plane()],
                                              view.camera.intrinsics()))
      out.push_back(cauchy_residual(each / 0.03));
    out.push_back(focal_surprise(view.camera.intrinsics().focal, view.camera.lens()));
    // The priors are robust, since pictures get cropped and pairs come in wrong units.
    out.push_back(cauchy_residual(terms[kPrincipalX] / 0.1));
    out.push_back(cauchy_residual(terms[kPrincipalY] / 0.1));
    out.push_back(cauchy_residual((terms[kLogStature] - std::log(kUsualStatureM)) / 0.1));
    out.push_back(terms[kLogGirth] / 0.3);
  };
  std::vector<double> terms{std::log(by_pairs->intrinsics().focal), 0, 0,
                            std::log(likeliest_stature_m(*by_pairs, boxes)), 0};
  for (int round = 0; round < 3; ++round) {
    const Viewpoint view = viewpoint_at(fit, terms);
    feet = feet_in(view.camera, boxes, view.build);
    minimise(terms, residuals, 6);
  }
  Viewpoint view = viewpoint_at(fit, terms);
  view.shape_spread = shape_spread_of(view, boxes);
  view.is_measured = true;
  return view;
}

}  // namespace floortrace
