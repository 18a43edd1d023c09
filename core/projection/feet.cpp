#include "core/projection/feet.h"

#include <algorithm>

#include <opencv2/core.hpp>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

// A box shorter than this share of the usual height has lost its legs behind something.
constexpr double kHiddenLegsShare = 0.75;
// How much people's heights differ.
constexpr double kHeightSpread = 0.1;
constexpr double kWidthPerHeight = 0.35;

}  // namespace

FootLocator::FootLocator(const Projection& projection, const std::vector<Box>& seen,
                         const FootOptions& options)
    : projection_(&projection),
      options_(options),
      heights_(learn_heights(seen, projection.fit().size())) {}

std::optional<FootLocator::Heights> FootLocator::learn_heights(const std::vector<Box>& seen,
                                                               PictureSize size) {
  constexpr std::size_t kEnoughBoxes = 30;
  std::vector<Box> whole;
  std::ranges::copy_if(seen, std::back_inserter(whole),
                       [size](const Box& box) { return !cut_sides(box, size).any(); });
  if (whole.size() < kEnoughBoxes) return std::nullopt;

  // Reweighted least squares on the relative error, so that half-hidden people have little say.
  std::optional<Heights> heights;
  for (int round = 0; round < 6; ++round) {
    // Slopes stay near zero along a direction in which nobody walked.
    cv::Matx33d normal = cv::Matx33d::diag({0, 1, 1});
    cv::Vec3d moment;
    for (const Box& box : whole) {
      const cv::Vec3d terms = cv::Vec3d(1, box.foot().x, box.foot().y) / box.height;
      const double error = heights ? heights->at(box.foot()) / box.height - 1 : 0;
      const double weight = 1 / (1 + square(error / kHeightSpread));
      normal += weight * terms * terms.t();
      moment += weight * terms;
    }
    const cv::Vec3d solved = normal.solve(moment, cv::DECOMP_SVD);
    heights = Heights{solved[0], solved[1], solved[2]};
  }
  return heights;
}

std::optional<double> FootLocator::height_under(Pixel head) const {
  // From a camera at head height all heads are level, and say nothing of distance.
  constexpr double kSteepestSlope = 0.8;
  if (!heights_ || heights_->per_y > kSteepestSlope) return std::nullopt;
  return heights_->at(head) / (1 - heights_->per_y);
}

std::optional<FloorEstimate> FootLocator::locate(const Box& box) const {
  const CutSides cut = cut_sides(box, projection_->fit().size());
  Pixel foot = box.foot();
  double spread_x = options_.noise * box.height;
  double spread_y = options_.noise * box.height;

  const bool is_short = heights_ && !cut.top && box.height < kHiddenLegsShare * heights_->at(foot);
  if (cut.bottom || is_short) {
    const std::optional<double> height = cut.top ? std::nullopt : height_under({foot.x, box.top});
    const double hidden = height ? std::max(0.0, *height - box.height) : 0;
    // At the edge the feet are surely further down; a short box may also be a child.
    foot.y += cut.bottom ? hidden : hidden / 2;
    spread_y = height ? std::hypot(kHeightSpread * *height, cut.bottom ? 0 : hidden / 2)
                      : 0.4 * box.height;
  }
  if (cut.left || cut.right) {
    const double hidden = std::max(0.0, kWidthPerHeight * box.height - box.width);
    foot.x += (cut.left ? -hidden : hidden) / 2;
    spread_x = std::hypot(2 * spread_x, hidden / 2);
    spread_y *= 1.5;
  }

  const std::optional<FloorPoint> point = projection_->floor_from_image(foot);
  const std::optional<FloorJacobian> jacobian = projection_->fit().jacobian(foot);
  if (!point || !jacobian) return std::nullopt;
  const FloorPoint u{jacobian->per_x.x * spread_x, jacobian->per_x.y * spread_x};
  const FloorPoint v{jacobian->per_y.x * spread_y, jacobian->per_y.y * spread_y};
  const double everywhere = square(options_.floor_noise_m);
  return FloorEstimate{*point,
                       {u.x * u.x + v.x * v.x + everywhere, u.x * u.y + v.x * v.y,
                        u.y * u.y + v.y * v.y + everywhere}};
}

}  // namespace floortrace
