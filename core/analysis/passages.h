#pragma once

#include <vector>

#include "core/analysis/excerpt.h"

// Line crossings and stays in zones. Positions jitter, so each line and each zone's edge has a dead
// band: a person has crossed only on leaving the band on the far side.
namespace floortrace {

struct Crossing {
  PersonId person{};
  double time_s = 0;  // When they last passed the line: the time of the first position beyond it.
  bool is_forward = false;
};

struct LineCount {
  std::size_t gauge = 0;  // An index into Scene::gauges.
  double dead_band_m = 0;
  double length_m = 0;
  std::vector<Crossing> crossings;  // By time.

  int count(bool forward) const;
  // How many different people crossed.
  int people() const;
  // The specific flow: the flow per metre of the line.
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
  // A step function of time: how many people are inside until the next entry. The last entry is at
  // the end of the excerpt.
  std::vector<std::pair<double, int>> occupancy;

  int people() const;
  int peak() const;
  int occupancy_at(double time_s) const;
  // 0 with no visits.
  double median_dwell_s() const;
};

// The median, which for an even count is the mean of the middle two. `values` must not be empty.
double exact_median(std::vector<double> values);

struct Passages {
  std::vector<LineCount> lines;
  std::vector<ZoneUse> zones;
};

// For each of the scene's lines and zones.
Passages passages_of(const Excerpt& excerpt);

}  // namespace floortrace
