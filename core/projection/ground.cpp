#include "core/projection/ground.h"

#include <algorithm>
#include <utility>

#include "core/projection/diagnosis.h"
#include "core/projection/footprint.h"

namespace floortrace {
namespace {

// A scene's fits, each made when it is first needed.
class Fits {
 public:
  explicit Fits(const Scene& scene) : scene_(scene) {}

  // Null if the camera is not there, or not on the floor.
  const FloorFit* of(CameraId id) {
    const auto [entry, is_new] = fits_.try_emplace(id);
    if (const Camera* camera = scene_.find(id); is_new && camera != nullptr)
      entry->second = run_fit_of(*camera);
    return entry->second ? &*entry->second : nullptr;
  }

 private:
  const Scene& scene_;
  std::map<CameraId, std::optional<FloorFit>> fits_;
};

std::optional<Landmark> landmark_in(CameraId camera, const FloorFit& fit, FloorPoint place) {
  const Footprint seen = footprint_of(fit);
  if (seen.on_floor.empty()) return std::nullopt;
  std::optional<Pixel> pixel =
      depth_inside(seen.on_floor, place) > 0 ? fit.image_from_floor(place) : std::nullopt;
  if (!pixel) {
    const auto nearest = std::ranges::min_element(
        seen.on_floor, {}, [&](FloorPoint each) { return distance(each, place); });
    pixel = seen.in_picture[nearest - seen.on_floor.begin()];
  }
  const std::optional<FloorPoint> there = fit.floor_from_image(*pixel);
  const std::optional<FloorJacobian> steps = fit.jacobian(*pixel);
  if (!there || !steps) return std::nullopt;
  const Affine floor_from_step{steps->per_x.x, steps->per_y.x, there->x,
                               steps->per_x.y, steps->per_y.y, there->y};
  return Landmark{place, camera, *pixel, floor_from_step.inverse()(Pixel{place.x, place.y}),
                  steps->is_mirror_image()};
}

// In the camera that sees the place best, or comes nearest to seeing it.
std::optional<Landmark> landmark_of(FloorPoint place, const Scene& scene, Fits& fits) {
  std::optional<Landmark> best;
  double least_doubt_m = HUGE_VAL;
  for (const Camera& camera : scene.cameras) {
    const FloorFit* fit = fits.of(camera.id);
    const std::optional<Landmark> own =
        fit == nullptr ? std::nullopt : landmark_in(camera.id, *fit, place);
    if (!own) continue;
    const double doubt_m =
        fit->jacobian(own->pixel).value().metres_per_pixel() * (1 + distance(own->beyond, {}));
    if (doubt_m < least_doubt_m) std::tie(least_doubt_m, best) = std::pair(doubt_m, own);
  }
  return best;
}

void relocate(Landmark& landmark, const FloorFit& fit) {
  const std::optional<FloorPoint> there = fit.floor_from_image(landmark.pixel);
  const std::optional<FloorJacobian> steps = fit.jacobian(landmark.pixel);
  if (!there || !steps) return;
  const auto [right, down] = landmark.beyond;
  landmark.place = {there->x + right * steps->per_x.x + down * steps->per_y.x,
                    there->y + right * steps->per_x.y + down * steps->per_y.y};
  landmark.is_mirrored = steps->is_mirror_image();
}

// Empty if any corner is past the horizon. A line's forward side is the same as in the picture.
std::vector<FloorPoint> floor_corners_of(const std::vector<Pixel>& pixels, const FloorFit& fit) {
  std::vector<FloorPoint> corners;
  for (const Pixel pixel : pixels) {
    const std::optional<FloorPoint> corner = fit.floor_from_image(pixel);
    if (!corner) return {};
    corners.push_back(*corner);
  }
  if (fit.jacobian(pixels.front()).value_or(FloorJacobian()).is_mirror_image())
    std::ranges::reverse(corners);
  return corners;
}

bool is_on_plan_or_map(const Scene& scene) {
  return scene.plan || scene.grid.epsg != 0;
}

// Whether hardly any spot has kept its coordinates, though it may have been clicked anew.
bool is_another_floor(const Camera& before, const Camera& after) {
  const double near_px = 0.03 * before.calibration.size.width;
  const auto is_kept = [&](const PointPair& old) {
    return std::ranges::any_of(after.calibration.pairs, [&](const PointPair& pair) {
      return distance(pair.floor, old.floor) < 0.05 && distance(pair.pixel, old.pixel) < near_px;
    });
  };
  return before.is_calibrated() && std::ranges::count_if(before.calibration.pairs, is_kept) < 2;
}

class GroundKeeper {
 public:
  GroundKeeper(const Scene& before, Scene& after)
      : before_(before),
        after_(after),
        fits_before_(before),
        fits_after_(after),
        known_(std::exchange(after.landmarks, {})) {
    std::erase_if(known_, [&](const Landmark& each) { return after.find(each.camera) == nullptr; });
    has_another_floor_ =
        !is_on_plan_or_map(before) && std::ranges::any_of(after.cameras, [&](const Camera& camera) {
          const Camera* old = before.find(camera.id);
          return old != nullptr && has_changed(camera.id) && is_another_floor(*old, camera);
        });
  }

