#include "core/alignment/clock_solver.h"

#include <algorithm>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

// By camera, then by the neighbour whose clock the shift leads to.
using ClockGraph = std::map<CameraId, std::map<CameraId, ClockMatch>>;

ClockGraph match_all(const std::map<CameraId, Walks>& walks, const Monitor& monitor) {
  ClockGraph graph;
  for (auto one = walks.begin(); one != walks.end(); ++one) {
    for (auto other = std::next(one); other != walks.end(); ++other) {
      monitor.throw_if_stopped();
      std::optional<ClockMatch> match = match_clocks(one->second, other->second);
      if (!match) continue;
      graph[other->first][one->first] = *match;
      const double rate = 1 + match->shift.drift;
      match->shift = {-match->shift.at_zero_s / rate, 1 / rate - 1};
      graph[one->first][other->first] = *match;
    }
  }
  return graph;
}

// The camera's shift, as the precision-weighted mean over its neighbours among `known`. None
// without any.
std::optional<ClockFinding> finding_from(const std::map<CameraId, ClockFinding>& known,
                                         CameraId camera, const ClockGraph& graph) {
  ClockFinding finding{camera};
  double precision = 0;
  for (const auto& [neighbour, match] : graph.at(camera)) {
    if (!known.contains(neighbour)) continue;
    const ClockFinding& theirs = known.at(neighbour);
    const double weight = 1 / (square(match.error_s) + square(theirs.error_s));
    precision += weight;
    const auto add = [&](double& mean, double value) {
      mean += (value - mean) * weight / precision;
    };
    add(finding.shift.at_zero_s, match.shift.at_zero_s + theirs.shift.at(match.shift.at_zero_s));
    add(finding.shift.drift, (1 + match.shift.drift) * (1 + theirs.shift.drift) - 1);
    finding.matched_s = std::max(finding.matched_s, match.agreement.matched_s);
  }
  if (precision == 0) return std::nullopt;
  finding.error_s = 1 / std::sqrt(precision);
  return finding;
}

void judge(ClockFinding& finding, const FrameClock& clock) {
  // In 0.1 s a walker moves a hand's breadth, and two cameras' frames are up to half a frame apart
  // anyway.
  const double least_s = std::max({0.1, 3 * finding.error_s, 0.6 / clock.rate_hz});
  const double at_start_s = finding.shift.at(clock.offset_s);
  const double at_end_s = finding.shift.at(clock.end_s());
  if (std::abs(at_end_s - at_start_s) < least_s) finding.shift = {(at_start_s + at_end_s) / 2, 0};
  finding.is_out = std::max(std::abs(at_start_s), std::abs(at_end_s)) > least_s;
}

// Findings for all cameras that are connected to `anchor`, adding the surest first.
std::map<CameraId, ClockFinding> findings_from(CameraId anchor, const ClockGraph& graph,
                                               const Scene& scene) {
  std::map<CameraId, ClockFinding> known{{anchor, {anchor}}};
  for (;;) {
    std::optional<ClockFinding> surest;
    for (const auto& [camera, neighbours] : graph) {
      const auto finding =
          known.contains(camera) ? std::nullopt : finding_from(known, camera, graph);
      if (finding && (!surest || finding->error_s < surest->error_s)) surest = finding;
    }
    if (!surest) break;
    known[surest->camera] = *surest;
  }
  for (auto& [camera, finding] : known) judge(finding, scene.camera(camera).clock);
  return known;
}

}  // namespace

std::vector<ClockFinding> compare_clocks(const Scene& scene, const std::map<CameraId, Walks>& walks,
                                         const std::set<CameraId>& newcomers,
                                         const Monitor& monitor) {
  const ClockGraph graph = match_all(walks, monitor);
  // The cost of an anchor: whether it is a newcomer, how many clocks it changes, and how many it
  // sets back.
  const auto upset_by = [&](CameraId anchor) {
    std::tuple<bool, int, int> upset{newcomers.contains(anchor), 0, 0};
    for (const auto& [camera, finding] : findings_from(anchor, graph, scene)) {
      if (!finding.is_out || newcomers.contains(camera)) continue;
      ++std::get<1>(upset);
      std::get<2>(upset) +=
          finding.shift.at(scene.camera(camera).clock.offset_s) < -3 * finding.error_s ? 1 : 0;
    }
    return upset;
  };
  std::vector<CameraId> anchors;
  anchors.reserve(graph.size());
  for (const auto& [camera, neighbours] : graph) anchors.push_back(camera);
  std::ranges::stable_sort(anchors, {}, upset_by);

  std::map<CameraId, ClockFinding> all;
  for (const CameraId anchor : anchors) {
    if (!all.contains(anchor)) all.merge(findings_from(anchor, graph, scene));
  }
  std::vector<ClockFinding> findings;
  for (const Camera& camera : scene.cameras) {
    if (all.contains(camera.id)) findings.push_back(all.at(camera.id));
  }
  return findings;
}

FrameClock shifted_by(FrameClock clock, const ClockShift& shift) {
  clock.offset_s = std::round(100 * (clock.offset_s + shift.at(clock.offset_s))) / 100;
  clock.rate_hz /= 1 + shift.drift;
  for (double& time_s : clock.uneven_times_s) time_s *= 1 + shift.drift;
  return clock;
}

}  // namespace floortrace
