#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/analysis/density.h"
#include "core/base/monitor.h"

namespace floortrace {

struct Crossing {
  PersonId person{};
  double time_s = 0;  // Of the first position beyond the line.
  bool is_forward = false;
};

struct LineCount {
  std::size_t gauge = 0;            // Its place in the scene.
  std::vector<Crossing> crossings;  // By time.

  int count(bool forward) const;
  // Each once, however often they crossed.
  int people() const;
};

// An unbroken stay.
struct Visit {
  PersonId person{};
  double from_s = 0;
  double dwell_s = 0;
};

struct ZoneUse {
  std::size_t gauge = 0;
  std::vector<Visit> visits;  // By time.
  // How many are inside, from each time until the next. The last is at the end of the excerpt.
  std::vector<std::pair<double, int>> occupancy;

  int people() const;
  int peak() const;
  // 0 with no visits.
  double median_dwell_s() const;
};

// How often somebody came into one place next after another.
struct Flows {
  std::vector<std::string> places;
  std::map<std::pair<int, int>, int> counts;  // By the places from and to.
};

struct SpeedSpread {
  static constexpr double kBinMps = 0.1;
  static constexpr int kBins = 40;  // The last holds all that is faster.

  std::vector<double> seconds = std::vector<double>(kBins);  // Summed over people.
  double median_mps = 0;
};

// Everything on the Results page. docs/results.md defines each.
struct Measures {
  int people = 0;
  int people_on_floor = 0;
  double walked_m = 0;
  double from_s = 0;
  double to_s = 0;
  Density density;
  SpeedSpread speeds;
  std::vector<LineCount> lines;
  std::vector<ZoneUse> zones;
  Flows zone_flows;
  Flows camera_flows;
};

// With the scene's lines and zones.
Measures measure(const Excerpt& excerpt, const Monitor& monitor = {});

}  // namespace floortrace
