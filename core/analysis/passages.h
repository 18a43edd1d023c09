#pragma once

#include <array>
#include <vector>

#include "core/analysis/audit.h"
#include "core/analysis/excerpt.h"
#include "core/analysis/intervals.h"
#include "core/analysis/stays.h"

// Line crossings and stays in zones. They are found on whole paths and then cut to the excerpt, so
// the counts of spans that follow each other add up.
namespace floortrace {

struct LineCount {
  std::size_t gauge = 0;  // An index into Scene::gauges.
  double dead_band_m = 0;
  std::optional<double> length_m;  // None while it is not on the floor.
  RecordedTime recorded;
  std::vector<Crossing> crossings;  // Those that count, by time.
  int rejected = 0;                 // By the user, and so not among those.
  // Forward and back. None if only some people were chosen, since a tally is of everybody.
  std::optional<std::array<Accuracy, 2>> accuracy;

  // With no kind, of all kinds.
  int count(bool forward, std::string_view kind = {}) const;
  // How many different people crossed. An added crossing counts as one more.
  int people() const;
  std::vector<double> times_s() const;
  // Both ways together.
  Rate rate() const { return {static_cast<int>(crossings.size()), recorded.total_s()}; }
  // The specific flow: the flow per metre of the line.
  std::optional<double> specific(double flow) const {
    return length_m > 0 ? std::optional(flow / length_m.value_or(1)) : std::nullopt;
  }
};

struct ZoneUse {
  // How many people are inside until the next entry; none while it is not recorded.
  using Occupancy = std::pair<double, std::optional<int>>;

  std::size_t gauge = 0;
  double dead_band_m = 0;
  RecordedTime recorded;
  std::vector<Visit> visits;  // By time.
  // The last entry is at the end of the excerpt.
  std::vector<Occupancy> occupancy;

  int people() const;
  int peak() const;
  std::optional<int> occupancy_at(double time_s) const;
  int cut_off_visits() const;
  // Of the stays that were not cut off.
  std::optional<double> median_dwell_s() const;
};

// The median, which for an even count is the mean of the middle two. `values` must not be empty.
double exact_median(std::vector<double> values);

// The crossings of all who count, by time and with their kinds, before the user's verdicts.
std::vector<Crossing> found_crossings(const GaugeGround& line, const RecordedTime& recorded,
                                      const Result& result, const Scene& scene);

struct Passages {
  std::vector<LineCount> lines;
  std::vector<ZoneUse> zones;
};

// For each of the scene's lines and zones.
Passages passages_of(const Excerpt& excerpt, const Watch& watch);

}  // namespace floortrace
