#pragma once

#include <functional>

#include "core/teaching/spotter.h"

namespace floortrace {

struct TeachOptions {
  int steps = 0;  // 0 for the usual.
  unsigned seed = 1;
  Device device = Device::automatic;
  // After each step of so many.
  std::function<void(int step, int steps, double loss)> on_step;
};

struct TeachingOutcome {
  // Null if it did not win, in which case the camera is best left as it is.
  std::shared_ptr<const TaughtDetector> taught;
  // On the marked frames that it had not trained on: what was in use, and the new network.
  DetectionTally before;
  DetectionTally after;
  Device device = Device::cpu;

  // A sentence for the user.
  std::string report() const;
};

// "found 41 of 44, and 2 false".
std::string words_for(const DetectionTally& tally);

// Throws Error unless the camera has footage to search.
void require_teachable(const Camera& camera);
// The reason why the camera's marks are too few to teach it with; empty if they are enough.
std::string what_marks_lack(const Camera& camera);

// Trains a network on the camera's marks and corrections, and judges it on marked frames that are
// held out. It goes on from what the camera has been taught, if there are new frames to judge that
// by. On one machine the same inputs give the same network. Throws Error.
TeachingOutcome teach(const Scene& as_filmed, CameraId camera, const StockSearch& stock,
                      const TeachOptions& options, const Monitor& monitor = {});

}  // namespace floortrace
