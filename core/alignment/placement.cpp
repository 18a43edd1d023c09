#include "core/alignment/placement.h"

#include <algorithm>

#include "core/alignment/rough_placement.h"
#include "core/alignment/spread_pairs.h"
#include "core/base/statistics.h"
#include "core/projection/feet.h"
#include "core/projection/least_squares.h"

namespace floortrace {
namespace {

// A small change to a camera's floor: some lens distortion, a projective map and a shift in time.
class FloorAdjustment {
 public:
  enum Term {
    kXx,
    kXy,
    kX,
    kYx,
    kYy,
    kY,
    kPerspectiveX,
    kPerspectiveY,
    kLensK1,
    kShiftS,
    kTermCount
  };

  FloorAdjustment(const FloorFit& fit, FloorPoint centre, std::span<const double> terms)
      : fit_(fit), centre_(centre), terms_(terms) {}

  std::optional<FloorPoint> floor_at(Pixel pixel) const {
    const Lens lens{fit_.size(), terms_[kLensK1]};
    const std::optional<Pixel> straight = Lens{fit_.size()}.pixel_of(lens.ray_at(pixel));
    const std::optional<FloorPoint> before =
        straight ? fit_.floor_from_image(*straight) : std::nullopt;
    if (!before) return std::nullopt;
    const auto [x, y] = *before - centre_;
    const double depth = 1 + (terms_[kPerspectiveX] * x + terms_[kPerspectiveY] * y) / 10;
    if (!(depth > 0.1)) return std::nullopt;
    return centre_ + 1 / depth *
                         FloorPoint{x + terms_[kXx] * x + terms_[kXy] * y + terms_[kX],
                                    y + terms_[kYx] * x + terms_[kYy] * y + terms_[kY]};
  }

  // People's heights have already fixed the horizon, so its prior is tight.
  void add_priors(std::vector<double>& out) const {
    for (const Term term : {kXx, kXy, kYx, kYy}) out.push_back(terms_[term] / 0.2);
    for (const Term term : {kPerspectiveX, kPerspectiveY, kLensK1})
      out.push_back(terms_[term] / 0.1);
    for (const Term term : {kX, kY, kShiftS}) out.push_back(terms_[term]);
  }

