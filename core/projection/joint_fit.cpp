#include "core/projection/joint_fit.h"

#include <algorithm>

#include "core/projection/camera_model.h"
#include "core/projection/least_squares.h"

namespace floortrace {
namespace {

// The terms are a change to each homography, each camera's focal length, and each tie's move.
class JointProblem {
 public:
  explicit JointProblem(const Scene& scene) {
    for (const Camera& camera : scene.cameras) {
      const bool is_tied = std::ranges::any_of(camera.calibration.pairs, [](const PointPair& pair) {
        return pair.enabled && pair.tie != 0;
      });
      if (std::optional<FloorFit> fit =
              is_tied && !camera.moving ? try_fit(camera.calibration) : std::nullopt)
        add_camera(std::move(*fit));
    }
  }

  TiePlaces solve() {
    if (!ties_.empty())
      minimise(
          terms_,
          [this](std::span<const double> terms, std::vector<double>& out) {
            add_residuals(terms, out);
          },
          100);
    TiePlaces places;
    for (const auto& [tie, spot] : ties_) places[tie] = spot.place(terms_);
    return places;
  }

 private:
  struct View {
    FloorFit fit;
    std::size_t first_term = 0;  // The logarithm of its focal length; its planes' follow.
  };
  struct Spot {
    FloorPoint start;
    std::size_t first_term = 0;

    FloorPoint place(std::span<const double> terms) const {
      return {start.x + terms[first_term], start.y + terms[first_term + 1]};
    }
  };

  void add_camera(FloorFit fit) {
    const std::optional<CameraModel> model = camera_of_pairs(fit);
    const View& view = views_.emplace_back(View{std::move(fit), terms_.size()});
    terms_.push_back(std::log(model ? model->intrinsics().focal : Intrinsics().focal));
    terms_.resize(terms_.size() + 8 * view.fit.planes().size());
    for (const PlanePairs& plane : view.fit.planes()) {
      for (const PointPair& pair : plane.pairs) {
        if (pair.tie != 0 && ties_.try_emplace(pair.tie, Spot{pair.floor, terms_.size()}).second)
          terms_.resize(terms_.size() + 2);
      }
    }
  }

  static Homography homography_of(const View& view, std::size_t plane,
                                  std::span<const double> terms) {
    Homography homography = view.fit.solution().image_from_floor[plane];
    // Those that multiply metres are about a tenth of the others.
    for (std::size_t i = 0; i < 8; ++i)
      homography[i] += terms[view.first_term + 1 + 8 * plane + i] * (i % 3 == 2 ? 1 : 0.1);
    return homography;
  }

  void add_view_residuals(const View& view, std::span<const double> terms,
                          std::vector<double>& out) const {
    // One wrong click must not pull all the others after it.
    constexpr double kWrongClicks = 3;
    const PlaneSolution& solution = view.fit.solution();
    const std::size_t first = out.size();
    for (std::size_t plane = 0; plane < view.fit.planes().size(); ++plane) {
      const Homography homography = homography_of(view, plane, terms);
      for (const PointPair& pair : view.fit.planes()[plane].pairs) {
        const FloorPoint place = pair.tie == 0 ? pair.floor : ties_.at(pair.tie).place(terms);
        add_pair_miss(homography, solution.lens, pair.pixel,
                      {place.x - solution.origin.x, place.y - solution.origin.y}, out);
      }
    }
    for (double& miss : std::span(out).subspan(first))
      miss = kWrongClicks * cauchy_residual(miss / kWrongClicks);
    // A prior that each homography comes from a real camera. It constrains the far floor, which a
    // small rectangle leaves loose.
    const Intrinsics intrinsics{std::exp(terms[view.first_term])};
    for (const double each :
         floor_distortion(homography_of(view, view.fit.main_plane(), terms), intrinsics))
      out.push_back(cauchy_residual(each / 0.02));
    out.push_back(focal_surprise(intrinsics.focal, solution.lens));
  }

  void add_residuals(std::span<const double> terms, std::vector<double>& out) const {
    for (const View& view : views_) add_view_residuals(view, terms, out);
    // A weak prior keeps ties in place where nothing else constrains them.
    constexpr double kLooseM = 5;
    for (const auto& [tie, spot] : ties_) {
      out.push_back(terms[spot.first_term] / kLooseM);
      out.push_back(terms[spot.first_term + 1] / kLooseM);
    }
  }

  std::vector<View> views_;
  std::map<int, Spot> ties_;
  std::vector<double> terms_;
};

}  // namespace

TiePlaces refine_ties(const Scene& scene) {
  return JointProblem(scene).solve();
}

}  // namespace floortrace
