#include "core/projection/floor_fit.h"

#include <algorithm>
#include <limits>

namespace floortrace {

FloorFit::FloorFit(const Calibration& calibration, PictureSize size, Model model) {
  const auto rescale = [&](Pixel& pixel) {
    pixel.x *= static_cast<double>(size.width) / calibration.size.width;
    pixel.y *= static_cast<double>(size.height) / calibration.size.height;
  };
  std::vector<PointPair> pairs = calibration.pairs;
  for (PointPair& pair : pairs) {
    rescale(pair.pixel);
    if (model == Model::one_homography) pair.planes.clear();
  }
  planes_ = pairs_by_plane(pairs);
  if (planes_.empty()) planes_.emplace_back();
  for (const PlanePairs& plane : planes_) {
    require_spread(plane);
    const auto drawn = calibration.outlines.find(plane.name);
    if (drawn == calibration.outlines.end()) {
      outlines_.push_back(hull_of(plane.pairs));
    } else {
      std::ranges::for_each(outlines_.emplace_back(drawn->second), rescale);
    }
  }
  solution_ = solve_planes(planes_, size, model == Model::planes_and_lens);
}

std::size_t FloorFit::main_plane() const {
  return std::ranges::max_element(planes_, {},
                                  [](const PlanePairs& plane) {
                                    return std::pair(plane.name.empty(), plane.pairs.size());
                                  }) -
         planes_.begin();
}

double FloorFit::misfit_in_clicks() const {
  return std::sqrt(misfit() / std::max(1, solution_.spare_equations));
}

double FloorFit::coarsest_pair_m_per_px() const {
  double coarsest = 0;
  for (const PlanePairs& plane : planes_) {
    for (const PointPair& pair : plane.pairs) {
      if (const auto local = jacobian(pair.pixel))
        coarsest = std::max(coarsest, local->metres_per_pixel());
    }
  }
  return coarsest;
}

std::optional<FloorFit> try_fit(const Calibration& calibration) {
  try {
    return FloorFit(calibration, calibration.size);
  } catch (const CalibrationError&) {
    return std::nullopt;
  }
}

std::size_t FloorFit::plane_at(Pixel pixel) const {
  std::size_t best = 0;
  double deepest = -std::numeric_limits<double>::infinity();
  for (std::size_t plane = 0; plane < outlines_.size() && outlines_.size() > 1; ++plane) {
    const double depth = depth_inside(outlines_[plane], pixel);
    if (depth > deepest) std::tie(deepest, best) = std::pair(depth, plane);
  }
  return best;
}

std::optional<FloorPoint> FloorFit::on_plane(std::size_t plane, Pixel pixel) const {
  // The horizon itself is known no better than this.
  constexpr double kHorizonMarginPx = 2;
  const Homography& h = solution_.floor_from_image[plane];
  const Lens& lens = solution_.lens;
  const auto [x, y, w] = floor_along(h, lens.ray_at(pixel));
  const double w_per_pixel = std::hypot(floor_along(h, lens.ray_at({pixel.x + 1, pixel.y}))[2] - w,
                                        floor_along(h, lens.ray_at({pixel.x, pixel.y + 1}))[2] - w);
  if (!(w > kHorizonMarginPx * w_per_pixel) || !lens.shows(pixel)) return std::nullopt;
  return FloorPoint{solution_.origin.x + x / w, solution_.origin.y + y / w};
}

std::optional<FloorPoint> FloorFit::floor_from_image(Pixel pixel) const {
  return on_plane(plane_at(pixel), pixel);
}

std::optional<FloorJacobian> FloorFit::jacobian(Pixel pixel) const {
  constexpr double kStepPx = 0.01;
  const std::size_t plane = plane_at(pixel);
  const auto here = on_plane(plane, pixel);
  const auto right = on_plane(plane, {pixel.x + kStepPx, pixel.y});
  const auto below = on_plane(plane, {pixel.x, pixel.y + kStepPx});
  if (!here || !right || !below) return std::nullopt;
  return FloorJacobian{{(right->x - here->x) / kStepPx, (right->y - here->y) / kStepPx},
                       {(below->x - here->x) / kStepPx, (below->y - here->y) / kStepPx}};
}

std::optional<Pixel> FloorFit::image_from_floor(FloorPoint point) const {
  std::optional<Pixel> best;
  double deepest = -std::numeric_limits<double>::infinity();
  for (std::size_t plane = 0; plane < planes_.size(); ++plane) {
    const std::optional<Pixel> pixel =
        solution_.lens.pixel_of(apply(solution_.image_from_floor[plane],
                                      point.x - solution_.origin.x, point.y - solution_.origin.y));
    if (!pixel) continue;
    const double depth = depth_inside(outlines_[plane], *pixel);
    if (depth > deepest) std::tie(deepest, best) = std::pair(depth, pixel);
  }
  return best;
}

}  // namespace floortrace
