#include "core/detection/knocks.h"

#include <algorithm>

#include "core/base/digest.h"
#include "core/base/warning_codes.h"
#include "core/detection/keys.h"
#include "core/detection/shift_search.h"

namespace floortrace {
namespace {

std::string shifts_key(const Camera& camera, const TimeSpan& span,
                       const std::vector<SearchedFrame>& searches) {
  Digest digest;
  digest.add(joined(searches.size()));
  if (!span.is_all()) digest.add(joined(span.from_s, span.to_s, camera.clock.offset_s));
  for (const SearchedFrame& search : searches) {
    if (search.view_step) digest.add(joined(search.frame));
  }
  return fmt::format("view shifts 3 {} from {} {}", footage_key(camera), camera.calibration.frame,
                     digest.finish());
}

// A move takes the camera from one rest to another that it has not had before, and either far or
// straight and quickly. Sway does neither.
void warn_of_moves(const Camera& camera, const Observations& seen, const Monitor& monitor) {
  constexpr double kRestS = 2;
  constexpr double kNoticedShare = 0.004;
  constexpr std::size_t kMostWarnings = 5;
  const double rest_frames = kRestS * camera.clock.rate_hz;
  const ViewHistory history(camera, seen.motion, seen.off_floor);
  std::vector<Affine> rests;
  for (int first = 1, last = 0; first < std::ssize(seen.motion); first = last + 1) {
    last = first;
    if (seen.motion[first] == Affine()) continue;
    double way = 0;
    for (int frame = first; frame < std::ssize(seen.motion) && frame - last < rest_frames;
         ++frame) {
      if (seen.motion[frame] == Affine()) continue;
      way += share_apart(seen.motion[frame], {}, camera.size);
      last = frame;
    }
    const std::optional<Affine> before = history.calibrated_from(first - 1);
    const std::optional<Affine> after = history.calibrated_from(last);
    if (!before || !after) continue;
    if (rests.empty()) rests.push_back(*before);
    const double moved = share_apart(after->inverse() * *before, {}, camera.size);
    const bool is_knock = moved > way / 2 && last - first < rest_frames;
    const bool is_new = std::ranges::all_of(rests, [&](const Affine& rest) {
      return share_apart(rest, *after, camera.size) > kNoticedShare;
    });
    if (!is_new || moved < (is_knock ? kNoticedShare : kOtherViewShare / 2)) continue;
    monitor.warn(WarningCode::view_shifts, camera.name,
                 moved * std::max(camera.size.width, camera.size.height),
                 camera.clock.time_of(first), first + 1, camera.calibration.frame + 1);
    rests.push_back(*after);
    if (rests.size() > kMostWarnings) return;
  }
}

void warn_of_lost_view(const std::vector<FrameSpan>& lost, const Camera& camera,
                       const Monitor& monitor) {
  if (lost.empty()) return;
  int lost_frames = 0;
  for (const FrameSpan span : lost) lost_frames += span.end - span.first;
  const int first = lost.front().first;
  monitor.warn(WarningCode::view_lost, camera.name, lost_frames / camera.clock.rate_hz,
               camera.clock.time_of(first), first + 1, camera.calibration.frame + 1);
}

}  // namespace

void follow_knocks(const Camera& camera, const TimeSpan& span, Observations& observations,
                   Cache cache, const Monitor& monitor) {
  std::vector<SearchedFrame>& searches = observations.searches;
  const bool is_restless =
      std::ranges::any_of(searches, [](const SearchedFrame& each) { return !!each.view_step; });
  if (!camera.footage || camera.moving || camera.given->motion ||
      !(camera.is_calibrated() || is_restless))
    return;
  const std::string key = shifts_key(camera, span, searches);
  std::optional<ShiftSearch> found = cache.find<ShiftSearch>(key);
  if (!found) cache.store(key, found.emplace(find_view_shifts(camera, searches, span, monitor)));

  observations.motion = motion_of(found->shifts, camera.clock.frame_count);
  observations.off_floor = found->lost;
  // The search's own steps are rough, and their errors add up.
  for (std::size_t i = 1; i < searches.size(); ++i) {
    const Affine step =
        motion_between(observations.motion, searches[i - 1].frame, searches[i].frame);
    searches[i].view_step = step == Affine() ? std::nullopt : std::optional(step);
  }
}

void warn_of_knocks(const Camera& camera, const Observations& observations,
                    const Monitor& monitor) {
  warn_of_moves(camera, observations, monitor);
  warn_of_lost_view(observations.off_floor, camera, monitor);
}

}  // namespace floortrace
