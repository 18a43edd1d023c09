#include "core/detection/shift_search.h"

#include <algorithm>
#include <utility>

#include "core/detection/camera_motion.h"
#include "core/detection/read_ahead.h"
#include "core/detection/view_atlas.h"
#include "core/video/frame_reader.h"

namespace floortrace {
namespace {

// Keyframes cost nothing to reach.
std::vector<int> frames_to_compare(const Camera& camera) {
  constexpr int kMostLooks = 200;
  constexpr double kLeastApartS = 3;
  const int last = camera.clock.frame_count - 1;
  const int step =
      std::max({1, last / kMostLooks, static_cast<int>(kLeastApartS * camera.clock.rate_hz)});
  std::vector<int> frames{0};
  for (int frame = step; frame < last; frame += step) {
    const int key = camera.footage->keyframe_before(frame);
    if (key > frames.back()) frames.push_back(key);
  }
  if (last > 0) frames.push_back(last);
  return frames;
}

// The indices of those `frames` that show another view than the one before them.
std::vector<std::size_t> changes_among(const std::vector<int>& frames, const Camera& camera,
                                       const Monitor& monitor) {
  const std::unique_ptr<FrameReader> reader = FrameReader::open(camera.footage, camera.size);
  const auto look_at = [&](std::size_t index) {
    monitor.throw_if_stopped();
    return Backdrop(reader->decode_alone(frames[index]), camera.size);
  };
  std::vector<std::size_t> changes;
  std::optional<Backdrop> reference;
  std::optional<Backdrop> like_it;  // The last frame that had the view of the one before.
  std::optional<Backdrop> liked;    // What that was compared with.
  for (std::size_t i = 0; i < frames.size(); ++i) {
    const Backdrop now = look_at(i);
    if (reader->take_damage()) continue;
    std::optional<Backdrop::Match> match =
        reference ? reference->match_near(now, ViewMap::eye()) : std::nullopt;
    if (!match && now.is_blank()) continue;
    if (!reference) {
      reference = now;
      continue;
    }
    bool has_changed = false;
    if (match || reference->resembles(now)) {
      has_changed = match && PictureMap(match->after_from_before, camera.size).reach > kStillShare;
      if (!has_changed) std::tie(liked, like_it) = std::pair(reference, now);
    } else {
      // Only a firm view can be lost.
      has_changed = !changes.empty() || reference->match_anywhere(now) ||
                    (like_it ? liked->is_firm_until(*like_it)
                             : i + 1 < frames.size() && now.is_firm_until(look_at(i + 1)));
    }
    if (has_changed) changes.push_back(i);
    // The old reference is kept, so that a slow creep adds up, until the light has changed too
    // much.
    if (has_changed || !match || match->is_weak()) reference = now;
  }
  return changes;
}

// For each frame, whether the camera may have moved on the way to it. Empty if it never has.
std::vector<bool> suspect_frames(const std::vector<int>& compared,
                                 std::span<const SearchedFrame> searches, const Camera& camera,
                                 const Monitor& monitor) {
  std::vector<bool> is_suspect;
  const auto suspect = [&](int first, int last) {
    is_suspect.resize(camera.clock.frame_count);
    std::fill(is_suspect.begin() + std::max(0, first),
              is_suspect.begin() + std::min(last + 1, camera.clock.frame_count), true);
  };
  // Unrest is noticed only once it has grown.
  const int margin = static_cast<int>(std::ceil(camera.clock.rate_hz));
  for (const SearchedFrame& search : searches) {
    if (search.view_step) suspect(search.frame - margin, search.frame + margin);
  }
  for (const std::size_t i : changes_among(compared, camera, monitor)) {
    const auto between = within(searches, compared[i - 1] + 1, compared[i]);
    if (between.empty()) {
      // A camera that sways is now and then caught twice in one place.
      suspect(compared[i - std::min<std::size_t>(i, 2)],
              compared[std::min(i + 1, compared.size() - 1)]);
    } else if (std::ranges::any_of(between, [](const auto& each) { return !!each.view_step; })) {
      suspect(compared[i], compared[i]);
    } else {
      suspect(compared[i - 1], compared[i]);
    }
  }
  return is_suspect;
}

struct PlacedFrame {
  int frame = 0;
  Bearing bearing;
};

// Something that passes just before the lens hides the view, but does not change it.
void excuse_brief_covers(std::vector<PlacedFrame>& placed, const ViewAtlas& atlas,
                         const Camera& camera) {
  constexpr double kBriefS = 1;
  auto known = placed.end();
  for (auto each = placed.begin(); each != placed.end(); ++each) {
    if (!atlas.has_dwelt_in(each->bearing.chart)) continue;
    const auto before = std::exchange(known, each);
    if (before == placed.end() || before + 1 == each ||
        before->bearing.chart != each->bearing.chart ||
        each->frame - (before + 1)->frame > kBriefS * camera.clock.rate_hz ||
        PictureMap(before->bearing.chart_from_frame.inv() * each->bearing.chart_from_frame,
                   camera.size)
                .reach > kStillShare)
      continue;
    for (auto covered = before + 1; covered != each; ++covered) covered->bearing = before->bearing;
  }
}

std::vector<PlacedFrame> place_frames(const std::vector<int>& frames,
                                      const std::vector<bool>& is_suspect, const Camera& camera,
                                      const Monitor& monitor) {
  const std::unique_ptr<FrameReader> reader = FrameReader::open(camera.footage, camera.size);
  reader->expect([&frames](int frame) { return std::ranges::binary_search(frames, frame); });
  ReadAhead read_ahead(frames, [&reader](int frame) { return reader->decode(frame); });
  ViewAtlas atlas(camera.size);
  std::vector<PlacedFrame> placed;
  placed.reserve(frames.size());
  for (const int frame : frames) {
    monitor.report({Stage::detect, camera.name,
                    static_cast<double>(placed.size()) / static_cast<double>(frames.size())});
    placed.push_back(
        {frame, atlas.place(Backdrop(read_ahead.take(), camera.size), is_suspect[frame])});
  }
  for (PlacedFrame& each : placed) each.bearing = atlas.settled(each.bearing);
  excuse_brief_covers(placed, atlas, camera);
  return placed;
}

// Turns bearings into steps from frame to frame, whose product leads to the calibrated view
// wherever that is known.
ShiftSearch shifts_between(const std::vector<PlacedFrame>& placed, int clicked_on, int stride,
                           const Camera& camera) {
  // A turn bends the picture in ways that an affine map cannot follow. In shares of the picture.
  constexpr double kMostPlacingError = 0.006;
  constexpr double kMostFollowingError = 0.1;
  const Bearing& home =
      std::ranges::lower_bound(placed, clicked_on, {}, &PlacedFrame::frame)->bearing;
  const ViewMap home_from_chart = home.chart_from_frame.inv();
  ShiftSearch found;
  bool matters = false;
  bool was_lost = false;
  std::optional<Affine> home_from_view;  // By the steps since the view was last known.
  for (std::size_t i = 0; i < placed.size(); ++i) {
    const auto& [frame, bearing] = placed[i];
    const PlacedFrame& before = placed[i == 0 ? 0 : i - 1];
    const bool is_in_one_chart = bearing.chart == before.bearing.chart;
    if (i > 0 && is_in_one_chart && bearing.chart_from_frame == before.bearing.chart_from_frame)
      continue;
    const PictureMap to_home(home_from_chart * bearing.chart_from_frame, camera.size);
    const bool is_lost = bearing.chart != home.chart || to_home.reach > kOtherViewShare ||
                         to_home.error > kMostPlacingError;
    matters = matters || is_lost || to_home.reach > kStillShare;
    if (is_lost && !was_lost) found.lost.push_back({frame, camera.clock.frame_count});
    if (was_lost && !is_lost) found.lost.back().end = frame;
    was_lost = is_lost;

    Affine step;
    if (!is_lost && home_from_view) {
      step = to_home.affine.inverse() * *home_from_view;
    } else if (is_in_one_chart) {
      const PictureMap own(bearing.chart_from_frame.inv() * before.bearing.chart_from_frame,
                           camera.size);
      if (own.error < kMostFollowingError) step = own.affine;
    }
    if (!is_lost) {
      home_from_view = to_home.affine;
    } else if (home_from_view) {
      home_from_view = *home_from_view * step.inverse();
    }
    if (i == 0 || share_apart(step, {}, camera.size) < 1e-9) continue;
    CameraMotion steps;
    add_motion(step, frame - before.frame <= stride ? frame - before.frame : 1, steps);
    for (int left = static_cast<int>(steps.size()); const Affine& each : steps)
      found.shifts.push_back({frame - --left, each});
  }
  return matters ? found : ShiftSearch();
}

}  // namespace

ShiftSearch find_view_shifts(const Camera& camera, std::span<const SearchedFrame> searches,
                             const TimeSpan& span, const Monitor& monitor) {
  std::vector<int> frames = frames_to_compare(camera);
  const std::vector<bool> is_suspect = suspect_frames(frames, searches, camera, monitor);
  if (is_suspect.empty()) return {};

  const int clicked_on = std::clamp(camera.calibration.frame, 0, camera.clock.frame_count - 1);
  frames.push_back(clicked_on);
  int stride = 1;
  for (std::size_t i = 0; i < searches.size(); ++i) {
    if (is_suspect[searches[i].frame]) frames.push_back(searches[i].frame);
    if (i > 0) stride = std::max(stride, searches[i].frame - searches[i - 1].frame);
  }
  for (int frame = 0; searches.empty() && frame < camera.clock.frame_count; ++frame) {
    if (is_suspect[frame] && span.holds(camera.clock.time_of(frame))) frames.push_back(frame);
  }
  std::ranges::sort(frames);
  frames.erase(std::unique(frames.begin(), frames.end()), frames.end());
  return shifts_between(place_frames(frames, is_suspect, camera, monitor), clicked_on, stride,
                        camera);
}

}  // namespace floortrace
