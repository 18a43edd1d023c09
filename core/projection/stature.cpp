#include "core/projection/stature.h"

#include <algorithm>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

// What a few of a tracklet's whole boxes show.
struct BoxStatistics {
  std::vector<double> log_heights;
  std::vector<double> log_widths;
  // Relative to the width of somebody whose head is there.
  std::vector<double> log_widths_if_hidden;
  std::vector<double> nearnesses;
};

BoxStatistics measures_of(const Viewpoint& view, const std::vector<Box>& boxes) {
  constexpr std::size_t kEnough = 12;
  const CameraModel& camera = view.camera;
  BoxStatistics measures;
  for (std::size_t i = 0; i < boxes.size(); i += boxes.size() / kEnough + 1) {
    const Box& box = boxes[i];
    if (cut_sides(box, camera.lens().size).any()) continue;
    const std::optional<SizeRatios> ratios = size_ratios(camera, box, view.build);
    if (!ratios) continue;
    measures.log_heights.push_back(ratios->log_height);
    measures.log_widths.push_back(ratios->log_width);
    measures.nearnesses.push_back(camera.nearness_at(box.foot()));
    if (ratios->log_height >= 0 || !head_tells_distance(view)) continue;
    const std::optional<Pixel> foot = foot_in(camera, box, view.build, {.bottom = true});
    if (const auto body = foot ? silhouette_at(camera, *foot, view.build) : std::nullopt)
      measures.log_widths_if_hidden.push_back(std::log(box.width / body->above_hips.width));
  }
  return measures;
}

double density_of(double value, double spread) {
  return std::exp(heavy_tailed_log_density(square(value / spread), square(spread), 1));
}

double even_density(double value, double least, double most) {
  return value >= least && value <= most ? 1 / (most - least) : 0;
}

bool are_legs_hidden(const BoxStatistics& measures, double shape_spread) {
  constexpr double kAdultSpread = 0.07;
  if (2 * measures.log_widths_if_hidden.size() <= measures.log_heights.size()) return false;
  const double height = median(measures.log_heights);
  const double width = median(measures.log_widths);
  // Whatever hides legs would hide more or less of them as somebody comes nearer.
  const bool comes_nearer =
      quantile(measures.nearnesses, 0.9) > 1.2 * quantile(measures.nearnesses, 0.1);
  // Each hypothesis begins with its prior.
  const double standing =
      (0.88 * density_of(height, kAdultSpread) + 0.04 * even_density(height, std::log(0.4), 0)) *
      density_of(width - height, shape_spread);
  const double seated =
      0.03 * even_density(height, std::log(0.62), std::log(0.85)) * even_density(width, 0, 0.9);
  const double hidden =
      (comes_nearer ? 0.005 : 0.05) * even_density(height, std::log(0.2), 0) *
      density_of(median(measures.log_widths_if_hidden), std::hypot(shape_spread, 0.05));
  return hidden > standing + seated;
}

}  // namespace

bool head_tells_distance(const Viewpoint& view) {
  const CameraPose& pose = view.camera.pose();
  return view.is_measured && !pose.is_overhead() && std::abs(pose.roll) < 0.8 &&
         pose.height_m > 1.25 * view.build.stature_m;
}

Stature stature_of(const Viewpoint& view, const std::vector<Box>& boxes) {
  const BoxStatistics measures = view.is_measured ? measures_of(view, boxes) : BoxStatistics();
  if (measures.log_heights.empty()) return {view.build};
  if (are_legs_hidden(measures, view.shape_spread)) return {view.build, true};
  // Their taller boxes are the whole ones.
  const double share = std::clamp(std::exp(quantile(measures.log_heights, 0.7)), 0.4, 1.2);
  return {{share * view.build.stature_m, view.build.girth}};
}

}  // namespace floortrace
