#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/scene/correction.h"

namespace floortrace {

constexpr double kWidestDeadBandM = 5;

// The user's word on one crossing of a line. Like a correction, it names a place in the footage, so
// it outlives a run.
struct Verdict {
  // A box of whoever is said not to have crossed. That of an added crossing is empty.
  Anchor place;
  double after_s = 0;  // From that frame to the crossing.
  bool is_forward = false;
  // 0 rejects a crossing. Otherwise at least so many crossed that way at about that moment, so a
  // later run that finds the missed one does not count it twice.
  int at_least = 0;
  std::string kind;  // Of whoever was missed.

  bool operator==(const Verdict&) const = default;
};

// How many the user saw cross a line in a span of time.
struct Tally {
  // The times count from this camera's first frame, so they hold when its clock is set.
  CameraId camera{};
  double from_s = 0;
  double to_s = 0;
  int forward = 0;
  int back = 0;

  bool operator==(const Tally&) const = default;
};

// A shape to measure with. Two corners make a counting line, whose forward side is on the left of
// the way from the first to the second; more make a zone.
struct Gauge {
  std::string name;
  // For a shape in a picture they follow from `pixels`, and are empty while it is not on the floor.
  std::vector<FloorPoint> corners;
  // How far beyond the line or the edge somebody must go to have crossed it. If unset, it follows
  // the uncertainty of the positions there.
  std::optional<double> dead_band_m;
  // Set for a shape that was drawn in a camera's picture. It is counted there.
  std::optional<CameraId> camera;
  std::vector<Pixel> pixels;

  // The rest is for lines. Empty names are "forward" and "back".
  std::string forward_name;
  std::string back_name;
  std::vector<Verdict> verdicts;
  std::vector<Tally> tallies;

  bool is_line() const { return (camera ? pixels.size() : corners.size()) == 2; }
  bool is_checked() const { return !verdicts.empty() || !tallies.empty(); }
  // Whether the other is this one, nudged at most, so that what the user saw there holds for it.
  bool lies_as(const Gauge& other) const;
  // Swaps a line's sides. Its directions' names stay with forward and back.
  void turn_round();

  bool operator==(const Gauge&) const = default;
};

// Where a corner of a shape on the floor, or of the area, lies in a camera's picture.
struct Landmark {
  FloorPoint place;
  CameraId camera{};
  Pixel pixel;
  // For a corner that is out of sight: how far it is from `pixel`, in pixels of the size that they
  // have on the floor there.
  Pixel beyond;
  bool is_mirrored = false;  // Whether the floor was the picture's mirror image.

  bool operator==(const Landmark&) const = default;
};

}  // namespace floortrace
