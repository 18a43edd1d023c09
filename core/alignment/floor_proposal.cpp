#include "core/alignment/floor_proposal.h"

#include <algorithm>
#include <numbers>

#include "core/alignment/spread_pairs.h"
#include "core/projection/body.h"
#include "core/projection/least_squares.h"

namespace floortrace {
namespace {

constexpr double kDegree = std::numbers::pi / 180;

// Two boxes of one person, about a second and a half apart.
struct Stride {
  Box from;
  Box to;
  double duration_s = 0;
};

std::vector<Stride> strides_of(const CameraTracklets& seen) {
  constexpr double kStrideS = 1.5;
  constexpr std::size_t kEnough = 400;
  const FrameClock& clock = seen.camera.clock;
  std::vector<Stride> strides;
  for (const Tracklet* tracklet : seen.tracklets) {
    const Detection* from = nullptr;
    for (const Detection& each : tracklet->detections) {
      if (cut_sides(each.box, seen.camera.size).any()) continue;
      const double duration_s =
          from == nullptr ? INFINITY : clock.time_of(each.frame) - clock.time_of(from->frame);
      if (duration_s < kStrideS) continue;
      if (duration_s < 2 * kStrideS) strides.push_back({from->box, each.box, duration_s});
      from = &each;
    }
  }
  std::vector<Stride> some;
  for (std::size_t i = 0; i < strides.size(); i += strides.size() / kEnough + 1)
    some.push_back(strides[i]);
  return some;
}

struct FootStride {
  Pixel from;
  Pixel to;
  double duration_s = 0;

  std::optional<double> speed_mps(const CameraModel& camera) const {
    const std::optional<FloorPoint> start = camera.floor_at(from);
    const std::optional<FloorPoint> end = camera.floor_at(to);
    return start && end ? std::optional(distance(*start, *end) / duration_s) : std::nullopt;
  }
};

// The strides of people who walk, and whose feet are seen at both ends.
std::vector<FootStride> walked_among(const std::vector<Stride>& strides, const CameraModel& camera,
                                     const Build& build) {
  constexpr double kSlowestMps = 0.45;
  std::vector<FootStride> walked;
  for (const Stride& stride : strides) {
    const std::optional<SizeRatios> before = size_ratios(camera, stride.from, build);
    const std::optional<SizeRatios> after = size_ratios(camera, stride.to, build);
    if (!before || !after || std::abs(before->log_height - after->log_height) > 0.1) continue;
    const FootStride own{foot_in(camera, stride.from, build).value(),
                         foot_in(camera, stride.to, build).value(), stride.duration_s};
    if (own.speed_mps(camera) > kSlowestMps) walked.push_back(own);
  }
  return walked;
}

class FloorProposer {
 public:
  FloorProposer(const CameraTracklets& seen, std::vector<Box> boxes, bool is_mirrored)
      : size_(seen.camera.size),
        is_mirrored_(is_mirrored),
        boxes_(std::move(boxes)),
        strides_(strides_of(seen)) {}

  CameraModel solve() {
    const Residuals residuals = [this](std::span<const double> terms, std::vector<double>& out) {
      add_residuals(terms, out);
    };
    std::vector<double> terms = first_guess(residuals);
    for (int round = 0; round < 6; ++round) {
      feet_ = feet_in(camera_at(terms), boxes_, build_at(terms));
      if (round > 0) walked_ = walked_among(strides_, camera_at(terms), build_at(terms));
      minimise(terms, residuals, 15);
    }
    return camera_at(terms);
  }

 private:
  enum Term { kLogHeight, kTilt, kRoll, kLogFocalLength, kLogBodyGirth, kLogPace };

  CameraModel camera_at(std::span<const double> terms) const {
    return {
        {{}, std::exp(terms[kLogHeight]), 90 * kDegree, terms[kTilt], terms[kRoll], is_mirrored_},
        {std::exp(terms[kLogFocalLength])},
        {size_}};
  }
  static Build build_at(std::span<const double> terms) {
    return {.girth = std::exp(terms[kLogBodyGirth])};
  }

  std::vector<double> first_guess(const Residuals& residuals) {
    std::vector<double> best;
    double least = INFINITY;
    for (const double tilt : {0, 4, 8, 13, 19, 26, 35, 45, 60, 75, 88}) {
      for (const double height_m :
           {1.3, 1.7, 2.1, 2.6, 3.3, 4.2, 5.5, 7.0, 9.0, 12.0, 17.0, 25.0}) {
        const std::vector<double> terms{std::log(height_m),           tilt * kDegree, 0,
                                        std::log(Intrinsics().focal), 0.15,           0};
        feet_ = feet_in(camera_at(terms), boxes_, build_at(terms));
        const double cost = sum_of_squares(terms, residuals);
        if (best.empty() || cost < least) std::tie(least, best) = std::pair(cost, terms);
      }
    }
    return best;
  }

  void add_residuals(std::span<const double> terms, std::vector<double>& out) const {
    constexpr double kUsualPaceMps = 1.1;
    constexpr double kPaceSpread = 0.25;
    constexpr double kMostIndependent = 60;
    const CameraModel camera = camera_at(terms);
    add_size_residuals(camera, build_at(terms), boxes_, feet_, out);
    const double weight =
        std::sqrt(std::min(1.0, kMostIndependent / static_cast<double>(walked_.size() + 1)));
    for (const FootStride& stride : walked_) {
      const double speed_mps = stride.speed_mps(camera).value_or(100);
      out.push_back(weight *
                    cauchy_residual((std::log(speed_mps) - terms[kLogPace]) / kPaceSpread));
    }
    out.push_back((terms[kLogPace] - std::log(kUsualPaceMps)) / kPaceSpread);
    out.push_back(focal_surprise(camera.intrinsics().focal, camera.lens()));
    out.push_back(cauchy_residual(terms[kRoll] / (3 * kDegree)));
    out.push_back(terms[kLogBodyGirth] / 0.3);
  }

  PictureSize size_;
  bool is_mirrored_;
  std::vector<Box> boxes_;
  std::vector<Stride> strides_;
  // As the last round left them.
  std::vector<std::optional<Pixel>> feet_;
  std::vector<FootStride> walked_;
};

}  // namespace

std::vector<Box> CameraTracklets::boxes() const {
  std::vector<Box> all;
  for (const Tracklet* tracklet : tracklets)
    std::ranges::transform(tracklet->detections, std::back_inserter(all), &Detection::box);
  return all;
}

std::optional<Calibration> propose_floor(const CameraTracklets& seen, bool is_mirrored) {
  constexpr std::size_t kEnoughPlaces = 10;
  const std::vector<Box> boxes = spread_over_picture(seen.boxes(), seen.camera.size);
  if (boxes.size() < kEnoughPlaces) return std::nullopt;
  const CameraModel camera = FloorProposer(seen, boxes, is_mirrored).solve();
  std::optional<Calibration> calibration =
      pairs_for([&camera](Pixel pixel) { return camera.floor_at(pixel); }, boxes, seen.camera.size);
  if (calibration) calibration->origin = Calibration::Origin::heights;
  return calibration;
}

}  // namespace floortrace
