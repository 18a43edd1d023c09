#include "core/scene/turning.h"

#include <algorithm>

namespace floortrace {
namespace {

void turn_all(std::vector<Pixel>& pixels, const PictureTurn& turn) {
  for (Pixel& pixel : pixels) pixel = turn(pixel);
}

template <typename Boxed>
void turn_boxes(std::vector<Boxed>& items, const PictureTurn& turn) {
  for (Boxed& item : items) item.box = turn(item.box);
}

void turn_calibration(Calibration& calibration, int quarter_turns) {
  const PictureTurn turn(calibration.size, quarter_turns);
  calibration.size = turn.turned_size();
  for (PointPair& pair : calibration.pairs) pair.pixel = turn(pair.pixel);
  for (auto& [plane, outline] : calibration.outlines) turn_all(outline, turn);
}

}  // namespace

PictureTurn::PictureTurn(PictureSize size, int quarter_turns)
    : quarter_turns_(quarter_turns), turned_size_(size) {
  for (int turn = 0; turn < quarter_turns; ++turn) {
    map_ = Affine{0, -1, static_cast<double>(turned_size_.height), 1, 0, 0} * map_;
    std::swap(turned_size_.width, turned_size_.height);
  }
}

Box PictureTurn::operator()(const Box& box) const {
  const Pixel one = map_(Pixel{box.left, box.top});
  const Pixel other = map_(Pixel{box.right(), box.bottom()});
  const bool is_sideways = quarter_turns_ % 2 == 1;
  return {std::min(one.x, other.x), std::min(one.y, other.y), is_sideways ? box.height : box.width,
          is_sideways ? box.width : box.height};
}

CameraMotion PictureTurn::operator()(CameraMotion motion) const {
  for (Affine& step : motion) step = map_ * step * map_.inverse();
  return motion;
}

Camera turned(Camera camera, int quarter_turns) {
  if (quarter_turns == 0) return camera;
  const PictureTurn turn(camera.size, quarter_turns);
  camera.size = turn.turned_size();
  turn_calibration(camera.calibration, quarter_turns);
  for (std::vector<Pixel>& mask : camera.masks) turn_all(mask, turn);
  for (MarkedFrame& marked : camera.marks) {
    for (Box& box : marked.people) box = turn(box);
    for (Box& box : marked.unsure) box = turn(box);
  }
  if (camera.footage) {
    Footage footage = *camera.footage;
    footage.quarter_turns = (footage.quarter_turns + quarter_turns) % 4;
    footage.fingerprint += " turned " + std::to_string(quarter_turns);
    camera.footage = std::make_shared<const Footage>(std::move(footage));
  }
  Given given = *camera.given;
  if (given.detections) turn_boxes(*given.detections, turn);
  if (given.motion) given.motion = turn(*given.motion);
  camera.given = std::make_shared<const Given>(std::move(given));
  if (camera.tracks) {
    ImportedTracks tracks = *camera.tracks;
    turn_boxes(tracks.boxes, turn);
    camera.tracks = std::make_shared<const ImportedTracks>(std::move(tracks));
  }
  return camera;
}

void turn_camera(Scene& scene, CameraId camera, int quarter_turns) {
  if (quarter_turns == 0) return;
  const PictureTurn turn(scene.camera(camera).size, quarter_turns);
  scene.camera(camera) = turned(scene.camera(camera), quarter_turns);
  const auto turn_anchor = [&](Anchor& anchor) {
    if (anchor.camera == camera) anchor.box = turn(anchor.box);
  };
  for (Correction& correction : scene.corrections) {
    turn_anchor(correction.a);
    std::ranges::for_each(correction.via, turn_anchor);
    if (correction.b) turn_anchor(*correction.b);
  }
  for (Pin& pin : scene.pins) turn_anchor(pin.anchor);
}

void turn_camera(Result& result, CameraId camera, const PictureTurn& turn) {
  if (turn.quarter_turns() == 0) return;
  for (Tracklet& tracklet : result.tracklets) {
    if (tracklet.camera == camera) turn_boxes(tracklet.detections.edit(), turn);
  }
  for (Person& person : result.people) {
    for (CameraTrack& track : person.tracks.edit()) {
      if (track.camera == camera) turn_boxes(track.boxes.edit(), turn);
    }
  }
  if (result.motions.contains(camera)) result.motions[camera] = turn(result.motions[camera]);
  if (result.unexplained.contains(camera)) turn_all(result.unexplained[camera].places.edit(), turn);
  if (result.model) {
    SiteModel model = *result.model;
    for (Portal& portal : model.transits.portals) {
      if (portal.camera == camera) portal.place = turn(portal.place);
    }
    result.model = std::make_shared<const SiteModel>(std::move(model));
  }
  result.make_cheap_to_copy();
}

}  // namespace floortrace
