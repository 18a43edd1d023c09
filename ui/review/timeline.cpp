#include "ui/review/timeline.h"

#include <QMouseEvent>
#include <QScrollBar>
#include <QToolTip>
#include <algorithm>
#include <array>

#include "ui/convert.h"
#include "ui/painting/clock_text.h"
#include "ui/painting/colours.h"
#include "ui/painting/shapes.h"
#include "ui/review/scoring.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {
namespace {

double ruler_step_s(double least_s) {
  constexpr std::array kSteps{0.1, 0.2, 0.5,  1.,   2.,   5.,   10.,   15.,
                              30., 60., 120., 300., 600., 900., 1800., 3600.};
  const auto* const step = std::ranges::lower_bound(kSteps, least_s);
  return step == kSteps.end() ? 3600 * std::ceil(least_s / 3600) : *step;
}

}  // namespace

Timeline::Timeline(Corrector& corrector, QWidget* parent)
    : QAbstractScrollArea(parent),
      corrector_(corrector),
      model_(corrector.model()),
      playback_(model_.document().playback()),
      layout_(model_) {
  setAccessibleName(tr("Timeline"));
  setMinimumHeight(100);
  verticalScrollBar()->setSingleStep(20);
  horizontalScrollBar()->setSingleStep(40);
  connect(&model_, &ReviewModel::reset, this, &Timeline::arrange);
  connect(&model_, &ReviewModel::selection_changed, this, &Timeline::arrange);
  connect(&model_, &ReviewModel::filter_changed, this, &Timeline::arrange);
  connect(&model_, &ReviewModel::layers_changed, this, &Timeline::place);
  connect(&model_, &ReviewModel::scored, this, &Timeline::place);
  connect(&playback_, &Playback::range_changed, this, &Timeline::place);
  connect(&playback_, &Playback::moved, this, &Timeline::follow_playhead);
  arrange();
}

void Timeline::arrange() {
  layout_.arrange(fontMetrics().height());
  place();
  const auto lane = std::ranges::find(layout_.lanes(), model_.person(model_.selection().person),
                                      &TimelineLayout::Lane::person);
  if (lane == layout_.lanes().end()) return;
  QScrollBar* bar = verticalScrollBar();
  bar->setValue(
      std::min(lane->top, std::max(bar->value(), lane->top + lane->height - bar->pageStep())));
}

void Timeline::place() {
  const int room = viewport()->height() - ruler_height();
  verticalScrollBar()->setPageStep(room);
  verticalScrollBar()->setRange(0, layout_.height() - room);
  horizontalScrollBar()->setPageStep(track_width());
  horizontalScrollBar()->setRange(0, static_cast<int>((zoom_ - 1) * track_width()));
  const double duration_s =
      playback_.clock().time_of(std::max(1, playback_.last_tick() - playback_.first_tick()));
  const double px_per_s = zoom_ * track_width() / duration_s;
  layout_.place(
      label_width(),
      playback_.clock().time_of(playback_.first_tick()) + horizontalScrollBar()->value() / px_per_s,
      px_per_s, ruler_height() - verticalScrollBar()->value());
  viewport()->update();
}

void Timeline::zoom(double factor, double about_x) {
  constexpr double kWidestFramePx = 30;
  const double time_s = layout_.time_at(about_x);
  zoom_ =
      std::clamp(zoom_ * factor, 1.0,
                 std::max(1.0, kWidestFramePx * (playback_.last_tick() - playback_.first_tick()) /
                                   track_width()));
  place();
  horizontalScrollBar()->setValue(horizontalScrollBar()->value() +
                                  qRound(layout_.x_of(time_s) - about_x));
}

void Timeline::follow_playhead() {
  const double x = layout_.x_of(playback_.time_s()) - label_width();
  if (x < 0 || x > track_width())
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() +
                                    qRound(x - 0.2 * track_width()));
  viewport()->update();
}

void Timeline::resizeEvent(QResizeEvent* /*event*/) {
  place();
}

void Timeline::scrollContentsBy(int /*dx*/, int /*dy*/) {
  place();
}

void Timeline::paint_label(QPainter& painter, const TimelineLayout::Lane& lane) const {
  const QRectF tag = paint_tag(painter, {5, layout_.top_of(lane) + lane.height / 2.0},
                               QString::number(number_of(lane.person->id)),
                               colour_of(lane.person->id), Qt::AlignLeft | Qt::AlignVCenter);
  if (model_.selection().person != lane.person->id && lane.person->tracks.size() > 1) return;
  painter.setPen(quiet_ink(palette()));
  for (const CameraTrack& track : lane.person->tracks) {
    const QRectF room(tag.right() + 3, layout_.row_middle(lane, track.camera) - tag.height() / 2,
                      label_width() - tag.right() - 8, tag.height());
    const QString name = text_of(model_.document().scene().camera(track.camera).name);
    painter.drawText(
        room, Qt::AlignRight | Qt::AlignVCenter,
        fontMetrics().elidedText(name, Qt::ElideMiddle, static_cast<int>(room.width())));
  }
}

