#pragma once

#include <optional>

#include "core/identity/segment.h"

// What the footage has against two tracklets being one person. The score counts it as a cost. Edits
// and the papers' methods take it as a rule.
namespace floortrace {

// Boxes that overlap this much are of the same thing.
constexpr double kSameThingOverlap = 0.5;

// A frame in which one camera shows `a` and `b` as separate boxes, with the box of `a`. Not even a
// correction overrules this.
std::optional<Anchor> shown_together(const Tracklet& a, const Tracklet& b);
// The boxes of `a` in all such frames.
std::vector<Detection> doubled_boxes(const Tracklet& a, const Tracklet& b);

// For how long two segments in different cameras were on the floor at once, and how far apart on
// average.
struct Separation {
  double seconds = 0;
  double metres = 0;
  double deviations = 0;  // The same distance, in standard deviations of the fixes.

  // Whether they are too far apart to be one person. A correction overrules this, since a
  // calibration may be wrong.
  bool is_two_places() const;
};
std::optional<Separation> separation_of(const Segment& a, const Segment& b);

// Whether the two are neither shown together nor in two places.
bool may_be_one(const Segment& a, const Segment& b);

}  // namespace floortrace
