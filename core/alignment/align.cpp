#include "core/alignment/align.h"

#include <algorithm>

#include "core/alignment/clock_solver.h"
#include "core/alignment/placement.h"
#include "core/base/warning_codes.h"
#include "core/projection/body.h"
#include "core/projection/camera_model.h"
#include "core/projection/diagnosis.h"
#include "core/projection/ground.h"

namespace floortrace {
namespace {

CameraTracklets tracklets_in(const Camera& camera, const Result& result) {
  CameraTracklets seen{camera};
  for (const Tracklet& tracklet : result.tracklets) {
    if (tracklet.camera == camera.id) seen.tracklets.push_back(&tracklet);
  }
  return seen;
}

// Uses whole people: single tracklets would be too short, since they are cut wherever people pass
// each other.
void add_tracked_walks(Walks& walks, const Camera& camera, const Result& result) {
  for (const Person& person : result.people) {
    Fixes fixes;
    for (const TrackletId id : person.tracklets) {
      if (result.tracklet(id).camera == camera.id)
        std::ranges::move(fixes_of(result.tracklet(id).feet, camera.clock),
                          std::back_inserter(fixes));
    }
    std::ranges::stable_sort(fixes, {}, &Fix::time_s);
    walks.add(fixes, camera.clock.rate_hz);
  }
}

std::string clock_words(const ClockShift& shift, const FrameClock& clock) {
  const double at_start_s = shift.at(clock.offset_s);
  std::string start = at_start_s > 0
                          ? worded("it started {:.2f} s later than its clock says", at_start_s)
                          : worded("it started {:.2f} s earlier than its clock says", -at_start_s);
  if (shift.drift == 0) return start;
  return worded("{}, and its clock drifts by {:+.2f} s over the recording", start,
                shift.drift * (clock.end_s() - clock.offset_s));
}

class Aligner {
 public:
  Aligner(const Scene& scene, const Result& result, const Monitor& monitor)
      : before_(scene), scene_(scene), result_(result), monitor_(monitor) {}

  Alignment align() {
    if (std::ranges::none_of(scene_.cameras, &Camera::is_calibrated)) propose_first_floor();
    mend_clocks();
    // Each camera that is placed may be the neighbour that another lacked.
    while (place_cameras()) mend_clocks();
    for (const Camera& camera : scene_.cameras) conclude(camera);
    return std::move(alignment_);
  }

 private:
  bool lacks_pairs(const Camera& camera) const {
    return !camera.moving && camera.calibration.pairs.empty();
  }

  void add_walks_of(const Camera& camera, Walks& walks) const {
    if (newcomers_.contains(camera.id) || camera.id == first_floor_) {
      add_walks(walks, tracklets_in(camera, result_), camera.calibration);
    } else if (camera.is_calibrated()) {
      add_tracked_walks(walks, camera, result_);
    }
  }

  // Proposes a floor for the camera that sees people in the most places.
  void propose_first_floor() {
    std::multimap<std::size_t, Camera*, std::greater<>> by_places;
    for (Camera& camera : scene_.cameras) {
      if (lacks_pairs(camera))
        by_places.emplace(
            spread_over_picture(tracklets_in(camera, result_).boxes(), camera.size).size(),
            &camera);
    }
    for (const auto& [places, camera] : by_places) {
      const std::optional<Calibration> proposed = propose_floor(tracklets_in(*camera, result_));
      if (!proposed) continue;
      camera->calibration = *proposed;
      first_floor_ = camera->id;
      alignment_.report.push_back(
          worded("camera {}: given an approximate floor, from how tall people look ({} m is "
                 "assumed) and how they walk",
                 camera->name, kUsualStatureM));
      alignment_.drops_area = !scene_.area.empty();
      if (alignment_.drops_area)
        alignment_.report.push_back(
            worded("the area to track is removed, since it is not on that floor"));
      return;
    }
  }

  void mend_clocks() {
    std::map<CameraId, Walks> walks;
    for (const Camera& camera : scene_.cameras) {
      if (camera.is_calibrated()) add_walks_of(camera, walks[camera.id]);
    }
    for (const ClockFinding& finding : compare_clocks(scene_, walks, newcomers_, monitor_)) {
      findings_[finding.camera] = finding;
      FrameClock& clock = scene_.camera(finding.camera).clock;
      if (finding.is_out) clock = shifted_by(clock, finding.shift);
    }
  }

  bool is_floor_mirrored() const {
    const Camera& first = *std::ranges::find_if(scene_.cameras, &Camera::is_calibrated);
    return CameraModel(FloorFit(without_wrong_pairs(first.calibration), first.size), {})
        .pose()
        .is_mirrored;
  }

