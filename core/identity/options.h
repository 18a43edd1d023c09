#pragma once

#include "core/appearance/likeness.h"
#include "core/repair/picture_walk.h"

namespace floortrace {

// The first three are the user's. The rest weigh the terms of the score, in log odds unless a unit
// is named; docs/benchmarks.md says how they were fitted.
struct LinkOptions {
  bool enabled = true;
  // The longest that somebody may be out of every view and still be linked.
  double max_gap_s = 86400;
  // Whether somebody who walks off the site and comes back keeps their number.
  bool follows_returns = true;

  // The prior for following a walk on the floor across a gap. Its odds fall by a factor e in
  // `patience_s`.
  double gap_prior = 3.6;
  double patience_s = 2;
  // Process noise: how much a walker's velocity changes in a second.
  double turn_mps = 0.3;
  // Added to the odds of a walk, and of a transit, that a gap has by itself.
  double walk_bonus = 0.5;
  double transit_bonus = 0.2;
  // Added too for a walk between two places on the floor.
  double floor_walk_bonus = 1;
  // For each metre further than anybody could run. Floor positions are sometimes metres off.
  double beyond_reach_cost = 1.5;

  // The prior for two tracklets that are seen at once.
  double overlap_prior = 2.5;
  // The error of a position that remains however many views agree, and for how long it lasts.
  double place_error_m = 0.15;
  double place_memory_s = 0.25;
  // For each second in two places, and with two boxes in one camera.
  double two_places_cost = 5;
  double doubled_box_cost = 60;
  // For coming into a second view that is not known to overlap the first.
  double unplaced_cost = 6;

  LookWeights looks;
};

struct IdentityOptions {
  LinkOptions link;
  // For following a walk in the picture, where there is no floor.
  ReconnectOptions reconnect;
  BoxMotionOptions box_motion;
};

}  // namespace floortrace
