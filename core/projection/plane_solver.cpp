#include "core/projection/plane_solver.h"

#include <algorithm>

#include <opencv2/calib3d.hpp>
#include <opencv2/core.hpp>

namespace floortrace {
namespace {

constexpr double kClickErrorPx = 1;
constexpr double kClickErrorM = 0.02;
constexpr double kPriceOfATerm = 3;
// What lenses are like: the spread of k1, k2 and the centre's x and y about zero.
constexpr std::array kLensSpread{0.25, 0.08, 0.15, 0.15};

// The parameters are eight for each plane's homography, then the first few of the lens's.
class Problem : public cv::LMSolver::Callback {
 public:
  Problem(const std::vector<PlanePairs>& planes, PictureSize size, FloorPoint origin)
      : planes_(planes), size_(size), origin_(origin) {}

  int homography_terms() const { return 8 * static_cast<int>(planes_.size()); }

  Lens lens_of(const cv::Mat_<double>& x) const {
    const auto term = [&](int i) {
      return homography_terms() + i < x.rows ? x(homography_terms() + i) : 0;
    };
    return {size_, term(0), term(1), {term(2), term(3)}};
  }

  static cv::Matx33d homography_of(const cv::Mat_<double>& x, int plane) {
    const double* h = &x(8 * plane);
    return {h[0], h[1], h[2], h[3], h[4], h[5], h[6], h[7], 1};
  }

  cv::Mat_<double> first_guess() const {
    cv::Mat_<double> x;
    for (const PlanePairs& plane : planes_) {
      std::vector<cv::Point2d> floor;
      std::vector<cv::Point2d> straight;
      for (const PointPair& pair : plane.pairs) {
        const Pixel pixel = Lens{size_}.straighten(pair.pixel);
        floor.emplace_back(pair.floor.x - origin_.x, pair.floor.y - origin_.y);
        straight.emplace_back(pixel.x, pixel.y);
      }
      const cv::Mat homography = cv::findHomography(floor, straight);
      if (homography.empty())
        throw CalibrationError(
            worded("the point pairs fix no projection: they are collinear or repeated"));
      x.push_back(homography.reshape(1, 9).rowRange(0, 8));
    }
    return x;
  }

  // Each miss is divided by what a slip of the hand, in the picture and on the floor, would cause.
  cv::Mat_<double> residuals(const cv::Mat_<double>& x) const {
    const Lens lens = lens_of(x);
    std::vector<double> values;
    for (int plane = 0; plane < std::ssize(planes_); ++plane) {
      const cv::Matx33d h = homography_of(x, plane);
      for (const PointPair& pair : planes_[plane].pairs) {
        const auto from_floor = [&](double dx, double dy) {
          const cv::Vec3d p =
              h * cv::Vec3d(pair.floor.x - origin_.x + dx, pair.floor.y - origin_.y + dy, 1);
          return cv::Vec2d(p[0] / p[2], p[1] / p[2]);
        };
        const auto from_picture = [&](double dx, double dy) {
          const Pixel p = lens.straighten({pair.pixel.x + dx, pair.pixel.y + dy});
          return cv::Vec2d(p.x, p.y);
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
        values.push_back(miss[0] / std::sqrt(spread(0, 0)));
        values.push_back((miss[1] - lean * miss[0]) /
                         std::sqrt(spread(1, 1) - lean * spread(0, 1)));
      }
    }
    for (int i = homography_terms(); i < x.rows; ++i)
      values.push_back(x(i) / kLensSpread[i - homography_terms()]);
    return cv::Mat_<double>(values, true);
  }

  bool compute(cv::InputArray parameters, cv::OutputArray errors,
               cv::OutputArray jacobian) const override {
    const cv::Mat_<double> x = parameters.getMat().clone();
    const cv::Mat_<double> here = residuals(x);
    here.copyTo(errors);
    if (!jacobian.needed()) return true;
    jacobian.create(here.rows, x.rows, CV_64F);
    constexpr double kStep = 1e-8;
    for (int i = 0; i < x.rows; ++i) {
      cv::Mat_<double> moved = x.clone();
      moved(i) += kStep;
      cv::Mat((residuals(moved) - here) / kStep).copyTo(jacobian.getMat().col(i));
    }
    return true;
  }

 private:
  const std::vector<PlanePairs>& planes_;
  PictureSize size_;
  FloorPoint origin_;
};

FloorPoint mean_floor_point(const std::vector<PointPair>& pairs) {
  FloorPoint sum;
  for (const PointPair& pair : pairs) sum = {sum.x + pair.floor.x, sum.y + pair.floor.y};
  return {sum.x / static_cast<double>(pairs.size()), sum.y / static_cast<double>(pairs.size())};
}

// Tries no lens, then more and more of one. A term is kept only if it explains more than chance
// would, judged by how well these pairs were clicked and never better than clicks can be.
cv::Mat_<double> best_parameters(const cv::Ptr<Problem>& problem, bool allow_lens) {
  constexpr int kIterations = 50;
  // About a hundredth of a pixel. Much below it, steps only chase the noise of the Jacobian.
  constexpr double kLeastStep = 1e-5;
  constexpr int kSpareEquations = 4;

  cv::Mat_<double> x = problem->first_guess();
  const int spare = problem->residuals(x).rows - x.rows;
  cv::LMSolver::create(problem, kIterations, kLeastStep)->run(x);
  cv::Mat_<double> best = x.clone();
  for (const int lens_terms : {1, 2, 4}) {
    if (!allow_lens || spare - lens_terms < kSpareEquations) break;
    x.resize(problem->homography_terms() + lens_terms, 0);
    cv::LMSolver::create(problem, kIterations, kLeastStep)->run(x);
    const double cost = cv::norm(problem->residuals(x), cv::NORM_L2SQR);
    const double gain = cv::norm(problem->residuals(best), cv::NORM_L2SQR) - cost;
    const double noise = std::max(1.0, cost / (spare - lens_terms));
    if (gain / noise > kPriceOfATerm * (x.rows - best.rows) && problem->lens_of(x).is_one_to_one())
      best = x.clone();
  }
  return best;
}

Homography to_array(const cv::Matx33d& matrix) {
  Homography values;
  std::copy_n(matrix.val, values.size(), values.begin());
  return values;
}

}  // namespace

PlaneSolution solve_planes(const std::vector<PlanePairs>& planes, PictureSize size,
                           bool allow_lens) {
  PlaneSolution solution{.origin = mean_floor_point(planes.front().pairs)};
  const auto problem = cv::makePtr<Problem>(planes, size, solution.origin);
  const cv::Mat_<double> x = best_parameters(problem, allow_lens);
  solution.lens = problem->lens_of(x);
  solution.misfit = cv::norm(problem->residuals(x), cv::NORM_L2SQR) +
                    kPriceOfATerm * (x.rows - problem->homography_terms());
  for (int plane = 0; plane < std::ssize(planes); ++plane) {
    cv::Matx33d h = Problem::homography_of(x, plane);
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
