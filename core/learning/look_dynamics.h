#pragma once

#include <vector>

#include "core/learning/corpus.h"

namespace floortrace {

// How one real person's looks move. The shares are of a look's squared length; what they leave is
// the person's own, which never changes.
struct LookHabit {
  double noise = 0;  // New in every frame.
  double drift = 0;  // With the stride, the light and the background.
  double drift_s = 1;
  double turning = 0;  // With the side that is seen.
  double turning_s = 1;

  double person() const { return 1 - noise - drift - turning; }
};

// How widely one camera's looks are spread along each axis, at length 1.
struct LookSpread {
  std::vector<float> of_people;
  std::vector<float> of_one_person;
};

// While somebody passes in front.
struct Occlusion {
  double duration_s = 0;
  double depth = 0;  // How far the look goes towards theirs, from 0 to 1.
};

// Samples of all that makes real looks differ. None of the lists is empty.
struct LookDynamics {
  std::vector<LookSpread> spreads;
  std::vector<LookHabit> habits;
  // The share of a person's own look that another camera changes.
  std::vector<double> camera_shares;
  // Between two people who are seen at once.
  std::vector<double> rival_cosines;
  std::vector<Occlusion> occlusions;
  double occlusions_per_s = 0;
};

// From the sampler's part of its corpus. Throws TooLittleToLearn.
LookDynamics fit_look_dynamics(const Sampler& sampler);

}  // namespace floortrace
