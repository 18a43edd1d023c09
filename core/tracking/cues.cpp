#include "core/tracking/cues.h"

namespace floortrace {
namespace {

class KalmanCue : public MotionCue {
 public:
  KalmanCue(const Detection& first, const FrameClock& clock, const CameraMotion& motion,
            const BoxMotionOptions& options)
      : clock_(clock), motion_(motion), filter_(first, options) {}

  void predict(int from_frame, int to_frame) override {
    filter_.predict(clock_.time_of(to_frame) - clock_.time_of(from_frame),
                    motion_between(motion_, from_frame, to_frame));
  }
  std::pair<double, double> range_px() const override {
    const double x = filter_.box().centre().x;
    return {x - filter_.reach_px(), x + filter_.reach_px()};
  }
  double log_density(const Detection& detection) const override {
    return filter_.log_density(detection);
  }
  void update(const Detection& detection) override { filter_.update(detection); }

 private:
  const FrameClock& clock_;
  const CameraMotion& motion_;
  BoxFilter filter_;
};

class RecentLooks : public LookCue {
 public:
  RecentLooks(const AppearanceModel& appearance, std::size_t remembered)
      : appearance_(appearance), remembered_(remembered) {}

  double log_ratio(const Detection& /*detection*/, const Look& look) const override {
    return appearance_.log_ratio(mean_, look);
  }
  void update(const Detection& /*detection*/, const Look& look) override {
    if (recent_.size() == remembered_) recent_.erase(recent_.begin());
    recent_.push_back(look);
    mean_ = {};
    for (const Look& each : recent_) mean_.add(each);
  }

 private:
  const AppearanceModel& appearance_;
  std::size_t remembered_;
  std::vector<Look> recent_;
  Look mean_;
};

}  // namespace

Cues kalman_cues(const FrameClock& clock, const CameraMotion& motion,
                 const AppearanceModel& appearance, const BoxMotionOptions& options,
                 std::size_t remembered) {
  return {.motion =
              [&clock, &motion, options](const Detection& first) {
                return std::make_unique<KalmanCue>(first, clock, motion, options);
              },
          .look = [&appearance,
                   remembered] { return std::make_unique<RecentLooks>(appearance, remembered); }};
}

}  // namespace floortrace
