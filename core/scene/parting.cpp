#include "core/scene/parting.h"

#include <algorithm>
#include <functional>

#include "core/base/digest.h"

namespace floortrace {
namespace {

// Takes pixels of a whole picture into one of its panes.
class Cutout {
 public:
  Cutout(const Pane& pane, PictureSize picture) : area_(pane.area_in(picture)) {}

  bool holds(Pixel pixel) const {
    return pixel.x >= area_.left && pixel.x < area_.right() && pixel.y >= area_.top &&
           pixel.y < area_.bottom();
  }
  bool touches(const std::vector<Pixel>& outline) const {
    return std::ranges::any_of(outline, [this](Pixel each) { return holds(each); }) ||
           depth_inside(outline, area_.centre()) > 0;
  }
  void move(Pixel& pixel) const { pixel = {pixel.x - area_.left, pixel.y - area_.top}; }
  void move(Box& box) const {
    box.left -= area_.left;
    box.top -= area_.top;
  }
  void move(std::vector<Pixel>& outline) const {
    for (Pixel& pixel : outline) move(pixel);
  }
  // `box_of` gives a reference to an item's box.
  template <typename Item, typename BoxOf = std::identity>
  void keep_own(std::vector<Item>& items, BoxOf box_of = {}) const {
    std::erase_if(items,
                  [&](const Item& each) { return !holds(std::invoke(box_of, each).centre()); });
    for (Item& each : items) move(std::invoke(box_of, each));
  }

 private:
  Box area_;
};

Pane nested(const Pane& inner, const Pane& outer) {
  const Box& room = outer.shares;
  return {{room.left + inner.shares.left * room.width, room.top + inner.shares.top * room.height,
           inner.shares.width * room.width, inner.shares.height * room.height}};
}

Camera camera_in(const Pane& pane, Camera camera, std::size_t number) {
  const Cutout cutout(pane, camera.size);
  const std::string suffix = std::to_string(number).insert(0, 1, '-');
  camera.name += suffix;
  if (!camera.as_read.name.empty()) camera.as_read.name += suffix;
  camera.as_read.pairs = calibration_in(pane, {camera.size, camera.as_read.pairs}).pairs;
  camera.calibration = calibration_in(pane, camera.calibration);
  camera.size = pane.size_in(camera.size);
  camera.footage =
      std::make_shared<const Footage>(camera.footage->parts, nested(pane, camera.footage->pane));
  // It was taught people's sizes in the whole picture. The marks stay, to teach it again.
  camera.taught = nullptr;
  std::erase_if(camera.masks,
                [&](const std::vector<Pixel>& mask) { return !cutout.touches(mask); });
  for (std::vector<Pixel>& mask : camera.masks) cutout.move(mask);
  for (MarkedFrame& marked : camera.marks) {
    cutout.keep_own(marked.people);
    cutout.keep_own(marked.unsure);
  }
  Given given{joined(camera.footage->fingerprint, camera.given->fingerprint),
              camera.given->detections};
  if (given.detections) cutout.keep_own(*given.detections, &Detection::box);
  camera.given = std::make_shared<const Given>(std::move(given));
  if (camera.tracks) {
    ImportedTracks tracks = *camera.tracks;
    tracks.fingerprint += suffix;
    cutout.keep_own(tracks.boxes, &Detection::box);
    camera.tracks = std::make_shared<const ImportedTracks>(std::move(tracks));
  }
  return camera;
}

// Hands all that the scene has in that pane of the camera `from` to the camera `to`.
void hand_over(Scene& scene, const Cutout& cutout, CameraId from, CameraId to) {
  const auto move_anchor = [&](Anchor& anchor) {
    if (anchor.camera != from || !cutout.holds(anchor.box.centre())) return;
    anchor.camera = to;
    cutout.move(anchor.box);
  };
  for (Correction& correction : scene.corrections) {
    move_anchor(correction.a);
    std::ranges::for_each(correction.via, move_anchor);
    if (correction.b) move_anchor(*correction.b);
  }
  for (Pin& pin : scene.pins) move_anchor(pin.anchor);
  for (Landmark& landmark : scene.landmarks) {
    if (landmark.camera != from || !cutout.holds(landmark.pixel)) continue;
    landmark.camera = to;
    cutout.move(landmark.pixel);
  }
  for (Gauge& gauge : scene.gauges) {
    if (gauge.camera == from && cutout.touches(gauge.pixels)) {
      gauge.camera = to;
      cutout.move(gauge.pixels);
    }
    // These only take their time from a camera, and all panes have the same.
    if (gauge.camera != from) {
      for (Tally& tally : gauge.tallies) {
        if (tally.camera == from) tally.camera = to;
      }
    }
    for (Verdict& verdict : gauge.verdicts) {
      if (verdict.place.box != Box()) {
        move_anchor(verdict.place);
      } else if (verdict.place.camera == from && gauge.camera != from) {
        verdict.place.camera = to;
      }
    }
  }
}

}  // namespace

std::vector<Pane> grid_of_panes(int rows, int columns) {
  std::vector<Pane> panes;
  for (int row = 0; row < rows; ++row) {
    for (int column = 0; column < columns; ++column)
      panes.push_back({{1.0 * column / columns, 1.0 * row / rows, 1.0 / columns, 1.0 / rows}});
  }
  return panes;
}

Calibration calibration_in(const Pane& pane, const Calibration& whole) {
  const Cutout cutout(pane, whole.size);
  Calibration own = whole;
  own.size = pane.size_in(whole.size);
  std::erase_if(own.pairs, [&](const PointPair& pair) { return !cutout.holds(pair.pixel); });
  std::erase_if(own.outlines, [&](const auto& each) { return !cutout.touches(each.second); });
  for (auto& [plane, outline] : own.outlines) cutout.move(outline);
  // A plane that only named the view is the floor.
  const bool is_one_plane = std::ranges::all_of(
      own.pairs, [&](const PointPair& pair) { return pair.planes == own.pairs.front().planes; });
  for (PointPair& pair : own.pairs) {
    cutout.move(pair.pixel);
    if (is_one_plane) pair.planes.clear();
  }
  return own;
}

std::vector<CameraId> part_camera(Scene& scene, CameraId camera, const std::vector<Pane>& panes) {
  const auto place = std::ranges::find(scene.cameras, camera, &Camera::id) - scene.cameras.begin();
  const Camera whole = scene.cameras[place];
  scene.cameras.erase(scene.cameras.begin() + place);
  std::vector<CameraId> ids;
  for (const Pane& pane : panes) {
    ids.push_back(scene.add(camera_in(pane, whole, ids.size() + 1)).id);
    hand_over(scene, {pane, whole.size}, camera, ids.back());
  }
  std::rotate(scene.cameras.begin() + place, scene.cameras.end() - std::ssize(panes),
              scene.cameras.end());
  return ids;
}

}  // namespace floortrace
