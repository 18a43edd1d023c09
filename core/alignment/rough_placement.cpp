#include "core/alignment/rough_placement.h"

#include <algorithm>

#include <Eigen/Cholesky>
#include <Eigen/SVD>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

FloorPoint turned_by(const Affine& map, FloorPoint way) {
  return {map.xx * way.x + map.xy * way.y, map.yx * way.x + map.yy * way.y};
}

std::vector<WalkPoint> evenly_from(const std::vector<WalkPoint>& points, std::size_t count) {
  if (points.size() <= count) return points;
  std::vector<WalkPoint> some(count);
  for (std::size_t i = 0; i < count; ++i)
    some[i] = points[(2 * i + 1) * points.size() / (2 * count)];
  return some;
}

std::vector<WalkPoint> striding_among(std::vector<WalkPoint> points) {
  constexpr double kShortestM = 0.9;
  std::erase_if(points,
                [](const WalkPoint& each) { return distance(each.stride, {}) < kShortestM; });
  return points;
}

// The turn and shift that lay the one stride on the other.
RoughPlacement guess_from(const WalkPoint& own, const WalkPoint& theirs) {
  const double angle =
      std::atan2(theirs.stride.y, theirs.stride.x) - std::atan2(own.stride.y, own.stride.x);
  Affine map{
      .xx = std::cos(angle), .xy = -std::sin(angle), .yx = std::sin(angle), .yy = std::cos(angle)};
  const FloorPoint origin = theirs.point - turned_by(map, own.point);
  map.tx = origin.x;
  map.ty = origin.y;
  return {map, theirs.time_s - own.time_s};
}

// A point scores for a placement if it matches a reference point, and against it if the reference
// covers it but has no match.
double score_of(const RoughPlacement& placement, const std::vector<WalkPoint>& points,
                const Walks& reference, double tolerance_m) {
  constexpr double kPriceOfAMiss = 0.2;
  double score = 0;
  for (const WalkPoint& each : points) {
    const WalkPoint placed = placement(each);
    if (!reference.covers(placed)) continue;
    const std::optional<Walks::Match> match = reference.nearest(placed, tolerance_m);
    score += (match ? square(std::max(0.0, 1 - match->cost)) : 0) - kPriceOfAMiss;
  }
  return score / static_cast<double>(points.size());
}

// One step of iterative closest points, with any linear map and a shift in time.
void improve(RoughPlacement& placement, const std::vector<WalkPoint>& points,
             const Walks& reference, double tolerance_m) {
  using Vector7d = Eigen::Matrix<double, 7, 1>;
  const FloorPoint centre = points[points.size() / 2].point;
  Eigen::Matrix<double, 7, 7> normal = Vector7d(2, 2, 0.1, 2, 2, 0.1, 0.5).asDiagonal();
  Vector7d moment = Vector7d::Zero();
  for (const WalkPoint& each : points) {
    const WalkPoint placed = placement(each);
    const std::optional<Walks::Match> match = reference.nearest(placed, tolerance_m);
    if (!match || match->cost > 1) continue;
    const FloorPoint from = each.point - centre;
    const FloorPoint miss = match->found.point - placed.point;
    const Eigen::Matrix<double, 2, 7> slope{{from.x, from.y, 1, 0, 0, 0, -match->found.velocity.x},
                                            {0, 0, 0, from.x, from.y, 1, -match->found.velocity.y}};
    const double weight = square(1 - match->cost);
    normal += weight * slope.transpose() * slope;
    moment += weight * slope.transpose() * Eigen::Vector2d(miss.x, miss.y);
  }
  const Vector7d step = normal.ldlt().solve(moment);
  Affine& map = placement.reference_from_own;
  map = {map.xx + step[0],
         map.xy + step[1],
         map.tx + step[2] - step[0] * centre.x - step[1] * centre.y,
         map.yx + step[3],
         map.yy + step[4],
         map.ty + step[5] - step[3] * centre.x - step[4] * centre.y};
  placement.shift_s += step[6];
}

bool keeps_metres(const Affine& map) {
  const Eigen::Vector2d stretches =
      Eigen::Matrix2d{{map.xx, map.xy}, {map.yx, map.yy}}.jacobiSvd().singularValues();
  return map.determinant() > 0 && stretches[0] < 2.5 && stretches[1] > 0.4;
}

