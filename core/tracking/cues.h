#pragma once

#include <functional>
#include <memory>

#include "core/appearance/appearance_model.h"
#include "core/tracking/box_filter.h"

// What one track expects of its next detection. The tracker is the same for every method; they
// differ in their cues.
namespace floortrace {

class MotionCue {
 public:
  virtual ~MotionCue() = default;

  // Moves on from one frame to a later one.
  virtual void predict(int from_frame, int to_frame) = 0;
  // Only centres with an x from `first` to `second` are worth weighing.
  virtual std::pair<double, double> range_px() const = 0;
  // On the same scale as BoxFilter::log_density.
  virtual double log_density(const Detection& detection) const = 0;
  virtual void update(const Detection& detection) = 0;
};

class LookCue {
 public:
  virtual ~LookCue() = default;

  // Log of the likelihood ratio for the same person. `look` is the detection's, and never empty.
  virtual double log_ratio(const Detection& detection, const Look& look) const = 0;
  virtual void update(const Detection& detection, const Look& look) = 0;
};

struct Cues {
  std::function<std::unique_ptr<MotionCue>(const Detection& first)> motion;
  std::function<std::unique_ptr<LookCue>()> look;
  // If given, a track is tentative until it has a detection that confirms it: it ends at its first
  // miss, and is then dropped.
  std::function<bool(const Detection&)> confirms;
};

// A Kalman filter, and the mean of the last `remembered` looks. The arguments must outlive the
// cues.
Cues kalman_cues(const FrameClock& clock, const CameraMotion& motion,
                 const AppearanceModel& appearance, const BoxMotionOptions& options,
                 std::size_t remembered = 4);

}  // namespace floortrace