void Timeline::paint_lane(QPainter& painter, const TimelineLayout::Lane& lane) const {
  const Selection& selection = model_.selection();
  const bool is_selected = selection.person == lane.person->id;
  const QRectF whole(0, layout_.top_of(lane), viewport()->width(), lane.height);
  if (is_selected) painter.fillRect(whole, with_alpha(palette().highlight().color(), 0.14));
  painter.fillRect(QRectF(0, whole.bottom() - 1, whole.width(), 1),
                   with_alpha(palette().text().color(), 0.08));
  paint_label(painter, lane);

  painter.save();
  painter.setClipRect(whole.adjusted(label_width() - 4, -4, 0, 0));
  for (const TrackletId id : lane.person->tracklets) {
    painter.setPen(selection.tracklet == id ? QPen(palette().text(), 1.5) : QPen(Qt::NoPen));
    painter.setBrush(colour_of(lane.person->id));
    painter.drawRoundedRect(layout_.bar(lane, id).intersected(whole.adjusted(-10, 0, 10, 0)), 2, 2);
  }
  const std::vector<TimelineLayout::Glyph> glyphs = layout_.glyphs(lane);
  for (const TimelineLayout::Glyph& glyph : glyphs) {
    if (glyph.span.x2() < 0 || glyph.span.x1() > whole.right()) continue;
    const Mark::Kind kind = model_.marks()[glyph.mark].kind;
    painter.setPen(QPen(palette().text(), 1.2));
    if (kind != Mark::Kind::cut) painter.drawLine(glyph.span);
    paint_glyph(painter, kind, glyph.at, is_selected ? 5 : 3.4, selection.mark == glyph.mark);
  }
  painter.restore();
}

// Every mistake is drawn in the row of errors, and a person's mistakes in their lane too.
void Timeline::paint_mistakes(QPainter& painter) const {
  if (model_.marking() == nullptr) return;
  const double middle = 1.5 * scale_height();
  painter.setPen(quiet_ink(palette()));
  painter.drawText(QRectF(5, scale_height(), label_width(), scale_height()), Qt::AlignVCenter,
                   tr("Errors"));
  painter.save();
  painter.setClipRect(QRect(QPoint(label_width() - 4, 0), viewport()->rect().bottomRight()));
  const std::vector<Mistake>& mistakes = model_.marking()->mistakes;
  for (const bool switches : {false, true}) {
    for (const Mistake& mistake : mistakes) {
      const double left = layout_.x_of(mistake.from_s);
      const double right = layout_.x_of(mistake.to_s);
      if (switches != (mistake.kind == Mistake::Kind::switched) || right < 0 || left > width())
        continue;
      paint_mistake(painter, mistake.kind, left, right, middle);
      const Person* person = model_.person(mistake.person);
      const auto own =
          std::ranges::lower_bound(layout_.lanes(), person, {}, &TimelineLayout::Lane::person);
      if (own == layout_.lanes().end() || own->person != person) continue;
      const TimelineLayout::Lane& lane = *own;
      const double y = mistake.camera ? layout_.row_middle(lane, *mistake.camera)
                                      : layout_.top_of(lane) + lane.height / 2.0;
      if (y > ruler_height()) paint_mistake(painter, mistake.kind, left, right, y);
    }
  }
  painter.restore();
}

void Timeline::paint_ruler(QPainter& painter) const {
  const int width = viewport()->width();
  painter.fillRect(0, 0, width, ruler_height(), palette().alternateBase());
  const double step_s =
      ruler_step_s(2.2 * fontMetrics().horizontalAdvance("00:00") / layout_.px_per_s());
  for (double i = std::ceil(layout_.time_at(label_width()) / step_s);
       layout_.x_of(i * step_s) < width; ++i) {
    const double x = std::round(layout_.x_of(i * step_s));
    painter.fillRect(QRectF(x, 4, 1, viewport()->height()),
                     with_alpha(palette().text().color(), 0.08));
    painter.setPen(quiet_ink(palette()));
    const QString text = clock_text(i * step_s, step_s < 1 ? 1 : 0);
    if (x + 4 + fontMetrics().horizontalAdvance(text) < width)
      painter.drawText(QPointF(x + 4, fontMetrics().ascent() + 3), text);
  }
  paint_mistakes(painter);
  const double x = layout_.x_of(playback_.time_s());
  if (x < label_width() - 1) return;
  if (cut_held_at_x_ && is_scrubbing_)
    paint_glyph(painter, Mark::Kind::cut, {x, ruler_height() + 8.0}, 5, true);
  painter.setPen(QPen(palette().text(), 1.2));
  painter.setBrush(palette().text());
  painter.drawLine(QLineF(x, ruler_height(), x, viewport()->height()));
  painter.drawPolygon(QPolygonF(
      {{x - 4, ruler_height() - 6.0}, {x + 4, ruler_height() - 6.0}, {x, 1.0 * ruler_height()}}));
}