 private:
  const FloorFit& fit_;
  FloorPoint centre_;
  std::span<const double> terms_;
};

// One foot, in the camera's picture and on the reference's floor.
struct FootMatch {
  Pixel pixel;
  WalkPoint theirs;  // The covariance is the sum of both views'.
};

std::vector<FootMatch> match_feet(const std::vector<WalkPoint>& points, const FloorFit& fit,
                                  const FloorAdjustment& adjustment, double shift_s,
                                  const Walks& reference) {
  std::vector<FootMatch> matches;
  for (WalkPoint own : points) {
    const std::optional<Pixel> pixel = fit.image_from_floor(own.point);
    const std::optional<FloorPoint> adjusted = pixel ? adjustment.floor_at(*pixel) : std::nullopt;
    if (!adjusted) continue;
    own.point = *adjusted;
    own.time_s += shift_s;
    std::optional<Walks::Match> match = reference.nearest(own, 0.55 + own.spread_m());
    if (!match || match->cost > 1) continue;
    match->found.covariance = match->found.covariance + own.covariance;
    matches.push_back({*pixel, match->found});
  }
  return matches;
}

void add_misses(const std::vector<FootMatch>& matches, const FloorAdjustment& adjustment,
                double later_s, double weight, std::vector<double>& out) {
  for (const auto& [pixel, theirs] : matches) {
    const FloorPoint wanted = theirs.point + later_s * theirs.velocity;
    const FloorPoint miss =
        adjustment.floor_at(pixel).value_or(wanted + FloorPoint{10, 10}) - wanted;
    const FloorCovariance& spread = theirs.covariance;
    const double lean = spread.xy / spread.xx;
    out.push_back(weight * cauchy_residual(miss.x / std::sqrt(spread.xx)));
    out.push_back(weight * cauchy_residual((miss.y - lean * miss.x) /
                                           std::sqrt(spread.yy - lean * spread.xy)));
  }
}

// The feet are found anew with the pairs so far, since where they are in a box depends on the
// camera.
std::optional<Placement> refined(const Placement& placement, const CameraTracklets& seen,
                                 const Walks& reference) {
  Walks own;
  add_walks(own, seen, placement.calibration);
  const std::vector<WalkPoint> points = own.sample(1500, false);
  if (points.empty()) return std::nullopt;
  const double each_s =
      Walks::kStepS * static_cast<double>(own.points().size()) / static_cast<double>(points.size());
  const FloorFit fit(placement.calibration, seen.camera.size);
  FloorPoint centre;
  for (const WalkPoint& each : points)
    centre = centre + 1 / static_cast<double>(points.size()) * each.point;

  std::vector<double> terms(FloorAdjustment::kTermCount);
  for (int round = 0; round < 4; ++round) {
    const double shift_s = terms[FloorAdjustment::kShiftS];
    const std::vector<FootMatch> matches =
        match_feet(points, fit, {fit, centre, terms}, placement.shift_s + shift_s, reference);
    minimise(
        terms,
        [&](std::span<const double> tried, std::vector<double>& out) {
          const FloorAdjustment adjustment(fit, centre, tried);
          add_misses(matches, adjustment, tried[FloorAdjustment::kShiftS] - shift_s,
                     std::sqrt(std::min(1.0, each_s)), out);
          adjustment.add_priors(out);
        },
        8);
  }
  const FloorAdjustment adjustment(fit, centre, terms);
  const std::optional<Calibration> calibration =
      pairs_for([&](Pixel pixel) { return adjustment.floor_at(pixel); },
                spread_over_picture(seen.boxes(), seen.camera.size), seen.camera.size);
  if (!calibration) return std::nullopt;
  return Placement{*calibration, placement.shift_s + terms[FloorAdjustment::kShiftS]};
}

Agreement agreement_with(const Walks& reference, const Placement& placement,
                         const CameraTracklets& seen) {
  Walks own;
  add_walks(own, seen, placement.calibration);
  std::vector<WalkPoint> points = own.sample(own.points().size(), true);
  for (WalkPoint& each : points) each.time_s += placement.shift_s;
  return agreement_of(points, Walks::kStepS, reference);
}

}  // namespace

void add_walks(Walks& walks, const CameraTracklets& seen, const Calibration& calibration) {
  const Projection untrained(calibration, seen.camera.size, {});
  const FootLocator feet(untrained, seen.boxes(), {.is_from_above = seen.camera.sees_from_above()});
  for (const Tracklet* tracklet : seen.tracklets)
    walks.add(fixes_of(feet.locate_all(tracklet->detections), seen.camera.clock),
              seen.camera.clock.rate_hz);
}

std::optional<Placement> place_camera(const CameraTracklets& seen, const Calibration& proposed,
                                      const Walks& reference, const Monitor& monitor) {
  Walks own;
  add_walks(own, seen, proposed);
  // Most clocks are nearly right, and a narrow search has fewer false fits to stand out from.
  for (const double most_shift_s : {5.0, 40.0, 300.0}) {
    const std::optional<RoughPlacement> rough =
        place_roughly(own, reference, most_shift_s, monitor);
    if (!rough) continue;
    std::optional<Placement> placement = Placement{proposed, rough->shift_s};
    for (PointPair& pair : placement->calibration.pairs) pair.floor = (*rough)(pair.floor);
    for (int round = 0; round < 3 && placement; ++round)
      placement = refined(*placement, seen, reference);
    if (!placement) continue;
    const Agreement& agreement = placement->agreement = agreement_with(reference, *placement, seen);
    if (agreement.share() > 0.55 && agreement.matched_s > 12 && agreement.matched_walks > 2)
      return placement;
  }
  return std::nullopt;
}

}  // namespace floortrace
