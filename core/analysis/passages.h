#pragma once

#include <vector>

#include "core/analysis/excerpt.h"

// Who crosses a line, and who stays in a zone. Positions tremble, so each line and each zone's edge
// has a dead band, which somebody must leave on the far side to have crossed it.
namespace floortrace {

struct Crossing {
  PersonId person{};
  double time_s = 0;  // Of the first position beyond the line, the last time that they passed it.
  bool is_forward = false;
};

struct LineCount {
  std::size_t gauge = 0;  // Its place in the scene.
  double dead_band_m = 0;
  double length_m = 0;
  std::vector<Crossing> crossings;  // By time.

  int count(bool forward) const;
  // Each once, however often they crossed.
  int people() const;
  // For each metre of the line.
  double specific(double flow_per_s) const { return length_m > 0 ? flow_per_s / length_m : 0; }
};

// One stay in a zone.
struct Visit {
  PersonId person{};
  double from_s = 0;
  double dwell_s = 0;
};

struct ZoneUse {
  std::size_t gauge = 0;
  double dead_band_m = 0;
  std::vector<Visit> visits;  // By time.
  // How many are inside, from each time until the next. The last is at the end of the excerpt.
  std::vector<std::pair<double, int>> occupancy;

  int people() const;
  int peak() const;
  int occupancy_at(double time_s) const;
  // 0 with no visits.
  double median_dwell_s() const;
};

// Of an even number of values, half way between the middle two. There must be one.
double exact_median(std::vector<double> values);

struct Passages {
  std::vector<LineCount> lines;
  std::vector<ZoneUse> zones;
};

// For each of the scene's lines and zones.
Passages passages_of(const Excerpt& excerpt);

}  // namespace floortrace