  // Returns whether any camera was placed.
  bool place_cameras() {
    const auto is_unplaced = [this](const Camera& camera) { return lacks_pairs(camera); };
    if (std::ranges::none_of(scene_.cameras, is_unplaced) ||
        std::ranges::none_of(scene_.cameras, &Camera::is_calibrated))
      return false;
    Walks reference;
    for (const Camera& camera : scene_.cameras) add_walks_of(camera, reference);
    const bool is_approximate = std::ranges::any_of(scene_.cameras, &Camera::is_approximate);
    const std::size_t count_before = newcomers_.size();
    for (Camera& camera : scene_.cameras) {
      if (!lacks_pairs(camera)) continue;
      monitor_.report(
          {Stage::align, camera.name,
           static_cast<double>(newcomers_.size()) / static_cast<double>(scene_.cameras.size())});
      const CameraTracklets seen = tracklets_in(camera, result_);
      const std::optional<Calibration> proposed = propose_floor(seen, is_floor_mirrored());
      const std::optional<Placement> placement =
          proposed ? place_camera(seen, *proposed, reference, monitor_) : std::nullopt;
      if (!placement) continue;
      camera.calibration = placement->calibration;
      camera.calibration.origin =
          is_approximate ? Calibration::Origin::heights : Calibration::Origin::neighbour;
      if (std::abs(placement->shift_s) > std::max(0.1, 0.6 / camera.clock.rate_hz))
        camera.clock = shifted_by(camera.clock, {placement->shift_s});
      newcomers_.insert(camera.id);
      const Agreement& agreement = placement->agreement;
      alignment_.report.push_back(worded(
          "camera {}: placed from {:.0f} s of walking that other cameras see too; {:.0f}% of it "
          "matches, typically to {:.2f} m",
          camera.name, agreement.covered_s, 100 * agreement.share(), agreement.typical_miss_m));
    }
    return newcomers_.size() > count_before;
  }

  void conclude(const Camera& camera) {
    const Camera& before = before_.camera(camera.id);
    const auto report = [&](const std::string& text) {
      alignment_.report.push_back(worded("camera {}: {}", camera.name, text));
    };
    if (camera.calibration != before.calibration)
      alignment_.calibrations[camera.id] = camera.calibration;
    const auto finding = findings_.find(camera.id);
    if (camera.clock != before.clock) {
      alignment_.clocks[camera.id] = camera.clock;
      const double drift = before.clock.rate_hz / camera.clock.rate_hz - 1;
      const ClockShift shift{camera.clock.offset_s - (1 + drift) * before.clock.offset_s, drift};
      const std::string words = clock_words(shift, before.clock);
      report(finding == findings_.end()
                 ? worded("{}; that is now set", words)
                 : worded("{}; that is now set, and is sure to {:.2f} s", words,
                          std::max(0.01, 2 * finding->second.error_s)));
    } else if (finding != findings_.end()) {
      report(worded("its clock agrees with the others"));
    } else if (lacks_pairs(camera)) {
      report(
          worded("cannot be placed: too few people walk where a camera with pairs sees them too; "
                 "click pairs for it"));
    } else if (camera.is_calibrated() && scene_.cameras.size() > 1) {
      report(worded(
          "its clock cannot be checked: too few people walk where another camera sees them too"));
    }
  }

  const Scene& before_;
  Scene scene_;  // With the changes so far.
  const Result& result_;
  const Monitor& monitor_;
  std::optional<CameraId> first_floor_;
  std::set<CameraId> newcomers_;
  std::map<CameraId, ClockFinding> findings_;  // The latest for each camera.
  Alignment alignment_;
};

}  // namespace

void Alignment::apply_to(Scene& scene) const {
  const Scene before = scene;
  for (Camera& camera : scene.cameras) {
    if (clocks.contains(camera.id)) {
      camera.clock = clocks.at(camera.id);
      camera.found_offset_s = camera.clock.offset_s;
    }
    if (calibrations.contains(camera.id)) camera.set_calibration(calibrations.at(camera.id));
  }
  if (drops_area) scene.area.clear();
  keep_on_ground(before, scene);
}

Alignment align_cameras(const Scene& scene, const Result& result, const Monitor& monitor) {
  monitor.report({Stage::align, "", 0});
  return Aligner(scene, result, monitor).align();
}

Alignment check_clocks(const Scene& scene, const Result& result, const Monitor& monitor,
                       bool may_mend) {
  // A smaller offset moves a walker by no more than cameras disagree anyway.
  constexpr double kHarmlessS = 0.18;
  if (std::ranges::count_if(scene.cameras, &Camera::is_calibrated) < 2) return {};
  const bool is_any_set = std::ranges::any_of(scene.cameras, [](const Camera& camera) {
    return camera.clock.offset_s != 0 && camera.clock.offset_s != camera.found_offset_s;
  });
  Alignment mending;
  std::map<CameraId, Walks> walks;
  for (const Camera& camera : scene.cameras) {
    if (camera.is_calibrated()) add_tracked_walks(walks[camera.id], camera, result);
  }
  for (const ClockFinding& finding : compare_clocks(scene, walks, {}, monitor)) {
    const Camera& camera = scene.camera(finding.camera);
    const double most_s = std::max(std::abs(finding.shift.at(camera.clock.offset_s)),
                                   std::abs(finding.shift.at(camera.clock.end_s())));
    if (!finding.is_out || most_s <= kHarmlessS) continue;
    if (!may_mend || is_any_set) {
      monitor.warn(WarningCode::clock_is_out, camera.name, most_s);
      continue;
    }
    mending.clocks[camera.id] = shifted_by(camera.clock, finding.shift);
    mending.report.push_back(
        worded("camera {}: by the people whom other cameras see too, {}; that is now set",
               camera.name, clock_words(finding.shift, camera.clock)));
  }
  return mending;
}

}  // namespace floortrace