  void keep() {
    follow(after_.area, before_.area);
    for (Gauge& gauge : after_.gauges) {
      const auto found = std::ranges::find(before_.gauges, gauge.name, &Gauge::name);
      const Gauge old = found == before_.gauges.end() ? Gauge() : *found;
      if (gauge.camera) {
        place(gauge, old);
      } else if (follow(gauge.corners, old.corners)) {
        // In a mirror image, left and right have changed places.
        std::ranges::reverse(gauge.corners);
      }
    }
    std::erase_if(after_.gauges,
                  [](const Gauge& gauge) { return gauge.corners.empty() && gauge.pixels.empty(); });
  }

 private:
  bool has_changed(CameraId id) const {
    const Camera* old = before_.find(id);
    const Camera& now = after_.camera(id);
    return old == nullptr || old->calibration != now.calibration || old->moving != now.moving;
  }

  // Corners that the edit itself has moved are left where it put them. Returns whether the shape
  // has become its mirror image.
  bool follow(std::vector<FloorPoint>& corners, const std::vector<FloorPoint>& old_corners) {
    const bool is_untouched = corners == old_corners;
    bool is_mirrored = false;
    for (FloorPoint& corner : corners) {
      const auto known = std::ranges::find(known_, corner, &Landmark::place);
      std::optional<Landmark> landmark;
      if (known != known_.end()) {
        landmark = *known;
      } else if (is_untouched && has_another_floor_) {
        landmark = landmark_of(corner, after_, fits_before_);
      }
      if (!landmark) continue;
      if (is_untouched && has_changed(landmark->camera) &&
          fits_after_.of(landmark->camera) != nullptr) {
        const bool was_mirrored = landmark->is_mirrored;
        relocate(*landmark, *fits_after_.of(landmark->camera));
        is_mirrored =
            is_mirrored || (&corner == corners.data() && landmark->is_mirrored != was_mirrored);
        corner = landmark->place;
      }
      after_.landmarks.push_back(*landmark);
    }
    return is_mirrored;
  }

  // Without its camera, a shape goes on as one on the floor.
  void place(Gauge& gauge, const Gauge& old) {
    const CameraId camera = gauge.camera.value();
    if (after_.find(camera) == nullptr) {
      gauge.camera.reset();
      gauge.pixels.clear();
    } else if (old.camera == camera && old.pixels == gauge.pixels && !has_changed(camera)) {
      gauge.corners = old.corners;
    } else {
      const FloorFit* fit = fits_after_.of(camera);
      gauge.corners =
          fit == nullptr ? std::vector<FloorPoint>() : floor_corners_of(gauge.pixels, *fit);
    }
  }

  const Scene& before_;
  Scene& after_;
  Fits fits_before_;
  Fits fits_after_;
  std::vector<Landmark> known_;
  bool has_another_floor_ = false;
};

}  // namespace

void add_landmarks(Scene& scene, const std::vector<FloorPoint>& corners) {
  if (is_on_plan_or_map(scene)) return;
  Fits fits(scene);
  for (const FloorPoint corner : corners) {
    if (const std::optional<Landmark> landmark = landmark_of(corner, scene, fits))
      scene.landmarks.push_back(*landmark);
  }
}

void keep_on_ground(const Scene& before, Scene& after) {
  GroundKeeper(before, after).keep();
}

}  // namespace floortrace
