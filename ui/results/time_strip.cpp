#include "ui/results/time_strip.h"

#include <QMouseEvent>
#include <numeric>

#include "ui/painting/colours.h"

namespace floortrace::ui {
namespace {

constexpr double kStripMarginPx = 4;

}  // namespace

TimeStrip::TimeStrip(QWidget* parent) : QWidget(parent) {
  setAccessibleName(tr("Time strip"));
  setToolTip(
      tr("Drag to choose a span of time, and with Shift to choose people.\nDouble-click for all "
         "the time. Left and Right move the span; Plus and Minus change its length."));
  setFixedHeight(40 + fontMetrics().height());
  setMouseTracking(true);
  setFocusPolicy(Qt::StrongFocus);
}

void TimeStrip::show_findings(std::shared_ptr<const Findings> findings) {
  findings_ = std::move(findings);
  recorded_ = findings_->scene.recorded_part_of({});
  recorded_.to_s = std::max(recorded_.to_s, recorded_.from_s + 1e-3);
  const std::vector<SiteVisit>& visits = findings_->all_visits;
  std::vector<std::size_t> by_start(visits.size());
  std::iota(by_start.begin(), by_start.end(), 0);
  std::ranges::stable_sort(by_start, {}, [&](std::size_t i) { return visits[i].from_s; });
  // Each takes the lowest lane that is free, so the height shows how many are there.
  std::vector<double> free_from_s;
  lanes_.resize(visits.size());
  for (const std::size_t i : by_start) {
    auto lane =
        std::ranges::find_if(free_from_s, [&](double time_s) { return time_s < visits[i].from_s; });
    if (lane == free_from_s.end()) lane = free_from_s.insert(lane, 0);
    *lane = visits[i].to_s;
    lanes_[i] = static_cast<int>(lane - free_from_s.begin());
  }
  lane_count_ = std::max(4, static_cast<int>(free_from_s.size()));
  update();
}

void TimeStrip::set_span(const TimeSpan& span) {
  if (std::exchange(span_, span) == span) return;
  update();
  Q_EMIT span_changed();
}

void TimeStrip::limit(Choice& choice, const Result& result, const Scene& scene) const {
  const TimeSpan span = scene.recorded_part_of(span_);
  if (span_.is_all() || span.from_s > span.to_s) return;
  // On ticks, so that the narrowest span still holds one.
  choice.from_s = result.clock.time_of(result.clock.tick_at(span.from_s));
  choice.to_s = result.clock.time_of(result.clock.tick_at(span.to_s));
}

QRectF TimeStrip::lanes_area() const {
  return QRectF(rect()).adjusted(kStripMarginPx, 2, -kStripMarginPx, -fontMetrics().height() - 1);
}

double TimeStrip::x_of(double time_s) const {
  const double share = (time_s - recorded_.from_s) / (recorded_.to_s - recorded_.from_s);
  return lanes_area().left() + std::clamp(share, 0.0, 1.0) * lanes_area().width();
}

double TimeStrip::time_at(double x) const {
  return std::lerp(recorded_.from_s, recorded_.to_s,
                   std::clamp((x - lanes_area().left()) / lanes_area().width(), 0.0, 1.0));
}

QRectF TimeStrip::bar_of(std::size_t visit) const {
  const SiteVisit& own = findings_->all_visits[visit];
  const double lane_px = lanes_area().height() / lane_count_;
  return {x_of(own.from_s), lanes_area().bottom() - (lanes_[visit] + 1) * lane_px,
          std::max(1.0, x_of(own.to_s) - x_of(own.from_s)), std::max(1.0, 0.8 * lane_px)};
}

void TimeStrip::paint_times(QPainter& painter) const {
  const TimeSpan shown{std::max(span_.from_s, recorded_.from_s),
                       std::min(span_.to_s, recorded_.to_s)};
  const QString from = findings_->time_text(shown.from_s);
  const QString to = findings_->time_text(shown.to_s);
  const double from_px = fontMetrics().horizontalAdvance(from);
  const double to_px = fontMetrics().horizontalAdvance(to);
  // Each under its end of the span, as far as the two have room.
  constexpr double kApartPx = 12;
  const double left = std::max(
      kStripMarginPx, std::min(x_of(shown.from_s), x_of(shown.to_s) - to_px - from_px - kApartPx));
  const double right = std::max(x_of(shown.to_s) - to_px, left + from_px + kApartPx);
  painter.setPen(quiet_ink(palette()));
  painter.drawText(QPointF(left, height() - fontMetrics().descent() - 1), from);
  painter.drawText(QPointF(right, height() - fontMetrics().descent() - 1), to);
}

void TimeStrip::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.fillRect(rect(), palette().base());
  if (!findings_) return;
  for (const TimeSpan& gap : findings_->all_gaps)
    painter.fillRect(
        QRectF(QPointF(x_of(gap.from_s), 0), QPointF(x_of(gap.to_s), lanes_area().bottom())),
        no_data_brush(palette()));
  for (std::size_t i = 0; i < lanes_.size(); ++i) {
    const PersonId person = findings_->all_visits[i].person;
    const bool is_chosen = std::ranges::binary_search(findings_->people, person, {}, &Person::id);
    painter.fillRect(bar_of(i),
                     is_chosen ? colour_of(person) : with_alpha(quiet_ink(palette()), 0.25));
  }
  paint_times(painter);
  if (!span_.is_all()) {
    const QRectF chosen(QPointF(x_of(span_.from_s), 0),
                        QPointF(x_of(span_.to_s), lanes_area().bottom()));
    const QColor veil = with_alpha(palette().base().color(), 0.6);
    painter.fillRect(QRectF(0, 0, chosen.left(), chosen.height()), veil);
    painter.fillRect(QRectF(chosen.right(), 0, width(), chosen.height()), veil);
    painter.setPen(QPen(kAccent, 2));
    painter.drawRect(chosen.adjusted(0, 1, 0, 0));
  }
  if (drag_ && drag_->chooses_people) {
    painter.setPen(QPen(palette().text().color(), 1, Qt::DashLine));
    painter.drawRect(QRectF(drag_->from, drag_->to));
  }
}

