#pragma once

#include <vector>

#include "core/base/monitor.h"
#include "core/linking/coverage.h"
#include "core/linking/walker.h"
#include "core/scene/scene.h"
#include "core/scene/tracklet.h"
#include "core/tracking/appearance.h"

namespace floortrace {

struct LinkOptions {
  bool enabled = true;
  // The longest that somebody may be out of every view and still be linked.
  double max_gap_s = 8;
  // The odds fall by a factor e for each so many seconds of gap.
  double patience_s = 3;
  // Log odds of a link across a gap, before its likelihood.
  double gap_prior = 4;
  // The same for two tracklets seen at once.
  double overlap_prior = 2.5;
  // How much a walker's velocity changes in a second.
  double turn_mps = 0.3;
  // Whether somebody who walks off the site and comes back keeps their number.
  bool follows_returns = false;
};

// The clock that walkers' fixes are thinned to: a whole number of scene frames a tick.
SceneClock linking_clock(const Scene& scene);

// Each set of tracklets that `made` links, as a walker, with the cameras' disagreement added to its
// fixes, which are the tracklets' feet.
std::vector<Walker> walkers_of(const Scene& scene, const std::vector<Tracklet>& tracklets,
                               const std::vector<Link>& made, const AppearanceModel& appearance);

// Links tracklets on the floor: those that cameras saw at once in one place, and those whose walk
// one could continue from the other, surest first. Two that one camera saw together never become
// one person, however they are chained.
Linking link_on_floor(std::vector<Walker> walkers, const SceneClock& ticks,
                      const Coverage& coverage, const AppearanceModel& appearance,
                      const LinkOptions& options, const Monitor& monitor = {});

}  // namespace floortrace