void Timeline::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(viewport());
  painter.setRenderHint(QPainter::Antialiasing);
  for (const TimelineLayout::Lane& lane : layout_.lanes()) {
    if (layout_.top_of(lane) + lane.height > 0 && layout_.top_of(lane) < viewport()->height())
      paint_lane(painter, lane);
  }
  paint_ruler(painter);
}

void Timeline::mousePressEvent(QMouseEvent* event) {
  if (event->button() != Qt::LeftButton && event->button() != Qt::RightButton) return;
  const QPointF point = event->position();
  const Selection hit = layout_.hit(point);
  const bool is_on_ruler = point.y() < ruler_height();
  is_scrubbing_ = point.x() >= label_width() - 4 && (is_on_ruler || !hit.mark);
  if (is_scrubbing_) playback_.go_to_time(layout_.time_at(point.x()));
  if (is_on_ruler) return;
  if (hit.mark) {
    model_.select_mark(*hit.mark);
    if (model_.marks()[*hit.mark].kind == Mark::Kind::cut) cut_held_at_x_ = point.x();
  } else if (hit.tracklet) {
    model_.select_tracklet(*hit.tracklet);
  } else if (hit.person && !is_scrubbing_) {
    model_.select_person(*hit.person);
  }
  if (event->button() == Qt::LeftButton && (hit.tracklet || !is_scrubbing_)) corrector_.clicked();
}

void Timeline::mouseReleaseEvent(QMouseEvent* event) {
  const bool has_dragged_cut = std::exchange(cut_held_at_x_, {}) && is_scrubbing_;
  if (event->button() == Qt::RightButton) {
    corrector_.show_menu(event->globalPosition().toPoint());
  } else if (has_dragged_cut) {
    corrector_.move_cut();
  }
}

void Timeline::mouseMoveEvent(QMouseEvent* event) {
  if (cut_held_at_x_ && std::abs(event->position().x() - *cut_held_at_x_) > 4) is_scrubbing_ = true;
  if (is_scrubbing_ && event->buttons().testFlag(Qt::LeftButton))
    playback_.go_to_time(layout_.time_at(event->position().x()));
}

void Timeline::wheelEvent(QWheelEvent* event) {
  if (event->modifiers().testFlag(Qt::ControlModifier)) {
    zoom(std::pow(1.4, event->angleDelta().y() / 120.0), event->position().x());
  } else {
    QAbstractScrollArea::wheelEvent(event);
  }
}

void Timeline::keyPressEvent(QKeyEvent* event) {
  const QHash<int, double> zooms{
      {Qt::Key_Plus, 1.6}, {Qt::Key_Equal, 1.6}, {Qt::Key_Minus, 1 / 1.6}, {Qt::Key_0, 0}};
  if (zooms.contains(event->key())) {
    zoom(zooms[event->key()], layout_.x_of(playback_.time_s()));
  } else {
    QAbstractScrollArea::keyPressEvent(event);
  }
}

bool Timeline::viewportEvent(QEvent* event) {
  if (event->type() != QEvent::ToolTip) return QAbstractScrollArea::viewportEvent(event);
  const auto* help = static_cast<QHelpEvent*>(event);
  const Selection hit = layout_.hit(help->pos());
  QString text;
  if (hit.mark) {
    text = model_.marks()[*hit.mark].title() + '\n' +
           model_.marks()[*hit.mark].explanation(model_.document().scene());
  } else if (hit.tracklet) {
    text = tr("Tracklet in %1")
               .arg(text_of(model_.document()
                                .scene()
                                .camera(model_.result().tracklet(*hit.tracklet).camera)
                                .name));
  }
  QToolTip::showText(help->globalPos(), text.isEmpty() ? text : plain_tip(text), this);
  return true;
}

}  // namespace floortrace::ui
