#include "core/projection/plane_solver.h"

#include <algorithm>

#include <opencv2/calib3d.hpp>
#include <opencv2/core.hpp>

#include "core/projection/least_squares.h"

namespace floortrace {
namespace {

constexpr double kPriceOfATerm = 3;
// What lenses are like: the spread of k1, k2 and the centre's x and y about zero.
constexpr std::array kLensSpread{0.25, 0.08, 0.15, 0.15};

FloorPoint mean_floor_point(const std::vector<PointPair>& pairs) {
  FloorPoint sum;
  for (const PointPair& pair : pairs) sum = {sum.x + pair.floor.x, sum.y + pair.floor.y};
  return {sum.x / static_cast<double>(pairs.size()), sum.y / static_cast<double>(pairs.size())};
}

// The terms are eight for each plane's homography, then the first few of the lens's.
class PlaneProblem {
 public:
  PlaneProblem(const std::vector<PlanePairs>& planes, PictureSize size)
      : planes_(planes), size_(size), origin_(mean_floor_point(planes.front().pairs)) {
    for (const PointPair& pair : planes.front().pairs)
      reach_m_ = std::max(reach_m_, distance(pair.floor, origin_));
  }

  FloorPoint origin() const { return origin_; }
  std::size_t homography_terms() const { return 8 * planes_.size(); }

  Lens lens_of(std::span<const double> terms) const {
    const auto term = [&](std::size_t i) {
      return homography_terms() + i < terms.size() ? terms[homography_terms() + i] : 0;
    };
    return {size_, term(0), term(1), {term(2), term(3)}};
  }

  Homography homography_of(std::span<const double> terms, std::size_t plane) const {
    const std::span<const double> h = terms.subspan(8 * plane);
    return {h[0] / reach_m_, h[1] / reach_m_, h[2], h[3] / reach_m_, h[4] / reach_m_, h[5],
            h[6] / reach_m_, h[7] / reach_m_, 1};
  }

  std::vector<double> first_guess() const {
    std::vector<double> terms;
    for (const PlanePairs& plane : planes_) {
      std::vector<cv::Point2d> floor;
      std::vector<cv::Point2d> straight;
      for (const PointPair& pair : plane.pairs) {
        const Pixel pixel = Lens{size_}.straighten(pair.pixel);
        floor.emplace_back((pair.floor.x - origin_.x) / reach_m_,
                           (pair.floor.y - origin_.y) / reach_m_);
        straight.emplace_back(pixel.x, pixel.y);
      }
      const cv::Mat_<double> homography = cv::findHomography(floor, straight);
      if (homography.empty())
        throw CalibrationError(
            worded("the point pairs fix no projection: they are collinear or repeated"));
      std::copy_n(homography.begin(), 8, std::back_inserter(terms));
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
    for (std::size_t i = homography_terms(); i < terms.size(); ++i)
      out.push_back(terms[i] / kLensSpread[i - homography_terms()]);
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

// Tries no lens, then more and more lens terms. A term is kept only if it explains more than chance
// would, at the noise of these pairs' clicks, but no less noise than that of careful clicks.
std::vector<double> best_terms(const PlaneProblem& problem, bool allow_lens) {
  constexpr int kSpareEquations = 4;
  std::vector<double> terms = problem.first_guess();
  double least = minimise(terms, problem);
  std::vector<double> best = terms;
  for (const int lens_terms : {1, 2, 4}) {
    const int spare = problem.spare_equations() - lens_terms;
    // With so little left to explain, no term could pay its price.
    if (!allow_lens || spare < kSpareEquations || least < kPriceOfATerm) break;
    terms.resize(problem.homography_terms() + lens_terms, 0);
    const double cost = minimise(terms, problem);
    const double noise = std::max(1.0, cost / spare);
    if ((least - cost) / noise > kPriceOfATerm * static_cast<double>(terms.size() - best.size()) &&
        problem.lens_of(terms).is_one_to_one())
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
  const auto from_floor = [&](double dx, double dy) {
    const auto [x, y, w] = apply(image_from_floor, floor.x + dx, floor.y + dy);
    return cv::Vec2d(x / w, y / w);
  };
  const auto from_picture = [&](double dx, double dy) {
    const Pixel straight = lens.straighten({pixel.x + dx, pixel.y + dy});
    return cv::Vec2d(straight.x, straight.y);
  };
  const cv::Vec2d projected = from_floor(0, 0);
  const cv::Vec2d clicked = from_picture(0, 0);
  cv::Matx22d spread = cv::Matx22d::zeros();
  for (const cv::Vec2d& slip :
       {from_floor(kClickErrorM, 0) - projected, from_floor(0, kClickErrorM) - projected,
        from_picture(kClickErrorPx, 0) - clicked, from_picture(0, kClickErrorPx) - clicked}) {
    spread += slip * slip.t();
  }
  const cv::Vec2d miss = projected - clicked;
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
      return (h * cv::Vec3d(pair.floor.x - solution.origin.x, pair.floor.y - solution.origin.y,
                            1))[2] > 0;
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