std::optional<double> TimeStrip::end_opposite(double x) const {
  constexpr double kGripPx = 5;
  if (span_.is_all()) return std::nullopt;
  if (std::abs(x - x_of(span_.from_s)) <= kGripPx) return span_.to_s;
  return std::abs(x - x_of(span_.to_s)) <= kGripPx ? std::optional(span_.from_s) : std::nullopt;
}

void TimeStrip::mousePressEvent(QMouseEvent* event) {
  if (event->button() != Qt::LeftButton || !findings_) return;
  const QPointF at = event->position();
  drag_ = {at, at, end_opposite(at.x()).value_or(time_at(at.x())),
           event->modifiers().testFlag(Qt::ShiftModifier)};
}

void TimeStrip::mouseMoveEvent(QMouseEvent* event) {
  constexpr double kLeastSpanPx = 3;
  const double x = event->position().x();
  setCursor(end_opposite(x) ? Qt::SizeHorCursor : Qt::CrossCursor);
  if (!drag_) return;
  drag_->to = event->position();
  if (drag_->chooses_people) {
    update();
  } else if (std::abs(x_of(time_at(x)) - x_of(drag_->held_s)) >= kLeastSpanPx) {
    set_span({std::min(drag_->held_s, time_at(x)), std::max(drag_->held_s, time_at(x))});
  }
}

void TimeStrip::mouseReleaseEvent(QMouseEvent* /*event*/) {
  const std::optional<Drag> drag = std::exchange(drag_, {});
  if (!drag || !drag->chooses_people) return;
  const QRectF band = QRectF(drag->from, drag->to).normalized().adjusted(-0.5, -0.5, 0.5, 0.5);
  std::set<PersonId> people;
  for (std::size_t i = 0; i < lanes_.size(); ++i) {
    if (bar_of(i).intersects(band)) people.insert(findings_->all_visits[i].person);
  }
  update();
  Q_EMIT people_chosen(people);
}

void TimeStrip::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
  set_span({});
}

void TimeStrip::keyPressEvent(QKeyEvent* event) {
  const double whole_s = recorded_.to_s - recorded_.from_s;
  double from_s = std::max(span_.from_s, recorded_.from_s);
  double length_s = std::min(span_.to_s, recorded_.to_s) - from_s;
  if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) {
    from_s += (event->key() == Qt::Key_Left ? -length_s : length_s) / 2;
  } else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Minus) {
    length_s =
        std::min(whole_s, std::max(1.0, length_s * (event->key() == Qt::Key_Plus ? 2 : 0.5)));
  } else {
    QWidget::keyPressEvent(event);
    return;
  }
  from_s = std::max(recorded_.from_s, std::min(from_s, recorded_.to_s - length_s));
  set_span(length_s >= whole_s ? TimeSpan() : TimeSpan{from_s, from_s + length_s});
}

}  // namespace floortrace::ui
