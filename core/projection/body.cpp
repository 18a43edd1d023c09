#include "core/projection/body.h"

#include <algorithm>
#include <array>
#include <map>

#include "core/base/statistics.h"
#include "core/projection/least_squares.h"

namespace floortrace {
namespace {

// A level circle about the body, in statures.
struct Ring {
  double radius = 0;
  double height = 0;
};

constexpr Ring kFeet{0.07, 0};
constexpr Ring kShoulders{0.128, 0.82};
constexpr Ring kCrown{0.047, 1};

std::optional<Box> box_of(Ring ring, const CameraModel& camera, FloorPoint place,
                          const Build& build) {
  const double radius_m = ring.radius * build.stature_m;
  const double above_m = ring.height * build.stature_m;
  const std::optional<Pixel> centre = camera.see(place, above_m);
  // A short step, so that perspective does not distort it.
  constexpr double kStep = 0.01;
  const std::optional<Pixel> along_x = camera.see({place.x + kStep * radius_m, place.y}, above_m);
  const std::optional<Pixel> along_y = camera.see({place.x, place.y + kStep * radius_m}, above_m);
  if (!centre || !along_x || !along_y) return std::nullopt;
  const auto across = [&](double Pixel::*axis) {
    return 2 / kStep *
           std::sqrt(square(*along_x.*axis - *centre.*axis) +
                     square(*along_y.*axis - *centre.*axis));
  };
  // From above, girth shows both ways; from the side, hardly at all in the height.
  const double depth_girth = camera.pose().is_overhead() ? build.girth : 1;
  return Box::around(*centre, build.girth * across(&Pixel::x), depth_girth * across(&Pixel::y));
}

Box united(const Box& a, const Box& b) {
  const double left = std::min(a.left, b.left);
  const double top = std::min(a.top, b.top);
  return {left, top, std::max(a.right(), b.right()) - left, std::max(a.bottom(), b.bottom()) - top};
}

// Along one axis of the picture.
struct Extent {
  double start = 0;
  double length = 0;
};

// Where the foot is in `seen`, if it lies there as `foot` does in `expected`.
double place_in(Extent seen, Extent expected, double foot, bool is_start_unseen,
                bool is_end_unseen) {
  const double missing = std::max(0.0, expected.length - seen.length);
  if (is_start_unseen != is_end_unseen) {
    seen.start -= is_start_unseen ? missing : 0;
    seen.length += missing;
  }
  return seen.start + seen.length * (foot - expected.start) / expected.length;
}

// The vector from a guess at the foot to where the box then puts the foot.
std::optional<Pixel> miss_at(Pixel foot, const CameraModel& camera, const Box& box,
                             const Build& build, CutSides unseen) {
  const std::optional<Silhouette> body = silhouette_at(camera, foot, build);
  if (!body) return std::nullopt;
  const Box& whole = body->whole;
  const bool lacks_legs = unseen.bottom && box.bottom() < foot.y;
  const Box& across = lacks_legs ? body->above_hips : whole;
  return Pixel{place_in({box.left, box.width}, {across.left, across.width}, foot.x, unseen.left,
                        unseen.right) -
                   foot.x,
               place_in({box.top, box.height}, {whole.top, whole.height}, foot.y, unseen.top,
                        unseen.bottom) -
                   foot.y};
}

Pixel side_nearest_to(const CameraModel& camera, const Box& box) {
  const Pixel centre = box.centre();
  if (camera.pose().is_overhead()) return centre;
  const std::array<Pixel, 4> sides{
      {box.foot(), {centre.x, box.top}, {box.left, centre.y}, {box.right(), centre.y}}};
  return std::ranges::max(sides, {}, [&](Pixel side) {
    return (camera.nearness_at(side) - camera.nearness_at(centre)) / distance(side, centre);
  });
}

}  // namespace

std::optional<Silhouette> silhouette_at(const CameraModel& camera, Pixel foot, const Build& build) {
  const std::optional<FloorPoint> place = camera.floor_at(foot);
  if (!place) return std::nullopt;
  const std::optional<Box> feet = box_of(kFeet, camera, *place, build);
  const std::optional<Box> shoulders = box_of(kShoulders, camera, *place, build);
  const std::optional<Box> crown = box_of(kCrown, camera, *place, build);
  if (!feet || !shoulders || !crown) return std::nullopt;
  const Box above_hips = united(united(*shoulders, *crown), blend(*feet, *shoulders, 0.6));
  return Silhouette{united(above_hips, *feet), above_hips};
}

std::optional<Pixel> foot_in(const CameraModel& camera, const Box& box, const Build& build,
                             CutSides unseen, std::optional<Pixel> start) {
  constexpr int kMostSteps = 8;
  constexpr double kProbePx = 0.25;
  const double near_enough_px = start ? 0 : 0.002 * box.height;
  Pixel foot = start ? *start : side_nearest_to(camera, box);
  // Newton's method.
  for (int step = 0; step < (start ? 1 : kMostSteps); ++step) {
    const std::optional<Pixel> miss = miss_at(foot, camera, box, build, unseen);
    if (miss && distance(*miss, {}) < near_enough_px) return foot;
    const std::optional<Pixel> right =
        miss_at({foot.x + kProbePx, foot.y}, camera, box, build, unseen);
    const std::optional<Pixel> below =
        miss_at({foot.x, foot.y + kProbePx}, camera, box, build, unseen);
    if (!miss || !right || !below) return std::nullopt;
    const Affine slope{.xx = right->x - miss->x,
                       .xy = below->x - miss->x,
                       .yx = right->y - miss->y,
                       .yy = below->y - miss->y};
    const Pixel back = slope.inverse()(*miss);
    foot = {foot.x - kProbePx * back.x, foot.y - kProbePx * back.y};
  }
  return start && std::isfinite(foot.x + foot.y) ? std::optional(foot) : std::nullopt;
}

std::optional<SizeRatios> size_ratios(const CameraModel& camera, const Box& box, const Build& build,
                                      std::optional<Pixel> start) {
  const std::optional<Pixel> foot = foot_in(camera, box, build, {}, start);
  const std::optional<Silhouette> body = foot ? silhouette_at(camera, *foot, build) : std::nullopt;
  if (!body) return std::nullopt;
  return SizeRatios{std::log(box.height / body->whole.height),
                    std::log(box.width / body->whole.width)};
}

std::vector<Box> spread_over_picture(const std::vector<Box>& boxes, PictureSize size) {
  constexpr std::size_t kMostLookedAt = 20000;
  constexpr double kCellsASide = 16;
  std::map<std::pair<int, int>, std::vector<Box>> cells;
  for (std::size_t i = 0; i < boxes.size(); i += boxes.size() / kMostLookedAt + 1) {
    const Box& box = boxes[i];
    if (cut_sides(box, size).any() || box.width < 2 || box.height < 2 ||
        clipped(box, size).area() < 0.9 * box.area())
      continue;
    cells[{static_cast<int>(kCellsASide * box.centre().x / size.width),
           static_cast<int>(kCellsASide * box.bottom() / size.height)}]
        .push_back(box);
  }
  std::vector<Box> typical;
  typical.reserve(cells.size());
  for (auto& [cell, own] : cells) {
    const auto middle = own.begin() + std::ssize(own) / 2;
    std::ranges::nth_element(own, middle, {}, &Box::height);
    typical.push_back(*middle);
  }
  return typical;
}

void add_size_residuals(const CameraModel& camera, const Build& build,
                        const std::vector<Box>& boxes,
                        const std::vector<std::optional<Pixel>>& feet, std::vector<double>& out) {
  constexpr double kHeightSpread = 0.06;
  constexpr double kWidthSpread = 0.2;
  // The same few people are in many of the boxes.
  constexpr double kMostIndependent = 30;
  constexpr SizeRatios kUnexplained{1, 1};
  const double weight =
      std::sqrt(std::min(1.0, kMostIndependent / static_cast<double>(boxes.size())));
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    const SizeRatios ratios =
        feet[i] ? size_ratios(camera, boxes[i], build, feet[i]).value_or(kUnexplained)
                : kUnexplained;
    out.push_back(weight * cauchy_residual(ratios.log_height / kHeightSpread));
    out.push_back(weight * cauchy_residual(ratios.log_width / kWidthSpread));
  }
}

std::vector<std::optional<Pixel>> feet_in(const CameraModel& camera, const std::vector<Box>& boxes,
                                          const Build& build) {
  std::vector<std::optional<Pixel>> feet(boxes.size());
  std::ranges::transform(boxes, feet.begin(),
                         [&](const Box& box) { return foot_in(camera, box, build); });
  return feet;
}

}  // namespace floortrace
