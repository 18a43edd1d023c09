#pragma once

#include <limits>
#include <map>
#include <set>
#include <vector>

#include "core/analysis/crowding.h"
#include "core/analysis/field.h"
#include "core/analysis/intervals.h"
#include "core/analysis/journeys.h"

namespace floortrace {

struct SpeedSpread {
  static constexpr double kBinMps = 0.1;
  static constexpr int kBins = 40;  // The last bin also holds all higher speeds.

  std::vector<double> seconds = std::vector<double>(kBins);  // Summed over people.
  std::optional<double> median_mps;
};

// Counts for one interval, on the whole site or in a zone.
struct Attendance {
  Interval interval;
  int people = 0;  // People present at any time in the interval.
  int visits = 0;  // Visits that began in the interval.
};

struct LineFlow {
  Interval interval;
  int forward = 0;
  int back = 0;

  // Both ways together.
  Rate rate() const { return {forward + back, interval.duration_s}; }
};

// Of the people of one kind.
struct KindTotals {
  int people = 0;
  int visits = 0;
  double travelled_m = 0;
  SpeedSpread speeds;
};

// Everything on the Results page. docs/results.md defines each.
struct Measures {
  int people = 0;
  int people_on_floor = 0;
  // The shares of positions with these two sources.
  double filled_share = 0;
  double interpolated_share = 0;
  double from_s = 0;
  double to_s = 0;
  RecordedTime recorded;  // By any camera.
  // The cameras that put people on the floor at any time of the excerpt.
  std::set<CameraId> floor_cameras;
  IntervalGrid grid;
  std::map<std::string, KindTotals> kinds;
  Density density;
  VelocityField field;
  SpeedSpread speeds;
  std::vector<SiteVisit> site_visits;
  std::vector<LineCount> lines;
  std::vector<ZoneUse> zones;
  std::vector<ZoneCrowding> crowding;  // In the order of `zones`.
  Journeys journeys;
  Flows camera_flows;

  // When visits to the site began, ascending, without those under way when recording began.
  std::vector<double> arrivals_s() const;
  // By interval. With no kind, of all kinds.
  std::vector<Attendance> site_attendance(std::string_view kind = {}) const;
  std::vector<Attendance> attendance_of(const ZoneUse& zone) const;
};

std::vector<LineFlow> flow_at(const LineCount& line, const IntervalGrid& grid,
                              std::string_view kind = {});

// Measures the excerpt with the scene's lines and zones. The zones' states take by far the longest,
// so a caller that only plots them should lower `most_instants`.
Measures measure(const Excerpt& excerpt, const Monitor& monitor = {},
                 int most_instants = std::numeric_limits<int>::max());

// The same, with the watch of the excerpt's result and scene.
Measures measure(const Excerpt& excerpt, const Watch& watch, const Monitor& monitor,
                 int most_instants);

// The points of the fundamental diagram: one state a second, of those with somebody inside.
std::vector<ZoneState> diagram_points(const ZoneCrowding& zone);

}  // namespace floortrace
