#pragma once

#include <optional>

#include "core/identity/box_index.h"
#include "core/scene/result.h"

namespace floortrace {

// Log odds that a tracklet stays on one person from detection `index` - 1 to `index`. They come
// from the margins that the run recorded there, and from how far the box jumps.
double step_odds(const Tracklet& tracklet, std::size_t index);

// A step within a tracklet, named by the frame that it leads to. weakest_step finds the least sure
// one after `from_frame` and up to `to_frame`.
struct Step {
  int frame = 0;
  double log_odds = 0;
};
Step weakest_step(const Tracklet& tracklet, int from_frame, int to_frame);

// The boxes that a link joins: the end of one tracklet and the start of the other or, if they
// overlap in time, their boxes in the middle of the overlap.
std::pair<Spot, Spot> ends_of(const Link& link, const Result& result, const Scene& scene);
LinkKind link_kind(CameraId from, CameraId to, double gap_s);
// A link from the tracklet that starts first to the other, with its kind and gap filled in.
Link link_of(const Tracklet& a, const Tracklet& b, const Scene& scene);
double time_of(Spot spot, const Result& result, const Scene& scene);
// The tracklet's box nearest to the spot.
Anchor anchor_at(Spot spot, const Result& result);

}  // namespace floortrace
