#pragma once

#include <optional>

#include "core/identity/segment.h"

// When two things cannot be one person. Runs, edits, questions and the papers' methods all ask
// here.
namespace floortrace {

// Boxes that overlap this much are of the same thing.
constexpr double kSameThingOverlap = 0.5;

// A frame in which one camera shows the two as two things, with the first one's box. Nothing
// overrules that.
std::optional<Anchor> shown_together(const Tracklet& a, const Tracklet& b);
// All such frames, as the first one's boxes.
std::vector<Detection> doubled_boxes(const Tracklet& a, const Tracklet& b);

// For how long two cameras had the two on the floor at once, and how far apart on average.
struct Separation {
  double seconds = 0;
  double metres = 0;
  double deviations = 0;  // The same distance, in what the two fixes may be wrong by.

  // The user's word overrules this, since a calibration may be wrong.
  bool is_two_places() const;
};
std::optional<Separation> separation_of(const Segment& a, const Segment& b);

}  // namespace floortrace
