#include "core/scene/scene.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/scene/part_layout.h"

namespace floortrace {

bool Camera::is_masked(Pixel place) const {
  return std::ranges::any_of(masks,
                             [&](const auto& mask) { return depth_inside(mask, place) > 0; });
}

bool Camera::is_calibrated() const {
  return !moving && std::ranges::any_of(calibration.pairs, &PointPair::enabled);
}

const std::vector<Detection>* Camera::given_boxes() const {
  if (tracks) return &tracks->boxes;
  return given->detections ? &*given->detections : nullptr;
}

PictureSize Camera::stored_size() const {
  return footage && footage->size == size
             ? footage->pane.size_in(footage->parts.front().stored_size)
             : size;
}

void Camera::set_frame_rate(double rate_hz) {
  clock.rate_hz = rate_hz;
  clock.uneven_times_s =
      footage ? lay_out(footage->parts, rate_hz).clock.uneven_times_s : std::vector<double>();
  std::erase_if(warnings, [](const Warning& each) {
    return each.remedy == Warning::Remedy::other_frame_rate;
  });
}

void Camera::set_tracks(std::shared_ptr<const ImportedTracks> imported,
                        std::vector<Warning> theirs) {
  tracks = std::move(imported);
  std::erase_if(warnings,
                [](const Warning& each) { return each.remedy == Warning::Remedy::other_tracks; });
  for (Warning& warning : theirs) {
    warning.remedy = Warning::Remedy::other_tracks;
    warnings.push_back(std::move(warning));
  }
}

void Camera::set_calibration(Calibration pairs) {
  calibration = std::move(pairs);
  if (calibration.pairs.empty()) calibration.origin = Calibration::Origin::user;
  std::erase_if(warnings,
                [](const Warning& each) { return each.remedy == Warning::Remedy::other_pairs; });
}

TimeSpan Scene::recorded_part_of(const TimeSpan& span) const {
  TimeSpan recorded{TimeSpan().to_s, TimeSpan().from_s};  // Empty, until a camera widens it.
  for (const Camera& each : cameras)
    recorded = {std::min(recorded.from_s, each.clock.offset_s),
                std::max(recorded.to_s, each.clock.end_s())};
  return {std::max(span.from_s, recorded.from_s), std::min(span.to_s, recorded.to_s)};
}

SceneClock Scene::clock() const {
  if (cameras.empty()) return {};
  double highest = 0;
  for (const Camera& each : cameras) highest = std::max(highest, each.clock.rate_hz);
  return {highest};
}

double Scene::start_s() const {
  double start = cameras.empty() ? 0 : cameras.front().clock.offset_s;
  for (const Camera& each : cameras) start = std::min(start, each.clock.offset_s);
  return start;
}

double Scene::end_s() const {
  double end = start_s();
  for (const Camera& each : cameras) end = std::max(end, each.clock.end_s());
  return end;
}

std::optional<TimeOfDay> Scene::time_of_day(double time_s) const {
  const auto first = std::ranges::min_element(cameras, {}, [](const Camera& each) {
    return !each.clock.started_at ? 2 : each.clock.started_at->is_utc ? 1 : 0;
  });
  std::optional<TimeOfDay> at_zero;
  double changes_s = 0;
  if (first != cameras.end() && first->clock.started_at) {
    at_zero = first->clock.started_at->after(-first->clock.offset_s);
    if (first->footage) changes_s = clock_changes_s(*first->footage, first->clock, time_s);
  }
  if (stated_time.at_zero_s) at_zero = TimeOfDay{*stated_time.at_zero_s};
  if (!at_zero) return std::nullopt;
  TimeOfDay time = at_zero->after(time_s + changes_s).in_zone(stated_time.zone_min);
  if (time.zone_min) *time.zone_min += static_cast<int>(changes_s / 60);
  return time;
}

const Camera* Scene::find(CameraId id) const {
  const auto found = std::find_if(cameras.begin(), cameras.end(),
                                  [id](const Camera& each) { return each.id == id; });
  return found == cameras.end() ? nullptr : &*found;
}

const Camera& Scene::camera_named(const std::string& name) const {
  std::string names;
  for (const Camera& each : cameras) {
    if (lower_case(each.name) == lower_case(name)) return each;
    names += (names.empty() ? "" : ", ") + each.name;
  }
  throw Error(worded("there is no camera \"{}\" among the project's: {}", name, names));
}

const Camera& Scene::camera(CameraId id) const {
  const Camera* found = find(id);
  if (found == nullptr) throw std::out_of_range("no camera " + std::to_string(number_of(id)));
  return *found;
}

Camera& Scene::camera(CameraId id) {
  return cameras[&std::as_const(*this).camera(id) - cameras.data()];
}

bool Scene::holds(const Anchor& anchor) const {
  const Camera* own = find(anchor.camera);
  return own != nullptr && anchor.frame >= 0 && anchor.frame < own->clock.frame_count;
}

std::optional<TimeSpan> Scene::span_of(const Tally& tally) const {
  const Camera* own = find(tally.camera);
  if (own == nullptr) return std::nullopt;
  return TimeSpan{own->clock.offset_s + tally.from_s, own->clock.offset_s + tally.to_s};
}

std::pair<double, double> Scene::span_of(const Tracklet& tracklet) const {
  const FrameClock& clock = camera(tracklet.camera).clock;
  return {clock.time_of(tracklet.first_frame()), clock.time_of(tracklet.last_frame())};
}

Camera& Scene::add(Camera camera) {
  camera.id = CameraId{++last_camera_id};
  camera.name = free_name(camera.name, camera.id);
  return cameras.emplace_back(std::move(camera));
}

std::string Scene::free_name(std::string wanted, CameraId own) const {
  std::ranges::replace_if(
      wanted, [](char c) { return c == '/' || c == '\\' || (c >= 0 && c < ' '); }, '-');
  // File systems take 255 bytes. The cut falls between two characters.
  std::size_t length = std::min<std::size_t>(wanted.size(), 200);
  while (length > 0 && (static_cast<unsigned char>(wanted[length]) & 0xC0U) == 0x80U) --length;
  wanted.resize(length);
  if (wanted.empty()) wanted = "camera";
  // Exports are named after cameras, and some file systems ignore letter case.
  const auto is_taken = [&](const std::string& name) {
    return std::ranges::any_of(cameras, [&](const Camera& each) {
      return each.id != own && lower_case(each.name) == lower_case(name);
    });
  };
  std::string name = wanted;
  for (int copy = 2; is_taken(name); ++copy) name = wanted + '-' + std::to_string(copy);
  return name;
}

void Scene::shed_given_detections() {
  for (Camera& each : cameras) {
    if (each.given->detections)
      each.given = std::make_shared<const Given>(
          Given{each.given->fingerprint, std::vector<Detection>(), each.given->motion});
  }
}

void Scene::put(Gauge gauge) {
  const auto namesake = std::ranges::find(gauges, gauge.name, &Gauge::name);
  if (namesake == gauges.end()) {
    gauges.push_back(std::move(gauge));
    return;
  }
  const bool keeps_checks = namesake->lies_as(gauge);
  gauge.verdicts = keeps_checks ? namesake->verdicts : std::vector<Verdict>();
  gauge.tallies = keeps_checks ? namesake->tallies : std::vector<Tally>();
  *namesake = std::move(gauge);
}

void Scene::move_points(const Affine& new_from_old) {
  const auto move = [&new_from_old](FloorPoint& point) {
    const Pixel moved = new_from_old(Pixel{point.x, point.y});
    point = {moved.x, moved.y};
  };
  std::ranges::for_each(area, move);
  for (Gauge& gauge : gauges) std::ranges::for_each(gauge.corners, move);
  for (Landmark& landmark : landmarks) move(landmark.place);
  for (Camera& each : cameras) {
    for (PointPair& pair : each.calibration.pairs) move(pair.floor);
  }
}

void Scene::turn_floor(double radians) {
  const Affine turn{std::cos(radians), -std::sin(radians), 0, std::sin(radians), std::cos(radians)};
  if (plan) plan->floor_from_plan = turn * plan->floor_from_plan;
  move_points(turn);
}

void Scene::scale_plan(double factor, bool with_pairs_and_area) {
  if (!plan) return;
  const Affine scaling{.xx = factor, .yy = factor};
  plan->floor_from_plan = scaling * plan->floor_from_plan;
  plan->has_scale = true;
  if (with_pairs_and_area) move_points(scaling);
}

}  // namespace floortrace
