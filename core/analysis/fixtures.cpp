#include "core/analysis/fixtures.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/analysis/excerpt.h"
#include "core/base/statistics.h"
#include "core/base/warning_codes.h"
#include "core/scene/view_shifts.h"

namespace floortrace {
namespace {

// How far the centre of a box on something still may stray, in its heights.
constexpr double kStrayHeights = 0.15;

// The track's median box, or none if the track moves. Whoever walks in or out is a person, however
// long they sit.
std::optional<Box> resting_place(const CameraTrack& track) {
  // People who pass in front disturb a box for a moment.
  constexpr double kRestingShare = 0.97;
  const Box& first = track.boxes.front().box;
  if (distance(first.centre(), track.boxes.back().box.centre()) > 2 * kStrayHeights * first.height)
    return std::nullopt;
  const auto median_of = [&](double Box::*side) {
    std::vector<double> values(track.boxes.size());
    std::ranges::transform(track.boxes, values.begin(),
                           [&](const TrackBox& each) { return each.box.*side; });
    return median(std::move(values));
  };
  const Box usual{median_of(&Box::left), median_of(&Box::top), median_of(&Box::width),
                  median_of(&Box::height)};
  const auto rests = [&](const TrackBox& each) {
    return distance(each.box.centre(), usual.centre()) < kStrayHeights * usual.height;
  };
  const bool is_still = rests(track.boxes.front()) && rests(track.boxes.back()) &&
                        static_cast<double>(std::ranges::count_if(track.boxes, rests)) >=
                            kRestingShare * static_cast<double>(track.boxes.size());
  return is_still ? std::optional(usual) : std::nullopt;
}

std::optional<Box> resting_place(const CameraTrack& track, const ViewHistory& history) {
  if (history.is_still()) return resting_place(track);
  CameraTrack steadied;
  for (const TrackBox& each : track.boxes) {
    if (const std::optional<Box> box = history.as_calibrated(Detection{each.frame, each.box}))
      steadied.boxes.push_back({each.frame, *box});
  }
  return steadied.boxes.empty() ? std::nullopt : resting_place(steadied);
}

std::vector<Fixture> fixtures_of(const Person& person, const Scene& scene,
                                 const std::map<CameraId, ViewHistory>& histories) {
  // Real people often stand still for less than this.
  constexpr double kLeastS = 50;
  std::vector<Fixture> own;
  double longest_s = 0;
  for (const CameraTrack& track : person.tracks) {
    const Camera& camera = scene.camera(track.camera);
    const std::optional<Box> place =
        camera.moving ? std::nullopt : resting_place(track, histories.at(camera.id));
    if (!place) return {};
    own.push_back({person.id, camera.id, *place});
    longest_s = std::max(longest_s, static_cast<double>(track.boxes.size()) / camera.clock.rate_hz);
  }
  return longest_s >= kLeastS ? own : std::vector<Fixture>();
}

}  // namespace

std::vector<Pixel> Fixture::mask() const {
  const Box about =
      Box::around(box.centre(), 2 * kStrayHeights * box.height, 2 * kStrayHeights * box.height);
  return {{about.left, about.top},
          {about.right(), about.top},
          {about.right(), about.bottom()},
          {about.left, about.bottom()}};
}

std::vector<Fixture> fixtures_in(const Result& result, const Scene& scene) {
  std::map<CameraId, ViewHistory> histories;
  for (const Camera& camera : scene.cameras)
    histories[camera.id] = picture_history_of(camera, result);
  std::vector<Fixture> all;
  for (const Person& person : result.people) {
    if (counts(person, result, scene))
      std::ranges::copy(fixtures_of(person, scene, histories), std::back_inserter(all));
  }
  std::erase_if(all, [&](const Fixture& each) {
    return scene.camera(each.camera).is_masked(each.box.centre());
  });
  return all;
}

void warn_of_fixtures(const Result& result, const Scene& scene, const Monitor& monitor) {
  const std::vector<Fixture> fixtures = fixtures_in(result, scene);
  for (const Camera& camera : scene.cameras) {
    std::vector<int> numbers;
    for (const Fixture& each : fixtures) {
      if (each.camera == camera.id) numbers.push_back(number_of(each.person));
    }
    if (numbers.empty()) continue;
    Warning warning(WarningCode::never_moves, camera.name,
                    fmt::format("{}", fmt::join(numbers, ", ")));
    warning.camera_number = number_of(camera.id);
    monitor.warn(warning);
  }
}

}  // namespace floortrace
