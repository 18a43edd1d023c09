#include "core/trajectory/fill.h"

#include <algorithm>
#include <array>
#include <span>

#include "core/base/statistics.h"
namespace floortrace {
namespace {

// The value at time 0 of the straight line that best fits weighted boxes.
class LineFit {
 public:
  void add(double time, const Box& box, double weight) {
    const std::array values{box.left, box.top, box.width, box.height};
    for (std::size_t i = 0; i < values.size(); ++i) {
      sums_[i] += weight * values[i];
      moments_[i] += weight * time * values[i];
    }
    weight_ += weight;
    time_ += weight * time;
    time_squared_ += weight * time * time;
  }

  Box at_zero() const {
    // A touch of ridge keeps the slope at 0 for a lone box.
    const double spread = time_squared_ + 1e-9 * weight_;
    const auto value = [&](std::size_t i) {
      return (spread * sums_[i] - time_ * moments_[i]) / (spread * weight_ - square(time_));
    };
    return {value(0), value(1), std::max(1.0, value(2)), std::max(1.0, value(3))};
  }

 private:
  std::array<double, 4> sums_{};
  std::array<double, 4> moments_{};
  double weight_ = 0;
  double time_ = 0;
  double time_squared_ = 0;
};

Box fitted(const std::vector<Detection>& detections, int index, const FrameClock& clock,
           const CameraMotion& motion, double smooth_s) {
  const Detection& own = detections[index];
  if (smooth_s <= 0 || own.is_drawn) return own.box;
  LineFit fit;
  fit.add(0, own.box, 1);
  for (const int step : {-1, 1}) {
    Affine own_from_other;
    for (int i = index + step; i >= 0 && i < std::ssize(detections); i += step) {
      const double time = clock.time_of(detections[i].frame) - clock.time_of(own.frame);
      if (std::abs(time) > 2.5 * smooth_s || detections[i].is_drawn) break;
      own_from_other =
          own_from_other * motion_between(motion, detections[i].frame, detections[i - step].frame);
      fit.add(time, own_from_other(detections[i].box), std::exp(-square(time / smooth_s) / 2));
    }
  }
  return fit.at_zero();
}

// Size is smoothed more than position, since quick changes in it come from the stride or from
// occlusion. The head is seen best, so the top edge is kept.
Box smoothed(const std::vector<Detection>& detections, int index, const FrameClock& clock,
             const CameraMotion& motion, double smooth_s, PictureSize picture) {
  constexpr double kSlowerFactor = 2.5;
  const Box box = fitted(detections, index, clock, motion, smooth_s);
  // Whoever comes into view really does grow fast.
  if (is_at_edge(box, picture) || cut_sides(box, picture).any()) return box;
  const Box slow = fitted(detections, index, clock, motion, kSlowerFactor * smooth_s);
  return {box.left - (slow.width - box.width) / 2, box.top, slow.width, slow.height};
}

bool went_out_of_view(const Box& last, const Box& next, PictureSize size) {
  const CutSides before = cut_sides(last, size);
  const CutSides after = cut_sides(next, size);
  return (before.left || before.right) && (after.left || after.right);
}

// A parabola through both ends of a gap is the straight line plus a bulge times s (1 - s), where s
// runs from 0 to 1 over the gap. This is the bulge that best fits the centres on either side.
Pixel bulge_across(std::span<const Detection> detections, const TrackBox& last,
                   const TrackBox& next, const FrameClock& clock, const CameraMotion& motion) {
  constexpr double kFittedS = 1;
  const double start_s = clock.time_of(last.frame);
  const double gap_s = clock.time_of(next.frame) - start_s;
  const Box target = motion_between(motion, next.frame, last.frame)(next.box);
  const auto time = [&clock](const Detection& each) { return clock.time_of(each.frame); };
  Pixel moment;
  double weight = 0.1;  // With little on either side, it stays nearly straight.
  for (auto each = std::ranges::lower_bound(detections, start_s - kFittedS, {}, time);
       each != detections.end() && time(*each) <= start_s + gap_s + kFittedS; ++each) {
    const double share = (time(*each) - start_s) / gap_s;
    const double shape = share * (1 - share);
    const Pixel seen = motion_between(motion, each->frame, last.frame)(each->box.centre());
    const Pixel straight = blend(last.box, target, share).centre();
    moment = {moment.x + shape * (seen.x - straight.x), moment.y + shape * (seen.y - straight.y)};
    weight += square(shape);
  }
  return {moment.x / weight, moment.y / weight};
}

// Whoever turns up again where they vanished, away from the picture's edge, was hidden and stood
// there.
double longest_filled_s(const Box& last, const Box& next, const Camera& camera,
                        const FillOptions& options) {
  constexpr double kLongerFactor = 2;
  constexpr double kNearHeights = 0.5;
  const bool has_stayed = !camera.moving &&
                          distance(last.centre(), next.centre()) < kNearHeights * last.height &&
                          !is_at_edge(last, camera.size) && !is_at_edge(next, camera.size);
  return options.max_gap_s * (has_stayed ? kLongerFactor : 1);
}

Source source_of(const Detection& detection) {
  if (detection.is_drawn) return Source::corrected;
  return detection.is_assumed ? Source::interpolated : Source::seen;
}

void fill_gap(std::vector<TrackBox>& boxes, const TrackBox& next, Pixel bulge, const Camera& camera,
              const CameraMotion& motion, const FillOptions& options, int stride) {
  constexpr double kFlickerS = 0.5;
  const TrackBox last = boxes.back();
  const double start_s = camera.clock.time_of(last.frame);
  const double gap_s = camera.clock.time_of(next.frame) - start_s;
  constexpr double kBesideDrawnS = 10;
  if (gap_s > options.max_gap_s && camera.clock.pauses_between(last.frame, next.frame)) return;
  const bool was_missed = next.frame - last.frame > stride;
  const bool is_asked_for =
      (last.source == Source::corrected || next.source == Source::corrected) &&
      gap_s <= kBesideDrawnS;
  if (was_missed && !is_asked_for &&
      (gap_s > longest_filled_s(last.box, next.box, camera, options) ||
       (gap_s > kFlickerS && went_out_of_view(last.box, next.box, camera.size))))
    return;
  const Box target = motion_between(motion, next.frame, last.frame)(next.box);
  Affine now_from_last;
  for (int frame = last.frame + 1; frame < next.frame; ++frame) {
    now_from_last = motion_between(motion, frame - 1, frame) * now_from_last;
    const double share = (camera.clock.time_of(frame) - start_s) / gap_s;
    Box box = blend(last.box, target, share);
    box.left += bulge.x * share * (1 - share);
    box.top += bulge.y * share * (1 - share);
    boxes.push_back({frame, now_from_last(box), std::min(last.score, next.score),
                     was_missed ? Source::filled : Source::interpolated});
  }
}

}  // namespace

CameraTrack fill_and_smooth(const std::vector<Detection>& detections, const Camera& camera,
                            const CameraMotion& motion, FillOptions options, GapCurve curve,
                            int stride) {
  // In a moving camera with unknown motion, no path across the picture is straight for long.
  if (camera.moving && motion.empty()) {
    constexpr double kLongestBlindGapS = 0.4;
    constexpr double kLongestBlindSmoothingS = 0.07;
    options.max_gap_s = std::min(options.max_gap_s, kLongestBlindGapS);
    options.smooth_s = std::min(options.smooth_s, kLongestBlindSmoothingS);
  }
  CameraTrack track{.camera = camera.id};
  for (int i = 0; i < std::ssize(detections); ++i) {
    const TrackBox next{
        detections[i].frame,
        smoothed(detections, i, camera.clock, motion, options.smooth_s, camera.size),
        detections[i].score, source_of(detections[i])};
    if (i > 0 && next.frame > track.boxes.back().frame + 1) {
      const Pixel bulge = curve == GapCurve::parabola ? bulge_across(detections, track.boxes.back(),
                                                                     next, camera.clock, motion)
                                                      : Pixel();
      fill_gap(track.boxes.edit(), next, bulge, camera, motion, options, stride);
    }
    track.boxes.push_back(next);
  }
  track.boxes.edit().shrink_to_fit();
  return track;
}

}  // namespace floortrace
