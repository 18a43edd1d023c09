#include "core/projection/plane_solver.h"

#include <algorithm>

#include <opencv2/core.hpp>

#include "core/base/statistics.h"
#include "core/projection/least_squares.h"

namespace floortrace {
namespace {

constexpr double kPriceOfATerm = 3;
// What lenses are like: the spread of k1, of k2 about that of an equidistant lens, and of the
// centre's x and y. Fisheyes lie in the long tail of the first.
constexpr std::array kLensSpread{0.25, 0.08, 0.15, 0.15};

FloorPoint mean_floor_point(const std::vector<PointPair>& pairs) {
  FloorPoint sum;
  for (const PointPair& pair : pairs) sum = {sum.x + pair.floor.x, sum.y + pair.floor.y};
  return {sum.x / static_cast<double>(pairs.size()), sum.y / static_cast<double>(pairs.size())};
}

// Two directions at right angles to a ray, and to each other.
std::array<cv::Vec3d, 2> sides_of(const cv::Vec3d& ray) {
  const cv::Vec3d side = cv::normalize(
      ray.cross(std::abs(ray[0]) < std::abs(ray[1]) + std::abs(ray[2]) ? cv::Vec3d(1, 0, 0)
                                                                       : cv::Vec3d(0, 1, 0)));
  return {side, cv::normalize(ray.cross(side))};
}

// The terms are eight for each plane's homography, then the first few of the lens's.
class PlaneProblem {
 public:
  PlaneProblem(const std::vector<PlanePairs>& planes, PictureSize size)
      : planes_(planes), size_(size), origin_(mean_floor_point(planes.front().pairs)) {
    for (const PointPair& pair : planes.front().pairs)
      reach_m_ = std::max(reach_m_, distance(pair.floor, origin_));
  }

  PictureSize size() const { return size_; }
  FloorPoint origin() const { return origin_; }
  std::size_t homography_terms() const { return 8 * planes_.size(); }

  Lens lens_of(std::span<const double> terms) const {
    const auto term = [&](std::size_t i) {
      return homography_terms() + i < terms.size() ? terms[homography_terms() + i] : 0;
    };
    Lens lens = Lens::equidistant(size_, term(0));
    lens.k2 += term(1) * (1 + 2 * square(lens.k1));
    lens.centre = {term(2), term(3)};
    return lens;
  }

  Homography homography_of(std::span<const double> terms, std::size_t plane) const {
    const std::span<const double> h = terms.subspan(8 * plane);
    return {h[0] / reach_m_, h[1] / reach_m_, h[2], h[3] / reach_m_, h[4] / reach_m_, h[5],
            h[6] / reach_m_, h[7] / reach_m_, 1};
  }

  // The homographies' terms for a given lens, by the direct linear transform.
  std::vector<double> first_guess(const Lens& lens) const {
    std::vector<double> terms;
    for (const PlanePairs& plane : planes_) {
      cv::Mat_<double> equations(0, 9);
      for (const PointPair& pair : plane.pairs) {
        const cv::Vec3d floor((pair.floor.x - origin_.x) / reach_m_,
                              (pair.floor.y - origin_.y) / reach_m_, 1);
        const cv::Vec3d ray = cv::normalize(cv::Vec3d(lens.ray_at(pair.pixel).data()));
        for (const cv::Vec3d& across : sides_of(ray))
          equations.push_back(cv::Mat((across * floor.t()).reshape<1, 9>()));
      }
      cv::Mat_<double> homography;
      cv::SVD::solveZ(equations, homography);
      for (int i = 0; i < 8; ++i) terms.push_back(homography(i) / homography(8));
    }
    return terms;
  }

  void operator()(std::span<const double> terms, std::vector<double>& out) const {
    const Lens lens = lens_of(terms);
    for (std::size_t plane = 0; plane < planes_.size(); ++plane) {
      const Homography homography = homography_of(terms, plane);
      for (const PointPair& pair : planes_[plane].pairs)
        add_pair_miss(homography, lens, pair.pixel,
                      {pair.floor.x - origin_.x, pair.floor.y - origin_.y}, out);
    }
    for (std::size_t i = 0; homography_terms() + i < terms.size(); ++i) {
      const double surprise = terms[homography_terms() + i] / kLensSpread[i];
      out.push_back(i == 0 ? cauchy_residual(surprise) : surprise);
    }
  }

  bool holds_at_all_pairs(const Lens& lens) const {
    return std::ranges::all_of(planes_, [&](const PlanePairs& plane) {
      return std::ranges::all_of(plane.pairs,
                                 [&](const PointPair& pair) { return lens.holds_at(pair.pixel); });
    });
  }

  int spare_equations() const {
    int spare = 0;
    for (const PlanePairs& plane : planes_) spare += 2 * static_cast<int>(plane.pairs.size()) - 8;
    return spare;
  }

