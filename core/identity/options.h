#pragma once

#include "core/repair/picture_walk.h"

namespace floortrace {

struct LinkOptions {
  bool enabled = true;
  // The longest that somebody may be out of every view and still be linked.
  double max_gap_s = 86400;
  // Where a walk is followed across a gap, the odds fall by a factor e for each so many seconds.
  double patience_s = 3;
  // Log odds of a link across such a gap, before its likelihood.
  double gap_prior = 4;
  // The same for two tracklets seen at once.
  double overlap_prior = 2.5;
  // How much a walker's velocity changes in a second.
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
