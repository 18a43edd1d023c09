#pragma once

#include <optional>
#include <vector>

#include "core/projection/plane_solver.h"

namespace floortrace {

// How far the floor point moves, in metres, for one pixel to the right and one down.
struct FloorJacobian {
  FloorPoint per_x;
  FloorPoint per_y;

  double metres_per_pixel() const { return std::hypot(distance(per_x, {}), distance(per_y, {})); }
  // Whether left and right on the floor are not as in the picture, in which y runs down.
  bool is_mirror_image() const { return per_x.x * per_y.y > per_x.y * per_y.x; }
};

// The analytic projection of one camera: a homography for each plane, and one lens. It is fast and
// invertible, so it serves overlays, covariances and the horizon, and the network starts from
// it. A pixel belongs to the plane whose outline (by default its pairs' hull) holds
// it or is nearest.
class FloorFit {
 public:
  enum class Model { planes_and_lens, one_homography };

  // For pictures of `size`, whatever size the pairs were clicked on. Throws CalibrationError.
  FloorFit(const Calibration& calibration, PictureSize size, Model model = Model::planes_and_lens);

  // None at or past the horizon.
  std::optional<FloorPoint> floor_from_image(Pixel pixel) const;
  std::optional<FloorJacobian> jacobian(Pixel pixel) const;
  // None behind the camera. It may lie outside the picture.
  std::optional<Pixel> image_from_floor(FloorPoint point) const;

  PictureSize size() const { return solution_.lens.size; }
  const PlaneSolution& solution() const { return solution_; }
  double misfit() const { return solution_.misfit; }
  // The typical residual of a pair, in units of a careful click's error.
  double misfit_in_clicks() const;
  // How much floor a pixel spans at the furthest pair.
  double coarsest_pair_m_per_px() const;
  // The enabled pairs, with pixels for `size()`.
  const std::vector<PlanePairs>& planes() const { return planes_; }
  // Both return an index into `planes()`. The main plane is the unnamed floor, or else the one with
  // the most pairs.
  std::size_t plane_at(Pixel pixel) const;
  std::size_t main_plane() const;

 private:
  std::optional<FloorPoint> on_plane(std::size_t plane, Pixel pixel) const;

  std::vector<PlanePairs> planes_;
  std::vector<std::vector<Pixel>> outlines_;
  PlaneSolution solution_;
};

// Pairs whose misfit is less than so many clicks' error agree well enough.
constexpr double kCarelessClicks = 3;

// Fits at the picture size that the pairs were clicked on. None if they determine no projection.
std::optional<FloorFit> try_fit(const Calibration& calibration);

}  // namespace floortrace