void keep_best(std::vector<RoughPlacement>& placements, std::size_t count) {
  std::ranges::stable_sort(placements, std::greater(), &RoughPlacement::score);
  placements.resize(std::min(count, placements.size()));
}

std::vector<RoughPlacement> best_guesses(const std::vector<WalkPoint>& own, const Walks& reference,
                                         double most_shift_s, const Monitor& monitor) {
  constexpr std::size_t kStridesTried = 40;
  constexpr std::size_t kMostGuessesEach = 6000;
  constexpr std::size_t kKeptOfEach = 12;
  const std::vector<WalkPoint> theirs = striding_among(reference.points());
  std::vector<RoughPlacement> best;
  for (const WalkPoint& stride : evenly_from(striding_among(own), kStridesTried)) {
    monitor.throw_if_stopped();
    // A guess is good only near its own stride.
    std::vector<WalkPoint> near = own;
    std::erase_if(near,
                  [&](const WalkPoint& each) { return distance(each.point, stride.point) > 3; });
    near = evenly_from(near, 40);
    std::vector<WalkPoint> alike;
    std::ranges::copy_if(theirs, std::back_inserter(alike), [&](const WalkPoint& each) {
      return std::abs(each.time_s - stride.time_s) <= most_shift_s &&
             std::abs(std::log(distance(each.stride, {}) / distance(stride.stride, {}))) < 0.45;
    });
    std::vector<RoughPlacement> guesses;
    for (const WalkPoint& each : evenly_from(alike, kMostGuessesEach)) {
      RoughPlacement& guess = guesses.emplace_back(guess_from(stride, each));
      guess.score = score_of(guess, near, reference, 1.1);
    }
    keep_best(guesses, kKeptOfEach);
    for (RoughPlacement& guess : guesses) improve(guess, near, reference, 1.1);
    std::ranges::copy(guesses, std::back_inserter(best));
  }
  return best;
}

bool are_alike(const RoughPlacement& a, const RoughPlacement& b,
               const std::vector<WalkPoint>& points) {
  std::vector<double> apart_m(points.size());
  std::ranges::transform(points, apart_m.begin(), [&](const WalkPoint& each) {
    return distance(a(each.point), b(each.point));
  });
  return std::abs(a.shift_s - b.shift_s) < 1.5 && quantile(apart_m, 0.3) < 1.5;
}

}  // namespace

FloorPoint RoughPlacement::operator()(FloorPoint point) const {
  return turned_by(reference_from_own, point) +
         FloorPoint{reference_from_own.tx, reference_from_own.ty};
}

WalkPoint RoughPlacement::operator()(WalkPoint point) const {
  point.time_s += shift_s;
  point.point = (*this)(point.point);
  point.velocity = turned_by(reference_from_own, point.velocity);
  return point;
}

std::optional<RoughPlacement> place_roughly(const Walks& own, const Walks& reference,
                                            double most_shift_s, const Monitor& monitor) {
  constexpr double kClearLead = 1.5;
  const std::vector<WalkPoint> moving = own.sample(4000, true);
  std::vector<RoughPlacement> placements = best_guesses(moving, reference, most_shift_s, monitor);
  // Refine the best hypotheses twice, the second time on more points.
  for (const auto& [kept, point_count] : {std::pair(100, 150), std::pair(100, 500)}) {
    const std::vector<WalkPoint> points = evenly_from(moving, point_count);
    for (RoughPlacement& placement : placements) {
      monitor.throw_if_stopped();
      for (const double tolerance_m : {1.3, 1.2, 1.1, 1.0, 0.9, 0.8})
        improve(placement, points, reference, tolerance_m);
      placement.score = keeps_metres(placement.reference_from_own)
                            ? score_of(placement, points, reference, 0.8)
                            : -1;
    }
    keep_best(placements, kept);
  }
  if (placements.empty() || placements.front().score <= 0) return std::nullopt;
  const RoughPlacement& best = placements.front();
  const std::vector<WalkPoint> some = evenly_from(moving, 50);
  const auto rival = std::ranges::find_if(
      placements, [&](const RoughPlacement& each) { return !are_alike(best, each, some); });
  return rival == placements.end() || best.score > kClearLead * rival->score ? std::optional(best)
                                                                             : std::nullopt;
}

}  // namespace floortrace