 private:
  const std::vector<PlanePairs>& planes_;
  PictureSize size_;
  FloorPoint origin_;
  double reach_m_ = 0;  // The terms are for a floor in this unit, which keeps them near 1.
};

// A fisheye is too far from no lens for a local search to find. Replaces `terms`, which have k1
// last, if some fisheye fits far better. Returns their cost.
double try_fisheyes(const PlaneProblem& problem, std::vector<double>& terms, double cost) {
  constexpr double kFarBetter = 4;
  std::vector<double> likeliest;
  double least = INFINITY;
  for (const double k1 : kFisheyeBends) {
    std::vector<double> guess = problem.first_guess(Lens::equidistant(problem.size(), k1));
    guess.push_back(k1);
    if (const double own = sum_of_squares(guess, problem); own < least)
      std::tie(least, likeliest) = std::pair(own, guess);
  }
  if (!(least < cost) || (least = minimise(likeliest, problem)) * kFarBetter > cost) return cost;
  terms = likeliest;
  return least;
}

// Tries no lens, then more and more lens terms. A term is kept only if it explains more than chance
// would, at the noise of these pairs' clicks, but no less noise than that of careful clicks.
std::vector<double> best_terms(const PlaneProblem& problem, bool allow_lens) {
  constexpr int kSpareEquations = 4;
  std::vector<double> terms = problem.first_guess({problem.size()});
  double least = minimise(terms, problem);
  std::vector<double> best = terms;
  for (const int lens_terms : {1, 2, 4}) {
    const int spare = problem.spare_equations() - lens_terms;
    // With so little left to explain, no term could pay its price.
    if (!allow_lens || spare < kSpareEquations || least < kPriceOfATerm) break;
    terms.resize(problem.homography_terms() + lens_terms, 0);
    double cost = minimise(terms, problem);
    if (lens_terms == 1 && cost > 2 * spare) cost = try_fisheyes(problem, terms, cost);
    const double noise = std::max(1.0, cost / spare);
    if ((least - cost) / noise > kPriceOfATerm * static_cast<double>(terms.size() - best.size()) &&
        problem.holds_at_all_pairs(problem.lens_of(terms)))
      std::tie(least, best) = std::pair(cost, terms);
  }
  return best;
}

Homography to_array(const cv::Matx33d& matrix) {
  Homography values;
  std::copy_n(matrix.val, values.size(), values.begin());
  return values;
}

}  // namespace

void add_pair_miss(const Homography& image_from_floor, const Lens& lens, Pixel pixel,
                   FloorPoint floor, std::vector<double>& out) {
  constexpr double kClickErrorPx = 1;
  constexpr double kClickErrorM = 0.02;
  // Rays are compared where they meet a plane at right angles to the clicked one.
  const cv::Vec3d clicked = cv::normalize(cv::Vec3d(lens.ray_at(pixel).data()));
  const auto aside = [&clicked, sides = sides_of(clicked)](const Ray& ray) {
    const cv::Vec3d direction(ray.data());
    return cv::Vec2d(direction.dot(sides[0]), direction.dot(sides[1])) / direction.dot(clicked);
  };
  const auto from_floor = [&](double dx, double dy) {
    return aside(apply(image_from_floor, floor.x + dx, floor.y + dy));
  };
  const cv::Vec2d miss = from_floor(0, 0);
  // A short step gives the slope, which does not depend on how the floor's axes are turned.
  constexpr double kStep = 0.01;
  cv::Matx22d spread = cv::Matx22d::zeros();
  for (const cv::Vec2d& slip : {(from_floor(kStep * kClickErrorM, 0) - miss) / kStep,
                                (from_floor(0, kStep * kClickErrorM) - miss) / kStep,
                                aside(lens.ray_at({pixel.x + kClickErrorPx, pixel.y})),
                                aside(lens.ray_at({pixel.x, pixel.y + kClickErrorPx}))}) {
    spread += slip * slip.t();
  }
  const double lean = spread(0, 1) / spread(0, 0);
  out.push_back(miss[0] / std::sqrt(spread(0, 0)));
  out.push_back((miss[1] - lean * miss[0]) / std::sqrt(spread(1, 1) - lean * spread(0, 1)));
}

PlaneSolution solve_planes(const std::vector<PlanePairs>& planes, PictureSize size,
                           bool allow_lens) {
  const PlaneProblem problem(planes, size);
  const std::vector<double> terms = best_terms(problem, allow_lens);
  PlaneSolution solution{.lens = problem.lens_of(terms), .origin = problem.origin()};
  solution.misfit = sum_of_squares(terms, problem) +
                    kPriceOfATerm * static_cast<double>(terms.size() - problem.homography_terms());
  solution.spare_equations = problem.spare_equations();
  for (std::size_t plane = 0; plane < planes.size(); ++plane) {
    cv::Matx33d h(problem.homography_of(terms, plane).data());
    const auto is_in_front = [&](const PointPair& pair) {
      const cv::Vec3d floor(pair.floor.x - solution.origin.x, pair.floor.y - solution.origin.y, 1);
      const cv::Vec3d ray(solution.lens.ray_at(pair.pixel).data());
      return (h * floor).dot(ray) > 0;
    };
    if (!is_in_front(planes[plane].pairs.front())) h = -h;
    if (!std::ranges::all_of(planes[plane].pairs, is_in_front) || !cv::checkRange(h)) {
      throw CalibrationError(worded(
          "no camera could see the point pairs as they are given: two of them are probably mixed "
          "up"));
    }
    solution.image_from_floor.push_back(to_array(h));
    solution.floor_from_image.push_back(to_array(h.inv()));
  }
  return solution;
}

}  // namespace floortrace
