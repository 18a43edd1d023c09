#include "core/review/stretches.h"

#include <algorithm>

namespace floortrace {

std::vector<Stretch> stretches_of(const Person& person, const Result& result, const Scene& scene,
                                  const std::set<TrackletId>& strays) {
  constexpr double kLongestGapS = 1;
  // Shorter pieces than this would fill a row with pictures of nothing new.
  constexpr double kBriefS = 2;
  constexpr double kLongestGapBesideBriefS = 3;
  std::vector<TrackletId> ids = person.tracklets;
  std::ranges::sort(ids, {}, [&](TrackletId id) {
    return std::tuple(result.tracklet(id).camera, result.tracklet(id).first_frame(), id);
  });
  std::vector<Stretch> stretches;
  for (const TrackletId id : ids) {
    const Tracklet& tracklet = result.tracklet(id);
    const auto [start_s, end_s] = scene.span_of(tracklet);
    const auto goes_on = [&, start_s = start_s, end_s = end_s](const Stretch& last) {
      const bool is_brief = std::min(end_s - start_s, last.end_s - last.start_s) < kBriefS;
      return last.camera == tracklet.camera && !strays.contains(id) &&
             !strays.contains(last.tracklets.back()) &&
             start_s - last.end_s <= (is_brief ? kLongestGapBesideBriefS : kLongestGapS);
    };
    if (stretches.empty() || !goes_on(stretches.back()))
      stretches.push_back({tracklet.camera, {}, start_s, end_s});
    stretches.back().tracklets.push_back(id);
    stretches.back().end_s = std::max(stretches.back().end_s, end_s);
  }
  std::ranges::stable_sort(stretches, {}, &Stretch::start_s);
  return stretches;
}

double clarity_of(const Tracklet& tracklet, const Detection& box, const BoxIndex& index) {
  double crowding = 0;
  for (const TrackletId id : index.near(tracklet.camera, box.frame)) {
    for (const Detection& other : within(index.tracklet(id).detections, box.frame, box.frame)) {
      if (id != tracklet.id) crowding = std::max(crowding, overlap(other.box, box.box));
    }
  }
  const bool is_cut = cut_sides(box.box, index.scene().camera(tracklet.camera).size).any();
  return std::clamp(box.score, 0.01, 1.0) * (is_cut ? 0.4 : 1) * (1 - 0.6 * crowding);
}

Spot clearest_spot(const std::vector<TrackletId>& tracklets, const BoxIndex& index, double from_s,
                   double to_s) {
  // Neighbouring frames show the same, so a long tracklet is only sampled.
  constexpr std::size_t kMostTried = 16;
  Spot best;
  std::pair best_worth(-HUGE_VAL, 0.0);  // Nearness in time comes first.
  for (const TrackletId id : tracklets) {
    const Tracklet& tracklet = index.tracklet(id);
    const FrameClock& clock = index.scene().camera(tracklet.camera).clock;
    const auto time_of = [&clock](const Detection& box) { return clock.time_of(box.frame); };
    const auto first = std::min(std::ranges::lower_bound(tracklet.detections, from_s, {}, time_of),
                                tracklet.detections.end() - 1);
    const std::span<const Detection> boxes(
        first,
        std::max(first + 1, std::ranges::upper_bound(tracklet.detections, to_s, {}, time_of)));
    const std::size_t step = 1 + boxes.size() / kMostTried;
    for (std::size_t i = step / 2; i < boxes.size(); i += step) {
      const Detection& box = boxes[i];
      const std::pair worth(
          std::min({0.0, time_of(box) - from_s, to_s - time_of(box)}),
          std::pow(clarity_of(tracklet, box, index), 2) * std::pow(box.box.height, 0.25));
      if (worth > best_worth) std::tie(best_worth, best) = std::pair(worth, Spot{id, box.frame});
    }
  }
  return best;
}

}  // namespace floortrace
