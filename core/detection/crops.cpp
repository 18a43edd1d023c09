#include "core/detection/crops.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>

#include "core/base/statistics.h"
#include "core/tracking/belief.h"

namespace floortrace {
namespace {

// Shares of a box that others cover: any others, and nearer ones.
constexpr double kClearShare = 0.15;
constexpr double kUsableShare = 0.3;
constexpr double kSmallestCropPx = 20;
constexpr double kLongestHiddenS = 2.5;
constexpr double kBackingOff = 1.5;
constexpr double kMostBackingOff = 4;

using InView = std::vector<const Detection*>;

// In a crowd each crop costs as much and tells less, since neighbours get into it.
double interval_factor_for(const InView& in_view) {
  constexpr double kUsualInView = 2.5;
  return std::clamp(static_cast<double>(in_view.size()) / kUsualInView, 0.67, 2.0);
}

double hidden_share(const Detection& subject, const InView& in_view, bool by_nearer_only) {
  double most = 0;
  for (const Detection* other : in_view) {
    if (other == &subject || (by_nearer_only && other->box.bottom() < subject.box.bottom()))
      continue;
    most = std::max(most, shared_area(subject.box, other->box) / subject.box.area());
  }
  return most;
}

// The score under which a box is far less sure than this camera's people usually are.
double faint_score_among(const std::vector<Tracklet>& tracklets) {
  constexpr double kFaintShare = 0.77;
  std::vector<double> scores;
  for (const Tracklet& tracklet : tracklets)
    std::ranges::transform(tracklet.detections, std::back_inserter(scores), &Detection::score);
  return scores.empty() ? 0 : kFaintShare * median(std::move(scores));
}

// Somebody half hidden gets a lucky box now and then, so the boxes of half a second count together.
double score_around(const Detection& box, const Tracklet& tracklet, const Camera& camera) {
  const int reach = static_cast<int>(std::ceil(0.25 * camera.clock.rate_hz));
  const std::span<const Detection> near =
      within(tracklet.detections, box.frame - reach, box.frame + reach);
  double sum = 0;
  for (const Detection& each : near) sum += each.score;
  return std::min<double>(box.score, sum / static_cast<double>(near.size()));
}

// `candidates` are of the same detections as the `tracklets`, by frame.
std::vector<const Detection*> chosen_among(const std::vector<const Detection*>& candidates,
                                           const std::vector<Tracklet>& tracklets,
                                           const Camera& camera, const EmbedOptions& options) {
  std::map<int, InView> by_frame;
  for (const Tracklet& tracklet : tracklets) {
    for (const Detection& each : tracklet.detections) {
      if (each.is_probable()) by_frame[each.frame].push_back(&each);
    }
  }
  const double faint_score = faint_score_among(tracklets);
  std::vector<const Detection*> chosen;
  for (const Tracklet& tracklet : tracklets) {
    const double start_s = camera.clock.time_of(tracklet.first_frame());
    double due_s = start_s;
    double embedded_s = -std::numeric_limits<double>::infinity();
    int clear_looks = 0;  // Since the last crossing.
    for (const Detection& each : tracklet.detections) {
      const std::span in_frame(
          std::ranges::lower_bound(candidates, each.frame, {}, &Detection::frame),
          std::ranges::upper_bound(candidates, each.frame, {}, &Detection::frame));
      const auto candidate = std::ranges::find(in_frame, each.box, &Detection::box);
      if (candidate == in_frame.end() || !each.is_probable()) continue;
      const InView& in_view = by_frame.at(each.frame);
      const double time_s = camera.clock.time_of(each.frame);
      const double interval_s = options.interval_s * interval_factor_for(in_view);
      const bool is_clear = hidden_share(each, in_view, false) < kClearShare;
      // Whoever comes out of a crossing may be the other one.
      if (!is_clear) {
        due_s = std::min(due_s, embedded_s + interval_s / 2);
        clear_looks = 0;
      }
      // In a crowd a clear view may never come.
      const bool will_do =
          time_s >= due_s + interval_s / 3 && hidden_share(each, in_view, true) < kUsableShare;
      // A faint box is mostly of somebody behind a sign or a pillar, and all who pass there would
      // look alike. But whoever stays faint is far off or in the dark.
      const bool may_show_scenery = score_around(each, tracklet, camera) < faint_score &&
                                    time_s < std::max(start_s, due_s) + kLongestHiddenS;
      if (time_s < due_s || !(is_clear || will_do) || may_show_scenery) continue;
      chosen.push_back(*candidate);
      embedded_s = time_s;
      // While nobody comes near there is no doubt who it is, and each further look adds less.
      due_s = time_s + interval_s * std::min(kMostBackingOff, std::pow(kBackingOff, clear_looks++));
    }
  }
  std::ranges::stable_sort(chosen, {}, &Detection::frame);
  return chosen;
}

}  // namespace

std::vector<const Detection*> crop_candidates(std::span<const Detection> detections,
                                              const Camera& camera, int stride,
                                              const EmbedOptions& options) {
  constexpr double kMostRateHz = 5;
  constexpr double kMostHiddenShare = 0.6;
  const int step = static_cast<int>(std::ceil(camera.clock.rate_hz / stride / kMostRateHz));
  std::vector<const Detection*> candidates;
  for (const Detection& each : detections) {
    const CutSides cut = cut_sides(each.box, camera.size);
    const auto hides_it = [&](const Detection& other) {
      return other.score > each.score &&
             shared_area(each.box, other.box) > kMostHiddenShare * each.box.area();
    };
    if (each.frame / stride % step == 0 && each.score >= options.min_score && !cut.left &&
        !cut.right && clipped(each.box, camera.size).height >= kSmallestCropPx &&
        std::ranges::none_of(detections, hides_it))
      candidates.push_back(&each);
  }
  return candidates;
}

std::vector<Detection*> choose_crops(Observations& seen, FrameSpan stretch, const Camera& camera,
                                     const EmbedOptions& options) {
  const auto detections = within(seen.detections, stretch.first, stretch.end - 1);
  const auto searches = within(seen.searches, stretch.first, stretch.end - 1);
  Observations own{.detections = {detections.begin(), detections.end()},
                   .motion = std::move(seen.motion),  // Lent, since it is of the whole recording.
                   .searches = {searches.begin(), searches.end()},
                   .stride = seen.stride};
  std::vector<const Detection*> candidates;
  for (int frame = stretch.first; frame < stretch.end; ++frame)
    std::ranges::copy(
        crop_candidates(within(detections, frame, frame), camera, seen.stride, options),
        std::back_inserter(candidates));
  std::vector<Detection*> chosen;
  for (const Detection* each :
       chosen_among(candidates, people_by_motion(camera, own), camera, options))
    chosen.push_back(&seen.detections[each - seen.detections.data()]);
  seen.motion = std::move(own.motion);
  return chosen;
}

}  // namespace floortrace
