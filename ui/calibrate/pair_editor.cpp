#include "ui/calibrate/pair_editor.h"

#include <algorithm>

#include "core/projection/joint_fit.h"
#include "ui/convert.h"

namespace floortrace::ui {
namespace {

template <typename Pairs>
auto find_spot(Pairs& pairs, const PointPair& spot) {
  return std::ranges::find_if(pairs,
                              [&spot](const PointPair& each) { return is_same_spot(each, spot); });
}

}  // namespace

PairEditor::PairEditor(Document& document) : document_(document), checker_(document) {
  connect(&document, &Document::scene_changed, this, &PairEditor::refresh);
  connect(&checker_, &PairChecker::checked, this, &PairEditor::changed);
}

void PairEditor::set_camera(std::optional<CameraId> camera) {
  if (std::exchange(camera_, camera) == camera) return;
  selection_.clear();
  half_.reset();
  planes_.clear();
  refresh();
}

void PairEditor::set_neighbour(std::optional<CameraId> camera) {
  if (std::exchange(neighbour_, camera) == camera) return;
  if (half_ && half_->side != Side::picture) half_.reset();
  Q_EMIT changed();
}

const Camera* PairEditor::camera() const {
  return camera_ ? document_.scene().find(*camera_) : nullptr;
}

const Camera* PairEditor::neighbour() const {
  return neighbour_ ? document_.scene().find(*neighbour_) : nullptr;
}

const FloorFit* PairEditor::fit_of(const Camera* camera) const {
  if (camera == nullptr) return nullptr;
  const std::optional<FloorFit>& own = document_.floor(camera->id).fit;
  return own ? &*own : nullptr;
}

const FloorFit* PairEditor::fit() const {
  return fit_of(camera());
}

const std::vector<PointPair>& PairEditor::pairs() const {
  static const std::vector<PointPair> kNone;
  return camera() == nullptr ? kNone : camera()->calibration.pairs;
}

std::optional<QPointF> PairEditor::point_on(Side side, int pair) const {
  const PointPair& own = pairs().at(pair);
  if (side != Side::neighbour)
    return side == Side::picture ? point_of(own.pixel) : point_of(own.floor);
  if (neighbour() == nullptr) return std::nullopt;
  const std::vector<PointPair>& theirs = neighbour()->calibration.pairs;
  const auto found = find_spot(theirs, own);
  return found == theirs.end() ? std::nullopt : std::optional(point_of(found->pixel));
}

std::optional<QPointF> PairEditor::twin_of(QPointF point, Side from, Side to) const {
  const auto fit_on = [this](Side side) {
    return fit_of(side == Side::picture ? camera() : neighbour());
  };
  std::optional<FloorPoint> place = from_point<FloorPoint>(point);
  if (from != Side::floor) {
    const FloorFit* seen_by = fit_on(from);
    place = seen_by == nullptr ? std::nullopt : seen_by->floor_from_image(from_point<Pixel>(point));
  }
  if (!place) return std::nullopt;
  if (to == Side::floor) return point_of(*place);
  const FloorFit* shown_by = fit_on(to);
  const std::optional<Pixel> pixel =
      shown_by == nullptr ? std::nullopt : shown_by->image_from_floor(*place);
  return pixel ? std::optional(point_of(*pixel)) : std::nullopt;
}

std::vector<PairEditor::Half> PairEditor::spots_on(Side side) const {
  std::vector<Half> spots;
  for (const Camera& other : document_.scene().cameras) {
    const bool is_in_sight =
        side == Side::floor || (side == Side::neighbour && other.id == neighbour_);
    // Proposed pairs are on no spot that could be recognised.
    if (!is_in_sight || other.id == camera_ ||
        other.calibration.origin != Calibration::Origin::user)
      continue;
    for (const PointPair& pair : other.calibration.pairs) {
      if (pair.enabled && find_spot(pairs(), pair) == pairs().end())
        spots.push_back(
            {side, side == Side::floor ? point_of(pair.floor) : point_of(pair.pixel), pair});
    }
  }
  return spots;
}

PairCheck PairEditor::check(int pair) const {
  return pair < std::ssize(diagnosis().pairs) ? diagnosis().pairs[pair] : PairCheck();
}

void PairEditor::refresh() {
  std::erase_if(selection_, [this](int pair) { return pair >= std::ssize(pairs()); });
  checker_.follow(camera());
  Q_EMIT changed();
}

std::optional<int> PairEditor::selected() const {
  return selection_.size() == 1 ? std::optional(*selection_.begin()) : std::nullopt;
}

void PairEditor::select(std::set<int> pairs) {
  if (pairs == selection_) return;
  selection_ = std::move(pairs);
  Q_EMIT changed();
}

void PairEditor::set_planes(std::vector<std::string> planes) {
  planes_ = std::move(planes);
  Q_EMIT changed();
}

bool PairEditor::awaits(Side side) const {
  return half_ && (half_->side == Side::picture) != (side == Side::picture);
}

void PairEditor::place(const Half& click) {
  const Camera* clicked = click.side == Side::neighbour ? neighbour() : camera();
  if (camera() == nullptr || clicked == nullptr) return;
  if (click.side != Side::floor && !rect_of(clicked->size).contains(click.point)) return;
  // Above the neighbour's horizon there is no floor.
  if (click.side == Side::neighbour && !twin_of(click.point, click.side, Side::floor)) return;
  if (!awaits(click.side)) {
    half_ = click;
    selection_.clear();
    Q_EMIT changed();
    return;
  }
  const Half waiting = std::exchange(half_, std::nullopt).value();
  const bool is_in_picture = click.side == Side::picture;
  add_pair(from_point<Pixel>(is_in_picture ? click.point : waiting.point),
           is_in_picture ? waiting : click);
}

void PairEditor::add_pair(Pixel pixel, const Half& other) {
  const std::optional<QPointF> place =
      other.spot ? point_of(other.spot->floor) : twin_of(other.point, other.side, Side::floor);
  if (!place) {
    Q_EMIT changed();
    return;
  }
  const bool is_new_tie = other.side == Side::neighbour && !other.spot;
  PointPair pair{pixel, from_point<FloorPoint>(*place), planes_};
  if (other.spot) pair.tie = other.spot->tie;
  if (is_new_tie) pair.tie = unused_tie(document_.scene());
  selection_ = {static_cast<int>(pairs().size())};
  document_.edit(tr("Add pair"), [&](Scene& scene) {
    Calibration& calibration = scene.camera(camera()->id).calibration;
    if (calibration.pairs.empty()) calibration.frame = frame_;
    calibration.pairs.push_back(pair);
    if (!is_new_tie) return;
    if (neighbour()->is_approximate()) calibration.origin = Calibration::Origin::heights;
    pair.pixel = from_point<Pixel>(other.point);
    scene.camera(neighbour()->id).calibration.pairs.push_back(pair);
  });
}

void PairEditor::drop_half() {
  half_.reset();
  Q_EMIT changed();
}

void PairEditor::edit(const QString& title, const std::function<void(Calibration&)>& apply,
                      int gesture) {
  if (camera() == nullptr) return;
  Calibration calibration = camera()->calibration;
  apply(calibration);
  TiePlaces places;
  for (const PointPair& pair : calibration.pairs) {
    if (pair.tie != 0) places[pair.tie] = pair.floor;
  }
  document_.edit(
      title,
      [&](Scene& scene) {
        scene.camera(camera()->id).set_calibration(calibration);
        move_ties(scene, places);
      },
      gesture);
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
  if (side == Side::neighbour) {
    move_in_neighbour(pairs().at(pair), from_point<Pixel>(point), gesture);
    return;
  }
  change(
      pair, tr("Move pair"),
      [&](PointPair& moved) {
        if (side == Side::picture) {
          moved.pixel = from_point<Pixel>(point);
        } else {
          moved.floor = from_point<FloorPoint>(point);
        }
      },
      gesture);
}

void PairEditor::move_in_neighbour(const PointPair& own, Pixel pixel, int gesture) {
  const std::optional<QPointF> place = twin_of(point_of(pixel), Side::neighbour, Side::floor);
  if (!place) return;
  document_.edit(
      tr("Move pair"),
      [&](Scene& scene) {
        std::vector<PointPair>& theirs = scene.camera(neighbour()->id).calibration.pairs;
        if (const auto found = find_spot(theirs, own); found != theirs.end()) found->pixel = pixel;
        if (own.tie != 0) move_ties(scene, {{own.tie, from_point<FloorPoint>(*place)}});
      },
      gesture);
}

// The ties change places with the points, so that no other camera's end moves.
void PairEditor::swap_floor_points(PairSwap swap) {
  edit(tr("Swap pairs"), [swap](Calibration& calibration) {
    PointPair& first = calibration.pairs.at(swap.first);
    PointPair& second = calibration.pairs.at(swap.second);
    std::swap(first.floor, second.floor);
    std::swap(first.tie, second.tie);
  });
}

void PairEditor::select_all() {
  std::set<int> all;
  for (int pair = 0; pair < std::ssize(pairs()); ++pair) all.insert(pair);
  select(std::move(all));
}

void PairEditor::remove_selected() {
  const std::set<int> doomed = std::exchange(selection_, {});
  if (doomed.empty()) return;
  document_.edit(doomed.size() == 1 ? tr("Delete pair") : tr("Delete pairs"),
                 [&](Scene& scene) { remove_pairs(scene, camera()->id, doomed); });
}

void PairEditor::refine_together() {
  document_.edit(tr("Refine together"), [](Scene& scene) { move_ties(scene, refine_ties(scene)); });
}

void PairEditor::set_outline(const std::vector<Pixel>& outline) {
  const std::string plane = planes_.empty() ? "" : planes_.front();
  edit(outline.empty() ? tr("Clear outline") : tr("Outline plane"), [&](Calibration& calibration) {
    calibration.outlines.erase(plane);
    if (!outline.empty()) calibration.outlines[plane] = outline;
  });
}

}  // namespace floortrace::ui
