#include "core/trajectory/assemble.h"

#include <algorithm>

#include "core/scene/view_shifts.h"
#include "core/trajectory/floor_path.h"

namespace floortrace {
namespace {

// Between two drawn boxes this close, the user's word replaces the detector's.
constexpr double kOverruledS = 3;

void add_fixes(const Tracklet& tracklet, const std::vector<Detection>& kept,
               const FrameClock& clock, Fixes& fixes) {
  for (const FootPosition& foot : tracklet.feet) {
    if (std::ranges::binary_search(kept, foot.frame, {}, &Detection::frame))
      fixes.push_back(fix_of(foot, clock));
  }
}

bool looks_away_at(double time_s, const Camera& camera, const Result& result) {
  const std::optional<int> frame =
      result.off_floor.empty() ? std::nullopt : camera.clock.frame_at(time_s);
  return frame && count_frames_away({*frame, *frame + 1}, camera, result) > 0;
}

// What the cameras on the floor have of the person at a point of their path. fuse_path has told
// only whether any box fell on its tick.
Source source_at(const PathPoint& point, const Person& person, const Result& result,
                 const Scene& scene) {
  const bool has_box = point.source != Source::filled;
  Source best = has_box ? Source::interpolated : Source::filled;
  for (const CameraTrack& track : person.tracks) {
    const Camera& camera = scene.camera(track.camera);
    const std::optional<int> frame = camera.clock.frame_at(result.clock.time_of(point.tick));
    const TrackBox* box = frame && is_on_floor(camera, result) ? track.box_at(*frame) : nullptr;
    if (box == nullptr || box->source == Source::filled ||
        looks_away_at(result.clock.time_of(point.tick), camera, result))
      continue;
    if (has_box && box->source == Source::seen &&
        result.clock.tick_at(camera.clock.time_of(*frame)) == point.tick)
      return Source::seen;
    best = Source::interpolated;
  }
  return best;
}

// Where several cameras watch and at most one finds the person, the position is probably wrong or
// false. Only a short stretch of such positions, between better ones, is kept.
void drop_unconfirmed(Person& person, const Result& result, const Coverage& coverage,
                      const Scene& scene) {
  constexpr double kBelievedS = 1;
  const auto is_doubted = [&](const PathPoint& point) {
    const int watching = coverage.cameras_at(point.point, result.clock.time_of(point.tick), scene);
    const auto finding = std::ranges::count_if(person.tracks, [&](const CameraTrack& track) {
      const TrackBox* box = track.box_at(
          scene.camera(track.camera).clock.nearest_frame(result.clock.time_of(point.tick)));
      return box != nullptr && box->source != Source::filled;
    });
    return watching >= 3 && finding <= 1;
  };
  std::vector<PathPoint> kept;
  const std::vector<PathPoint>& path = person.path;
  for (auto first = path.begin(); first != path.end();) {
    const bool doubted = is_doubted(*first);
    const auto end = std::find_if(
        first, path.end(), [&](const PathPoint& each) { return is_doubted(each) != doubted; });
    const bool is_whole = first == path.begin() && end == path.end();
    const bool is_brief =
        !is_whole && static_cast<double>(end - first) <= kBelievedS * result.clock.rate_hz;
    if (!doubted || is_brief ||
        std::ranges::count(first, end, Source::corrected, &PathPoint::source) > 0)
      kept.insert(kept.end(), first, end);
    first = end;
  }
  person.path = std::move(kept);
}

// Nothing is known of where somebody went while their cameras paused, or looked away.
void drop_unrecorded(Person& person, const Result& result, const Scene& scene) {
  std::erase_if(person.path.edit(), [&](const PathPoint& point) {
    if (point.source != Source::filled) return false;
    const double time_s = result.clock.time_of(point.tick);
    bool is_any_paused = false;
    for (const CameraTrack& track : person.tracks) {
      const Camera& camera = scene.camera(track.camera);
      const bool is_away = looks_away_at(time_s, camera, result);
      if (!is_away && camera.clock.frame_at(time_s)) return false;
      is_any_paused = is_any_paused || is_away || camera.clock.is_paused_at(time_s);
    }
    return is_any_paused;
  });
}

// Another view shows people at another size, and often only in part, so that they are not known
// again. After a brief trip they are all still there, and have their numbers.
bool is_glimpse(const Tracklet& tracklet, const Result& result, const Scene& scene) {
  constexpr double kBriefTripS = 15;
  const Camera& camera = scene.camera(tracklet.camera);
  const std::vector<FrameSpan>& trips = frames_away(camera, result);
  const auto trip = std::ranges::upper_bound(trips, tracklet.first_frame(), {}, &FrameSpan::end);
  if (trip == trips.end() || !trip->holds(tracklet.first_frame()) ||
      !trip->holds(tracklet.last_frame()))
    return false;
  return (trip->end < camera.clock.frame_count &&
          trip->end - trip->first < kBriefTripS * camera.clock.rate_hz) ||
         std::ranges::all_of(tracklet.detections, [&](const Detection& each) {
           return cut_sides(each.box, camera.size).any();
         });
}

bool goes_by_looks(const Result& result) {
  return result.model && !result.model->looks.axes.empty();
}

}  // namespace

double seconds_seen(const std::vector<TrackletId>& group, const Result& result,
                    const Scene& scene) {
  double seen_s = 0;
  for (const TrackletId id : group) {
    const Tracklet& tracklet = result.tracklet(id);
    seen_s += static_cast<double>(tracklet.detections.size()) * result.stride_of(tracklet.camera) /
              scene.camera(tracklet.camera).clock.rate_hz;
  }
  return seen_s;
}

bool is_believable(const std::vector<TrackletId>& group, const Result& result, const Scene& scene,
                   const AssemblyOptions& assembly) {
  std::size_t boxes = 0;
  bool has_look = false;
  for (const TrackletId id : group) {
    const Tracklet& tracklet = result.tracklet(id);
    has_look = has_look || !tracklet.look_samples.empty();
    boxes += tracklet.detections.size();
  }
  // Where identities rest on appearance, a fragment without embeddings is most often part of
  // somebody who has a number already.
  constexpr double kFacelessFactor = 5;
  const bool is_faceless = goes_by_looks(result) && !has_look;
  const bool is_only_glimpsed = std::ranges::all_of(
      group, [&](TrackletId id) { return is_glimpse(result.tracklet(id), result, scene); });
  return assembly.min_seen_s == 0 ||
         (boxes > 1 && !is_only_glimpsed &&
          seconds_seen(group, result, scene) >=
              (is_faceless ? kFacelessFactor : 1) * assembly.min_seen_s);
}

std::vector<Detection> detections_in(const Camera& camera, const std::vector<TrackletId>& group,
                                     const Result& result) {
  std::vector<Detection> all;
  for (const TrackletId id : group) {
    const Tracklet& tracklet = result.tracklet(id);
    if (tracklet.camera == camera.id)
      std::ranges::copy(tracklet.detections, std::back_inserter(all));
  }
  std::ranges::stable_sort(all, {}, [](const Detection& each) {
    return std::tuple(each.frame, !each.is_drawn, -each.score);
  });

  std::vector<Detection> kept;
  std::optional<std::size_t> last_drawn;
  for (const Detection& detection : all) {
    if (!kept.empty() && kept.back().frame == detection.frame) continue;
    if (detection.is_drawn) {
      if (last_drawn &&
          camera.clock.time_of(detection.frame) - camera.clock.time_of(kept[*last_drawn].frame) <=
              kOverruledS)
        kept.resize(*last_drawn + 1);
      last_drawn = kept.size();
    }
    kept.push_back(detection);
  }
  return kept;
}

Person assemble_person(const std::vector<TrackletId>& group, const Result& result,
                       const Coverage& coverage, const Scene& scene,
                       const AssemblyOptions& assembly) {
  Person person{.tracklets = group};
  Fixes fixes;
  std::vector<int> drawn_ticks;
  for (const Camera& camera : scene.cameras) {
    const std::vector<Detection> kept = detections_in(camera, group, result);
    if (kept.empty()) continue;
    person.tracks.push_back(fill_and_smooth(kept, camera, result.motion_of(camera.id),
                                            assembly.fill, assembly.gap_curve,
                                            result.stride_of(camera.id)));
    for (const TrackletId id : group) {
      if (result.tracklet(id).camera == camera.id)
        add_fixes(result.tracklet(id), kept, camera.clock, fixes);
    }
    for (const Detection& detection : kept) {
      if (detection.is_drawn)
        drawn_ticks.push_back(result.clock.tick_at(camera.clock.time_of(detection.frame)));
    }
  }

  person.path =
      fuse_path(std::move(fixes), result.clock, assembly.fill, assembly.identity.link.turn_mps);
  for (PathPoint& each : person.path.edit()) {
    each.source = source_at(each, person, result, scene);
    if (std::ranges::count(drawn_ticks, each.tick) > 0) each.source = Source::corrected;
  }
  drop_unrecorded(person, result, scene);
  drop_unconfirmed(person, result, coverage, scene);
  if (!scene.area.empty()) {
    std::erase_if(person.path.edit(),
                  [&](const PathPoint& each) { return depth_inside(scene.area, each.point) < 0; });
  }
  person.path.edit().shrink_to_fit();
  return person;
}

void extend_track(Person& person, const Anchor& end, const Anchor& to, const Result& result,
                  const Scene& scene) {
  const CameraTrack* track = person.track_in(end.camera);
  const TrackBox* own = track == nullptr ? nullptr : track->box_at(end.frame);
  if (own == nullptr || end.frame == to.frame) return;
  const TrackBox last = *own;
  const FrameClock& clock = scene.camera(end.camera).clock;
  const PathPoint* there = person.point_at(result.clock.tick_at(clock.time_of(end.frame)));
  const std::optional<FloorPoint> place =
      there == nullptr ? std::nullopt : std::optional(there->point);

  const auto index = track - person.tracks.data();
  std::vector<TrackBox>& boxes = person.tracks.edit()[index].boxes.edit();
  const int count = std::abs(to.frame - end.frame);
  const bool were_skipped = count < result.stride_of(end.camera);
  for (int step = 1; step <= count; ++step) {
    const int frame = end.frame + (to.frame > end.frame ? step : -step);
    const auto at = std::ranges::lower_bound(boxes, frame, {}, &TrackBox::frame);
    if (at != boxes.end() && at->frame == frame) continue;
    boxes.insert(at, {frame, blend(last.box, to.box, static_cast<double>(step) / count), last.score,
                      were_skipped ? Source::interpolated : Source::filled});
    // Only for so short a time does the last place still hold.
    const int tick = result.clock.tick_at(clock.time_of(frame));
    if (!place || !were_skipped || person.point_at(tick) != nullptr) continue;
    std::vector<PathPoint>& path = person.path.edit();
    path.insert(std::ranges::lower_bound(path, tick, {}, &PathPoint::tick),
                {tick, *place, Source::interpolated});
  }
}

}  // namespace floortrace
