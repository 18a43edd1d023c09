#pragma once

#include <optional>

#include "core/review/box_index.h"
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
// From the one that begins first to the other, with its kind and gap.
Link link_of(const Tracklet& a, const Tracklet& b, const Scene& scene);
double time_of(Spot spot, const Result& result, const Scene& scene);
// The tracklet's box nearest to the spot.
Anchor anchor_at(Spot spot, const Result& result);

// Boxes that overlap this much are of the same thing.
constexpr double kSameThingOverlap = 0.5;
// Whether `others` show something else than `box` does in its frame.
bool clashes_with(const Detection& box, std::span<const Detection> others);

// How far apart two tracklets' feet are on average between two scene times. None if they are not
// both on the floor then.
std::optional<double> metres_apart(const Tracklet& a, const Tracklet& b, double from_s, double to_s,
                                   const Scene& scene);

}  // namespace floortrace
