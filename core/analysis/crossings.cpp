#include "core/analysis/crossings.h"

#include <algorithm>
#include <utility>

#include "core/review/edits.h"

namespace floortrace {
namespace {

// Two runs, or a run and a person, time one crossing within this of each other.
constexpr double kSameMomentS = 1.5;

void add_crossings(PersonId person, const Trail& trail, const GaugeGround& line,
                   std::vector<Crossing>& crossings) {
  const FloorPoint a = line.corners().front();
  const FloorPoint b = line.corners().back();
  const auto beyond_m = [&, length_m = distance(a, b)](FloorPoint point) {
    return side_of(a, b, point) / length_m;
  };
  // Whoever comes into view or leaves it inside the band, walking across, is surely on that side.
  const auto is_sure_end = [&](std::size_t i) {
    constexpr double kWalkingM = 0.3;
    return (i == 0 || i + 1 == trail.size()) &&
           std::abs(beyond_m(trail[i].point) - beyond_m(second_from(trail, i > 0))) >
               std::max(kWalkingM, line.dead_band_m());
  };
  int side = 0;         // The side of the line they were last on; 0 at first.
  int sure_side = 0;    // The side on which they last left the band.
  int passed = 0;       // Passes between the line's ends since then: forward less back.
  double passed_s = 0;  // The time of the last pass.
  for (std::size_t i = 0; i < trail.size(); ++i) {
    const FloorPoint now = trail[i].point;
    const double offset_m = beyond_m(now);
    if (offset_m == 0) continue;
    const int side_before = std::exchange(side, offset_m > 0 ? 1 : -1);
    if (side_before == -side &&
        side_of(trail[i - 1].point, now, a) * side_of(trail[i - 1].point, now, b) <= 0) {
      passed += side;
      passed_s = trail[i].time_s;
    }
    if (std::abs(offset_m) <= line.dead_band_m() && !is_sure_end(i)) continue;
    if (sure_side == -side && passed * side > 0) crossings.push_back({person, passed_s, side > 0});
    sure_side = side;
    passed = 0;
  }
}

// `crossings` are by time.
auto about(double time_s, auto& crossings) {
  return std::span(
      std::ranges::lower_bound(crossings, time_s - kSameMomentS, {}, &Crossing::time_s),
      std::ranges::upper_bound(crossings, time_s + kSameMomentS, {}, &Crossing::time_s));
}

int count_about(double time_s, bool is_forward, const std::vector<Crossing>& crossings) {
  return static_cast<int>(
      std::ranges::count(about(time_s, crossings), is_forward, &Crossing::is_forward));
}

// Null if this run has no such crossing.
Crossing* find_rejected(const Verdict& verdict, double time_s, std::vector<Crossing>& crossings,
                        const Result& result) {
  constexpr double kLeastOverlap = 0.3;
  Crossing* best = nullptr;
  double best_overlap = kLeastOverlap;
  for (Crossing& each : about(time_s, crossings)) {
    if (each.status != Crossing::Status::found || each.is_forward != verdict.is_forward) continue;
    const CameraTrack* track = result.find(each.person)->track_in(verdict.place.camera);
    const TrackBox* box = track == nullptr ? nullptr : track->box_at(verdict.place.frame);
    const double own = box == nullptr ? 0 : overlap(box->box, verdict.place.box);
    if (own > best_overlap) std::tie(best, best_overlap) = std::pair(&each, own);
  }
  return best;
}

}  // namespace

std::vector<Crossing> crossings_of(const Person& person, const GaugeGround& line) {
  std::vector<Crossing> crossings;
  if (line.corners().front() == line.corners().back()) return crossings;
  for (const Trail& trail : line.trails_of(person))
    add_crossings(person.id, trail, line, crossings);
  return crossings;
}

std::vector<Crossing> with_verdicts(std::vector<Crossing> found, const Gauge& line,
                                    const Result& result, const Scene& scene) {
  for (std::size_t i = 0; i < line.verdicts.size(); ++i) {
    const Verdict& verdict = line.verdicts[i];
    if (!scene.holds(verdict.place)) continue;
    const double time_s = scene.time_of(verdict.place) + verdict.after_s;
    if (verdict.at_least > count_about(time_s, verdict.is_forward, found)) {
      found.insert(std::ranges::upper_bound(found, time_s, {}, &Crossing::time_s),
                   {{}, time_s, verdict.is_forward, verdict.kind, Crossing::Status::added, i});
    } else if (Crossing* wrong = verdict.at_least == 0
                                     ? find_rejected(verdict, time_s, found, result)
                                     : nullptr) {
      wrong->status = Crossing::Status::rejected;
      wrong->verdict = i;
    }
  }
  return found;
}

Verdict rejection_of(const Crossing& crossing, const Result& result, const Scene& scene) {
  const Anchor place = anchor_of({crossing.person, crossing.time_s}, result, scene);
  return {place, crossing.time_s - scene.time_of(place), crossing.is_forward};
}

Verdict addition_at(const Camera& camera, int frame, bool is_forward, const std::string& kind,
                    const std::vector<Crossing>& known) {
  return {{camera.id, frame},
          0,
          is_forward,
          count_about(camera.clock.time_of(frame), is_forward, known) + 1,
          kind};
}

}  // namespace floortrace
