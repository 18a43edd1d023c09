#pragma once

#include <vector>

#include "core/papers/training/corpus.h"

namespace floortrace {

// How one real person's embeddings vary over time, as shares of their squared length. The remaining
// share is the person's constant identity.
struct LookHabit {
  double noise = 0;  // Independent in every frame.
  double drift = 0;  // Changes with stride, light and background, within `drift_s`.
  double drift_s = 1;
  double turning = 0;  // Changes with the side that is seen, within `turning_s`.
  double turning_s = 1;

  double person() const { return 1 - noise - drift - turning; }
};

// Standard deviations of one camera's looks along each axis, each vector scaled to length 1.
struct LookSpread {
  std::vector<float> of_people;
  std::vector<float> of_one_person;
};

// The effect on a look while somebody passes in front.
struct Occlusion {
  double duration_s = 0;
  double depth = 0;  // How far the look moves towards the occluder's, from 0 to 1.
};

// Empirical samples of each source of variation in real looks. None of the lists is empty.
struct LookDynamics {
  std::vector<LookSpread> spreads;
  std::vector<LookHabit> habits;
  // The share of a person's own look that another camera changes.
  std::vector<double> camera_shares;
  // Cosines between the mean looks of two people who are seen at once.
  std::vector<double> rival_cosines;
  std::vector<Occlusion> occlusions;
  double occlusions_per_s = 0;
};

// Fits on the sampler's part of its corpus. Throws Error.
LookDynamics fit_look_dynamics(const Sampler& sampler);

}  // namespace floortrace
