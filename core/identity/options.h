#pragma once

#include "core/repair/picture_walk.h"

namespace floortrace {

struct LinkOptions {
  bool enabled = true;
  // The longest that somebody may be out of every view and still be linked.
  double max_gap_s = 86400;
  // The odds of following a walk across a gap fall by a factor e in this time.
  double patience_s = 3;
  // Prior log odds of a link across such a gap.
  double gap_prior = 4;
  // Prior log odds of a link between two tracklets that are seen at once.
  double overlap_prior = 2.5;
  // Process noise: how much a walker's velocity changes in a second.
  double turn_mps = 0.3;
  // Whether somebody who walks off the site and comes back keeps their number.
  bool follows_returns = true;
};

struct IdentityOptions {
  LinkOptions link;
  // For following a walk in the picture, where there is no floor.
  ReconnectOptions reconnect;
  BoxMotionOptions box_motion;
};

}  // namespace floortrace
