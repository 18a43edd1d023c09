#include "core/analysis/watch.h"

#include <algorithm>

#include "core/projection/diagnosis.h"

namespace floortrace {
namespace {

// Spread evenly along each side.
std::vector<FloorPoint> points_along(const Gauge& gauge) {
  constexpr int kPointsASide = 8;
  const std::vector<FloorPoint>& corners = gauge.corners;
  std::vector<FloorPoint> points;
  for (std::size_t side = 0; side < (gauge.is_line() ? 1 : corners.size()); ++side) {
    const FloorPoint next = corners[(side + 1) % corners.size()];
    for (int i = 0; i < kPointsASide; ++i) {
      const double share = (i + 0.5) / kPointsASide;
      points.push_back(
          {std::lerp(corners[side].x, next.x, share), std::lerp(corners[side].y, next.y, share)});
    }
  }
  return points;
}

}  // namespace

Watch::Watch(const Result& result, const Scene& scene)
    : scene_(scene), coverage_(result.tracklets) {
  const TimeSpan tracked{result.span.from_s, result.span.to_s + result.clock.time_of(1)};
  std::vector<RecordedTime> all;
  for (const Camera& camera : scene.cameras) {
    View& view = views_[camera.id];
    const RecordedTime& recorded = all.emplace_back(
        RecordedTime::of_frames(camera.clock, {0, camera.clock.frame_count}).within(tracked));
    const auto recorded_but = [&](const std::vector<FrameSpan>& spans) {
      std::vector<RecordedTime> left_out;
      left_out.reserve(spans.size());
      for (const FrameSpan frames : spans)
        left_out.push_back(RecordedTime::of_frames(camera.clock, frames));
      const RecordedTime rest(RecordedTime::of_at_least(1, left_out).gaps_in({}));
      return RecordedTime::of_at_least(2, {recorded, rest});
    };
    view.in_view = recorded_but(frames_away(camera, result));
    view.history = picture_history_of(camera, result);
    view.fit = run_fit_of(camera);
    if (!view.fit) continue;
    view.footprint = footprint_of(*view.fit);
    view.on_floor = recorded_but(result.frames_off_floor(camera.id));
  }
  site_ = RecordedTime::of_at_least(1, all);
}

RecordedTime Watch::floor_time_of(const std::vector<CameraId>& cameras) const {
  if (cameras.empty()) return site_;
  std::vector<RecordedTime> each(cameras.size());
  std::ranges::transform(cameras, each.begin(), [this](CameraId id) { return floor_time_of(id); });
  return RecordedTime::of_at_least(1, each);
}

RecordedTime Watch::time_of(const Gauge& gauge) const {
  if (gauge.camera) return views_.at(*gauge.camera).in_view;
  std::vector<RecordedTime> of_points;
  for (const FloorPoint point : points_along(gauge)) {
    if (const std::vector<CameraId> cameras = cameras_at(point); !cameras.empty())
      of_points.push_back(floor_time_of(cameras));
  }
  if (of_points.empty()) return site_;
  return RecordedTime::of_at_least(static_cast<int>(of_points.size() + 1) / 2, of_points);
}

std::vector<CameraId> Watch::cameras_at(FloorPoint point) const {
  std::vector<CameraId> cameras = coverage_.cameras_seeing(point);
  if (!cameras.empty()) return cameras;
  for (const auto& [id, view] : views_) {
    const std::vector<FloorPoint>& outline = view.footprint.on_floor;
    if (!outline.empty() && depth_inside(outline, point) > 0) cameras.push_back(id);
  }
  return cameras;
}

std::vector<CameraId> Watch::cameras_showing(const Gauge& gauge) const {
  if (gauge.camera) return {*gauge.camera};
  // Each point counts by how large the floor is there in the picture.
  std::map<CameraId, double> merits;
  for (const FloorPoint point : points_along(gauge)) {
    for (const CameraId id : cameras_at(point)) {
      const FloorFit* fit = fit_of(id);
      const std::optional<Pixel> pixel =
          fit == nullptr ? std::nullopt : fit->image_from_floor(point);
      const std::optional<FloorJacobian> steps = pixel ? fit->jacobian(*pixel) : std::nullopt;
      merits[id] += steps ? std::log1p(1 / steps->metres_per_pixel()) : 0;
    }
  }
  std::vector<CameraId> cameras;
  cameras.reserve(merits.size());
  for (const auto& entry : merits) cameras.push_back(entry.first);
  std::ranges::stable_sort(cameras, std::greater(), [&](CameraId id) {
    return std::pair(scene_.camera(id).footage != nullptr, merits[id]);
  });
  return cameras;
}

const FloorFit* Watch::fit_of(CameraId camera) const {
  const std::optional<FloorFit>& fit = views_.at(camera).fit;
  return fit ? &*fit : nullptr;
}

}  // namespace floortrace
