#pragma once

#include <optional>

#include "core/identity/box_index.h"
#include "core/scene/result.h"

namespace floortrace {

// Log odds that the step to a tracklet's detection `index`, from 1, stays with one person: by what
// the run noted there, and by how far the box jumps.
double step_odds(const Tracklet& tracklet, std::size_t index);

// The frame, after `from_frame` and up to `to_frame`, that the least sure step leads to.
struct Step {
  int frame = 0;
  double log_odds = 0;
};
Step weakest_step(const Tracklet& tracklet, int from_frame, int to_frame);

// The boxes that a link joins: the end of one and the start of the other, or, of two that were
// seen at once, those in the middle of that time.
std::pair<Spot, Spot> ends_of(const Link& link, const Result& result, const Scene& scene);
LinkKind link_kind(CameraId from, CameraId to, double gap_s);
// From the one that begins first to the other, with its kind and gap.
Link link_of(const Tracklet& a, const Tracklet& b, const Scene& scene);
double time_of(Spot spot, const Result& result, const Scene& scene);
// The tracklet's box nearest to the spot.
Anchor anchor_at(Spot spot, const Result& result);

}  // namespace floortrace
