#include "ui/review/overlay.h"

#include <QPainterPath>
#include <algorithm>

#include "ui/convert.h"
#include "ui/painting/colours.h"
#include "ui/painting/gauges.h"
#include "ui/painting/people.h"
#include "ui/painting/shapes.h"
#include "ui/views/camera_view.h"

namespace floortrace::ui {
namespace {

constexpr double kDotReachPx = 11;
constexpr double kSmallGlyphPx = 3;

QRectF ring_about(const Box& box, const QTransform& view) {
  return view.mapRect(rect_of(box)).adjusted(-3, -3, 3, 3);
}

void paint_ring(QPainter& painter, const QRectF& ring, double radius, const QString& caption) {
  painter.setBrush(Qt::NoBrush);
  for (const QPen& pen : {round_pen(QColor(0, 0, 0, 160), 5), round_pen(kAsked, 2.5)}) {
    painter.setPen(pen);
    painter.drawRoundedRect(ring, radius, radius);
  }
  // The caption goes below the ring, but stays inside the view.
  const Qt::Alignment from_corner = Qt::AlignLeft | Qt::AlignTop;
  const QSizeF size = tag_patch(painter.font(), {}, caption, from_corner).size();
  const double left =
      std::min(ring.center().x() - size.width() / 2, painter.device()->width() - size.width());
  const double top = std::min(ring.bottom(), painter.device()->height() - size.height());
  paint_tag(painter, {std::max(left, 0.0), top}, caption, kAsked, from_corner);
}

}  // namespace

Overlay::Overlay(Corrector& corrector, Canvas& canvas, const CameraView* camera_view)
    : QObject(&canvas),
      corrector_(corrector),
      model_(corrector.model()),
      camera_view_(camera_view) {
  canvas.add_layer([this](QPainter& painter, const QTransform& view) { draw(painter, view); });
  canvas.set_tool(this);
  for (const auto signal :
       {&ReviewModel::question_changed, &ReviewModel::selection_changed, &ReviewModel::scored,
        &ReviewModel::layers_changed, &ReviewModel::filter_changed})
    connect(&model_, signal, &canvas, qOverload<>(&QWidget::update));
  if (camera_view == nullptr)
    connect(&model_.document().playback(), &Playback::moved, &canvas,
            qOverload<>(&QWidget::update));
}

double Overlay::time_s() const {
  if (camera_view_ == nullptr) return model_.document().playback().time_s();
  const std::optional<int> frame = camera_view_->shown_frame();
  return frame && camera_view_->camera() != nullptr ? camera_view_->camera()->clock.time_of(*frame)
                                                    : NAN;
}

std::optional<CameraId> Overlay::camera() const {
  return camera_view_ == nullptr ? std::nullopt : std::optional(camera_view_->camera()->id);
}

// The floor shows all the selected person's marks, the earlier and later ones small. No marks are
// shown while a question is open. Bridges draws the marks between two views.
std::vector<Overlay::Placed> Overlay::placed_marks(const QTransform& view) const {
  if (std::isnan(time_s()) || model_.question() != nullptr) return {};
  std::vector<Placed> placed;
  for (const int i : model_.drawn_marks(time_s(), camera_view_ == nullptr)) {
    const Mark& mark = model_.marks()[i];
    if (camera_view_ != nullptr && mark.a.camera != mark.b.camera) continue;
    std::optional<MarkPlace> place = place_mark(mark, camera(), view);
    if (!place) continue;
    if (!mark.is_recent(time_s(), kTrailS) && model_.selection().mark != i)
      place = {place->span ? place->span->center() : place->glyph, {}, kSmallGlyphPx};
    placed.push_back({i, *place});
  }
  return placed;
}

void Overlay::draw_selected_tracklet(QPainter& painter, const QTransform& view) const {
  const std::optional<TrackletId> id = model_.selection().tracklet;
  if (!id) return;
  const Tracklet& tracklet = model_.result().tracklet(*id);
  const Person* person = model_.person(model_.owner(*id));
  if (person == nullptr) return;
  QPolygonF line;
  if (camera_view_ == nullptr) {
    const auto [start_s, end_s] = model_.span_of(tracklet);
    const SceneClock& clock = model_.result().clock;
    for (const PathPoint& each : person->path) {
      if (each.tick >= clock.tick_at(start_s) && each.tick <= clock.tick_at(end_s))
        line << view.map(point_of(each.point));
    }
  } else if (tracklet.camera == camera_view_->camera()->id) {
    for (const Detection& detection : tracklet.detections)
      line << view.map(point_of(detection.box.foot()));
  }
  if (line.isEmpty()) return;
  const QColor colour = colour_of(person->id);
  for (const auto& [ink, width] :
       {std::pair(QColor(255, 255, 255, 200), 5.0), std::pair(colour, 2.5)}) {
    painter.setPen(round_pen(ink, width));
    painter.drawPolyline(line);
    painter.setPen(round_pen(ink, width + 5));
    painter.drawPoints(QPolygonF({line.front(), line.back()}));
  }
}

void Overlay::draw_mark(QPainter& painter, const QTransform& view, const Placed& placed) const {
  const Mark& mark = model_.marks()[placed.mark];
  const bool is_selected = model_.selection().mark == placed.mark;
  if (is_selected && camera() == mark.a.camera) {
    painter.setPen(round_pen(Qt::white, 1.5, Qt::DashLine));
    painter.drawRect(view.mapRect(rect_of(mark.a.box)));
  }
  paint_mark(painter, mark, placed.place, is_selected);
}

void Overlay::draw_unexplained(QPainter& painter, const QTransform& view) const {
  const std::map<CameraId, Unexplained>& all = model_.result().unexplained;
  const auto own = camera() ? all.find(camera().value()) : all.end();
  if (own == all.end()) return;
  const double dot_px = view.mapRect(rect_of(camera_view_->camera()->size)).width() / 35;
  // One at a time, so that they add up where they overlap.
  painter.setPen(round_pen(with_alpha(kAlarm, 0.2), dot_px));
  for (const Pixel place : own->second.places) painter.drawPoint(view.map(point_of(place)));
}

void Overlay::draw_empty_place(QPainter& painter, const QTransform& view) const {
  const std::optional<Anchor>& place = model_.selection().empty_place;
  if (place && camera() == place->camera && camera_view_->shown_frame() == place->frame)
    paint_ring(painter, ring_about(place->box, view), 2, Corrector::tr("Not counted"));
}

void Overlay::draw_missed_labels(QPainter& painter, const QTransform& view) const {
  const std::shared_ptr<const Labels>& labels = model_.document().labels();
  if (model_.marking() == nullptr || !labels || !camera() ||
      !labels->boxes.contains(camera().value()))
    return;
  const double now_s = time_s();
  const int frame = camera_view_->shown_frame().value_or(0) + 1;
  for (const Mistake& mistake : model_.marking()->mistakes) {
    if (mistake.kind != Mistake::Kind::missed || mistake.camera != camera() ||
        now_s < mistake.from_s || now_s > mistake.to_s)
      continue;
    for (const NumberedBox& label : labels->boxes.at(camera().value())) {
      if (label.frame != frame || label.id != mistake.label) continue;
      const QRectF box = view.mapRect(rect_of(label.box));
      painter.setPen(round_pen(kCaution, 2, Qt::DashLine));
      painter.drawRect(box);
      paint_tag(painter, box.bottomLeft(), Corrector::tr("Missed"), kCaution,
                Qt::AlignLeft | Qt::AlignTop);
    }
  }
}

// While A and B are one person, a box gets the letter of whichever is nearer in time. In a third
// camera it may get both.
QString Overlay::letters_of(const Person& person, const Question& question) const {
  constexpr double kAtOnceS = 1;
  const bool is_a = &person == model_.holder(question.tracklet_a);
  const bool is_b = &person == model_.holder(question.tracklet_b);
  QString a = Corrector::tr("A");
  QString b = Corrector::tr("B");
  // Where a stretch is in question, the rest of its person is not B.
  if (is_b && question.stretch) {
    if (camera() == question.b.camera && question.stretch->holds(time_s())) return b;
    return is_a ? a : QString();
  }
  if (!is_a || !is_b) return is_a ? a : is_b ? b : QString();
  const Scene& scene = model_.document().scene();
  const double nearer_to_a_s = std::abs(time_s() - scene.time_of(question.b)) -
                               std::abs(time_s() - scene.time_of(question.a));
  if (question.a.camera == question.b.camera || std::abs(nearer_to_a_s) > kAtOnceS)
    return nearer_to_a_s > 0 ? a : b;
  if (camera() == question.a.camera) return a;
  return camera() == question.b.camera ? b : a + ' ' + b;
}

std::vector<Overlay::Asked> Overlay::asked_places(const QTransform& view) const {
  const Question* question = model_.question();
  if (question == nullptr || std::isnan(time_s())) return {};
  std::vector<Asked> places;
  if (camera_view_ == nullptr) {
    // The floor shows each where it was at its own moment.
    for (const auto& [anchor, tracklet, letter] :
         {std::tuple(question->a, question->tracklet_a, Corrector::tr("A")),
          std::tuple(question->b, question->tracklet_b, Corrector::tr("B"))}) {
      const int tick = model_.result().clock.tick_at(model_.document().scene().time_of(anchor));
      if (const PathPoint* there = model_.holder(tracklet)->point_at(tick))
        places.push_back(
            {QRectF(view.map(point_of(there->point)), QSizeF()).adjusted(-12, -12, 12, 12),
             letter});
    }
    return places;
  }
  for (const Person* person : model_.index().people_about(time_s())) {
    const CameraTrack* track = person->track_in(camera_view_->camera()->id);
    const TrackBox* now =
        track == nullptr ? nullptr : track->box_at(camera_view_->shown_frame().value_or(0));
    const QString letters = now == nullptr ? QString() : letters_of(*person, *question);
    if (now != nullptr && !letters.isEmpty())
      places.push_back({ring_about(now->box, view), letters});
  }
  return places;
}

void Overlay::draw_question(QPainter& painter, const QTransform& view) const {
  QPolygonF ends;
  for (const auto& [ring, letters] : asked_places(view)) {
    paint_ring(painter, ring, camera_view_ == nullptr ? 12 : 2, letters);
    ends << ring.center();
  }
  painter.setPen(round_pen(kCaution, 2, Qt::DashLine));
  if (camera_view_ == nullptr) painter.drawPolyline(ends);
}

void Overlay::draw(QPainter& painter, const QTransform& view) const {
  const PeopleStyle style{model_.shows(Layer::trails) ? kTrailS : 0, model_.selection().person,
                          model_.shows(Layer::boxes)};
  if (std::isnan(time_s())) return;
  if (model_.shows(Layer::unexplained)) draw_unexplained(painter, view);
  if (model_.shows(Layer::gauges)) {
    const Document& document = model_.document();
    const std::optional<CameraId> own = camera();
    paint_gauges(painter, view, document.scene().gauges,
                 own ? Surface(*own, document.floor(*own).fit) : Surface(), {.has_names = false});
  }
  draw_selected_tracklet(painter, view);
  // People's numbers must stay legible, so only what is selected goes over them.
  const std::vector<Placed> marks = placed_marks(view);
  for (const Placed& placed : marks) draw_mark(painter, view, placed);
  draw_question(painter, view);
  draw_missed_labels(painter, view);
  const std::vector<const Person*> people = model_.drawn_people(time_s());
  if (camera_view_ == nullptr) {
    if (const Person* selected = model_.person(style.selected))
      paint_whole_path(painter, view, *selected);
    paint_people_on_floor(painter, view, people, model_.result().clock, time_s(), style);
  } else {
    paint_people_in_camera(painter, view, people, *camera_view_->camera(),
                           camera_view_->shown_frame().value_or(0), style);
  }
  for (const Placed& placed : marks) {
    if (model_.selection().mark == placed.mark) draw_mark(painter, view, placed);
  }
  draw_empty_place(painter, view);
}

std::optional<int> Overlay::mark_at(const Canvas& canvas, QPointF point) const {
  const std::vector<Placed> placed = placed_marks(canvas.view());
  const auto apart = [&](const Placed& each) {
    return QLineF(each.place.glyph, canvas.view().map(point)).length();
  };
  const auto nearest = std::ranges::min_element(placed, {}, apart);
  return nearest != placed.end() && apart(*nearest) < MarkPlace::kGlyphPx + 2
             ? std::optional(nearest->mark)
             : std::nullopt;
}

std::optional<TrackletId> Overlay::tracklet_at(const Canvas& canvas, QPointF point) const {
  const double now_s = time_s();
  if (std::isnan(now_s)) return std::nullopt;
  // Of boxes within boxes the smallest is meant; on the floor, the nearest person.
  const auto remoteness = [&](const Person* person) -> double {
    if (camera_view_ == nullptr) {
      const PathPoint* now = person->point_at(model_.result().clock.tick_at(now_s));
      const double apart =
          now == nullptr ? INFINITY : canvas.pixels_between(point, point_of(now->point));
      return apart < kDotReachPx ? apart : INFINITY;
    }
    const CameraTrack* track = person->track_in(camera_view_->camera()->id);
    const TrackBox* now =
        track == nullptr ? nullptr : track->box_at(camera_view_->shown_frame().value_or(0));
    return now != nullptr && rect_of(now->box).contains(point) ? now->box.area() : INFINITY;
  };
  const std::vector<const Person*> people = model_.drawn_people(now_s);
  const auto person = std::ranges::min_element(people, {}, remoteness);
  if (person == people.end() || std::isinf(remoteness(*person))) return std::nullopt;
  return std::ranges::min((*person)->tracklets, {}, [&](TrackletId id) {
    const Tracklet& tracklet = model_.result().tracklet(id);
    const auto [start_s, end_s] = model_.span_of(tracklet);
    return std::pair(camera_view_ != nullptr && tracklet.camera != camera_view_->camera()->id,
                     std::max(start_s - now_s, now_s - end_s));
  });
}

void Overlay::click(Canvas& canvas, QPointF point) {
  select_at(canvas, point);
  corrector_.clicked();
}

void Overlay::menu(Canvas& canvas, QPointF point) {
  select_at(canvas, point);
  corrector_.show_menu(canvas.mapToGlobal(canvas.view().map(point).toPoint()));
}

void Overlay::select_at(const Canvas& canvas, QPointF point) {
  const std::optional<int> mark = mark_at(canvas, point);
  const std::optional<TrackletId> tracklet = tracklet_at(canvas, point);
  // On the floor a person's dot hides the marks under it; in a picture their box does not.
  if (mark && !(tracklet && camera_view_ == nullptr)) {
    model_.select_mark(*mark);
  } else if (tracklet) {
    // A filled box lies outside every tracklet, and clicking it must not move the clock.
    const int tick = model_.document().playback().tick();
    model_.select_tracklet(*tracklet, camera_view_ != nullptr);
    model_.document().playback().go_to_tick(tick);
  } else {
    model_.clear_selection();
  }
}

Qt::CursorShape Overlay::cursor(const Canvas& canvas, QPointF point) const {
  return mark_at(canvas, point) || tracklet_at(canvas, point) ? Qt::PointingHandCursor
                                                              : Qt::ArrowCursor;
}

}  // namespace floortrace::ui
