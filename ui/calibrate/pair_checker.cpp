#include "ui/calibrate/pair_checker.h"

#include "core/projection/joint_fit.h"

namespace floortrace::ui {

std::vector<Pixel> some_feet_in(const Camera& camera, const Result* result) {
  constexpr std::size_t kEnough = 400;
  std::vector<Pixel> all;
  if (result != nullptr) {
    for (const Person& person : result->people) {
      const CameraTrack* track = person.track_in(camera.id);
      if (track == nullptr) continue;
      for (const TrackBox& box : track->boxes) all.push_back(box.box.foot());
    }
  } else if (const auto& given = camera.given->detections) {
    for (const Detection& detection : *given) all.push_back(detection.box.foot());
  }
  std::vector<Pixel> some;
  for (std::size_t i = 0; i < all.size(); i += all.size() / kEnough + 1) some.push_back(all[i]);
  return some;
}

PairChecker::PairChecker(Document& document) : document_(document) {
  pause_.setSingleShot(true);
  pause_.setInterval(80);
  connect(&pause_, &QTimer::timeout, this, &PairChecker::start);
  connect(&document, &Document::result_changed, &pause_, qOverload<>(&QTimer::start));
}

void PairChecker::follow(const Camera* camera) {
  const std::optional<CameraId> id = camera == nullptr ? std::nullopt : std::optional(camera->id);
  const bool is_another = std::exchange(camera_, id) != id;
  const Calibration calibration = camera == nullptr ? Calibration() : camera->calibration;
  if (!is_another && calibration == checked_) return;
  // Checks are by index, so they are void once the list has changed length.
  if (is_another || calibration.pairs.size() != checked_.pairs.size()) findings_ = {};
  // Accepting the same swap twice would undo it.
  findings_.diagnosis.swap.reset();
  findings_.refinement_m = 0;
  checked_ = calibration;
  checking_.cancel();
  pause_.start();
}

void PairChecker::start() {
  if (!camera_) return;
  checking_.start(
      [id = *camera_, scene = Scene{.cameras = document_.scene().cameras},
       result = document_.result()](const Monitor& monitor) {
        const Camera& camera = scene.camera(id);
        return Findings{diagnose(camera.calibration, some_feet_in(camera, result.get()), monitor),
                        furthest_move_m(scene, refine_ties(scene))};
      },
      [this](Findings found) {
        findings_ = std::move(found);
        Q_EMIT checked();
      });
}

}  // namespace floortrace::ui
