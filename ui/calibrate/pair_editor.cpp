#include "ui/calibrate/pair_editor.h"

#include "ui/convert.h"

namespace floortrace::ui {
namespace {

// Where people walked, thinned to a few hundred: from the last run, or else from given detections.
std::vector<Pixel> feet_in(const Camera& camera, const Result* result) {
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

void put(PointPair& pair, Side side, QPointF point) {
  if (side == Side::picture) {
    pair.pixel = from_point<Pixel>(point);
  } else {
    pair.floor = from_point<FloorPoint>(point);
  }
}

}  // namespace

QPointF point_on(Side side, const PointPair& pair) {
  return side == Side::picture ? point_of(pair.pixel) : point_of(pair.floor);
}

PairEditor::PairEditor(Document& document) : document_(document) {
  pause_.setSingleShot(true);
  pause_.setInterval(80);
  connect(&pause_, &QTimer::timeout, this, &PairEditor::start_diagnosis);
  connect(&document, &Document::scene_changed, this, &PairEditor::refresh);
  connect(&document, &Document::result_changed, this, [this] {
    diagnosed_.size = {};
    refresh();
  });
}

void PairEditor::set_camera(std::optional<CameraId> camera) {
  if (std::exchange(camera_, camera) == camera) return;
  selected_.reset();
  half_.reset();
  planes_.clear();
  diagnosed_ = {};
  diagnosis_ = {};
  refresh();
}

const Camera* PairEditor::camera() const {
  return camera_ ? document_.scene().find(*camera_) : nullptr;
}

const FloorFit* PairEditor::fit() const {
  if (camera() == nullptr) return nullptr;
  const std::optional<FloorFit>& own = document_.floor(camera()->id).fit;
  return own ? &*own : nullptr;
}

const std::vector<PointPair>& PairEditor::pairs() const {
  static const std::vector<PointPair> kNone;
  return camera() == nullptr ? kNone : camera()->calibration.pairs;
}

PairCheck PairEditor::check(int pair) const {
  return pair < std::ssize(diagnosis_.pairs) ? diagnosis_.pairs[pair] : PairCheck();
}

void PairEditor::refresh() {
  if (selected_ >= std::ssize(pairs())) selected_.reset();
  const Camera* own = camera();
  if (own != nullptr && own->calibration != diagnosed_) {
    // Checks go by place in the list, so they are void once the list has changed length.
    if (own->calibration.pairs.size() != diagnosed_.pairs.size()) diagnosis_ = {};
    diagnosed_ = own->calibration;
    diagnosing_.cancel();
    pause_.start();
  }
  Q_EMIT changed();
}

void PairEditor::start_diagnosis() {
  if (camera() == nullptr) return;
  diagnosing_.start(
      [copy = *camera(), result = document_.result()](const Monitor& monitor) {
        return diagnose(copy.calibration, feet_in(copy, result.get()), monitor);
      },
      [this](Diagnosis found) {
        diagnosis_ = std::move(found);
        Q_EMIT changed();
      });
}

void PairEditor::select(std::optional<int> pair) {
  if (std::exchange(selected_, pair) != pair) Q_EMIT changed();
}

void PairEditor::set_planes(std::vector<std::string> planes) {
  planes_ = std::move(planes);
  Q_EMIT changed();
}

void PairEditor::place(Side side, QPointF point) {
  if (camera() == nullptr || (side == Side::picture && !rect_of(camera()->size).contains(point)))
    return;
  if (!half_ || half_->side == side) {
    half_ = {side, point};
    selected_.reset();
    Q_EMIT changed();
    return;
  }
  PointPair pair{.planes = planes_};
  put(pair, side, point);
  put(pair, half_->side, half_->point);
  half_.reset();
  selected_ = static_cast<int>(pairs().size());
  edit(tr("Add pair"), [&pair](Calibration& calibration) { calibration.pairs.push_back(pair); });
}

void PairEditor::drop_half() {
  half_.reset();
  Q_EMIT changed();
}

void PairEditor::edit(const QString& title, const std::function<void(Calibration&)>& apply,
                      int gesture) {
  if (const Camera* own = camera())
    document_.edit(
        title, [&](Scene& scene) { apply(scene.camera(own->id).calibration); }, gesture);
}

void PairEditor::change(int pair, const QString& title,
                        const std::function<void(PointPair&)>& apply, int gesture) {
  if (pair >= std::ssize(pairs())) return;
  PointPair changed = pairs()[pair];
  apply(changed);
  if (changed != pairs()[pair])
    edit(
        title, [&](Calibration& calibration) { calibration.pairs[pair] = changed; }, gesture);
}

void PairEditor::move(int pair, Side side, QPointF point, int gesture) {
  change(
      pair, tr("Move pair"), [&](PointPair& moved) { put(moved, side, point); }, gesture);
}

void PairEditor::remove(int pair) {
  selected_.reset();
  edit(tr("Delete pair"), [pair](Calibration& calibration) {
    calibration.pairs.erase(calibration.pairs.begin() + pair);
  });
}

void PairEditor::set_outline(const std::vector<Pixel>& outline) {
  const std::string plane = planes_.empty() ? "" : planes_.front();
  edit(outline.empty() ? tr("Clear outline") : tr("Outline plane"), [&](Calibration& calibration) {
    calibration.outlines.erase(plane);
    if (!outline.empty()) calibration.outlines[plane] = outline;
  });
}

}  // namespace floortrace::ui
