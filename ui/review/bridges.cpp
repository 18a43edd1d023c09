#include "ui/review/bridges.h"

#include <QPainter>
#include <set>

#include "ui/convert.h"
#include "ui/painting/shapes.h"
#include "ui/views/camera_grid.h"

namespace floortrace::ui {

Bridges::Bridges(ReviewModel& model, CameraGrid& grid)
    : QWidget(&grid), model_(model), grid_(grid) {
  setAccessibleName(tr("Links across cameras"));
  setAttribute(Qt::WA_TransparentForMouseEvents);
  connect(&grid, &CameraGrid::changed, this, &Bridges::refresh);
  for (const auto signal : {&ReviewModel::selection_changed, &ReviewModel::layers_changed,
                            &ReviewModel::filter_changed})
    connect(&model, signal, this, &Bridges::refresh);
}

void Bridges::refresh() {
  setGeometry(grid_.rect());
  update();
}

std::optional<Bridges::End> Bridges::end_in(CameraId camera, const Person& person,
                                            std::optional<Box> otherwise) const {
  for (const CameraView* view : grid_.views()) {
    if (view->camera() == nullptr || view->camera()->id != camera || view->isHidden()) continue;
    const std::optional<int> frame = view->shown_frame();
    const TrackBox* now = frame ? person.track_in(camera)->box_at(*frame) : nullptr;
    const std::optional<Box> box = now == nullptr ? otherwise : now->box;
    if (!box) break;
    const QRectF shown = view->view().mapRect(rect_of(*box)).intersected(view->rect());
    if (!shown.isEmpty()) return End{shown.translated(view->pos()), now != nullptr};
  }
  return std::nullopt;
}

std::vector<Bridges::Bridge> Bridges::bridges() const {
  // While A stands still beside B, lines between the small views would only cross them.
  if (grid_.still_view() != nullptr) return {};
  std::vector<Bridge> all;
  std::set<std::pair<PersonId, std::pair<CameraId, CameraId>>> drawn;
  const auto add = [&](const Person& person, CameraId a, CameraId b, const Mark* mark,
                       bool is_selected) {
    const auto from =
        end_in(a, person, mark == nullptr ? std::nullopt : std::optional(mark->a.box));
    const auto to = end_in(b, person, mark == nullptr ? std::nullopt : std::optional(mark->b.box));
    if (!from || !to || (!from->is_seen_now && !to->is_seen_now && !is_selected)) return;
    if ((drawn.emplace(person.id, std::minmax(a, b)).second || is_selected))
      all.push_back({*from, *to, is_selected});
  };
  for (const int index : model_.drawn_marks(model_.document().playback().time_s(), false)) {
    const Mark& mark = model_.marks()[index];
    const Person* person = model_.holder(mark.b.tracklet);
    if (person != nullptr && mark.a.camera != mark.b.camera &&
        person == model_.holder(mark.a.tracklet))
      add(*person, mark.a.camera, mark.b.camera, &mark, model_.selection().mark == index);
  }
  const Person* selected = model_.person(model_.selection().person);
  if (selected == nullptr || !model_.shows(Layer::across_cameras)) return all;
  std::optional<CameraId> last;
  for (const CameraTrack& track : selected->tracks) {
    if (!end_in(track.camera, *selected, {})) continue;
    if (last) add(*selected, *last, track.camera, nullptr, false);
    last = track.camera;
  }
  return all;
}

void Bridges::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  for (const Bridge& bridge : bridges()) {
    painter.setPen(round_pen(Qt::white, 1.5, Qt::DashLine));
    for (const End& end : {bridge.from, bridge.to}) {
      if (!end.is_seen_now) painter.drawRect(end.box);
    }
    paint_bridge(painter, bridge.from.box, bridge.to.box, bridge.is_selected);
  }
}

}  // namespace floortrace::ui
