#include "ui/results/gauge_editor.h"

#include <QKeyEvent>

#include "ui/convert.h"

namespace floortrace::ui {

GaugeEditor::GaugeEditor(Document& document)
    : document_(document),
      line_tool_([this](const QPolygonF& corners) { add(corners); }, 2),
      zone_tool_([this](const QPolygonF& corners) { add(corners); }) {
  connect(&document, &Document::scene_changed, this, &GaugeEditor::changed);
}

void GaugeEditor::select(std::optional<std::size_t> gauge) {
  if (std::exchange(selected_, gauge) != gauge) Q_EMIT changed();
}

void GaugeEditor::draw(Drawing what) {
  drawing_ = what;
  line_tool_.reset();
  zone_tool_.reset();
  Q_EMIT changed();
}

Tool& GaugeEditor::tool() {
  if (drawing_ == Drawing::nothing) return *this;
  return drawing_ == Drawing::line ? line_tool_ : zone_tool_;
}

bool GaugeEditor::is_taken(const QString& name) const {
  return std::ranges::count(gauges(), name.toStdString(), &Gauge::name) > 0;
}

void GaugeEditor::add(const QPolygonF& corners) {
  const bool is_line = std::exchange(drawing_, Drawing::nothing) == Drawing::line;
  QString name;
  for (int number = 1; name.isEmpty() || is_taken(name); ++number)
    name = (is_line ? tr("Line %1") : tr("Zone %1")).arg(number);
  selected_ = gauges().size();
  document_.edit(is_line ? tr("Add counting line") : tr("Add zone"), [&](Scene& scene) {
    scene.put({name.toStdString(), from_polygon<FloorPoint>(corners)});
  });
}

void GaugeEditor::rename(std::size_t gauge, const QString& name) {
  const QString wanted = name.simplified();
  if (wanted.isEmpty() || wanted == text_of(gauges().at(gauge).name)) {
    Q_EMIT changed();
    return;
  }
  QString free = wanted;
  for (int copy = 2; is_taken(free); ++copy) free = wanted + ' ' + QString::number(copy);
  document_.edit(tr("Rename"),
                 [&](Scene& scene) { scene.gauges.at(gauge).name = free.toStdString(); });
}

void GaugeEditor::reverse() {
  if (const std::optional<std::size_t> gauge = selected())
    document_.edit(tr("Turn line round"), [own = *gauge](Scene& scene) {
      std::ranges::reverse(scene.gauges[own].corners);
    });
}

void GaugeEditor::set_dead_band(std::optional<double> metres) {
  const std::optional<std::size_t> gauge = selected();
  if (gauge && gauges()[*gauge].dead_band_m != metres)
    document_.edit(tr("Set dead band"),
                   [&, own = *gauge](Scene& scene) { scene.gauges[own].dead_band_m = metres; });
}

void GaugeEditor::remove() {
  const std::optional<std::size_t> gauge = selected();
  if (!gauge) return;
  selected_.reset();
  document_.edit(tr("Delete line or zone"),
                 [own = static_cast<std::ptrdiff_t>(*gauge)](Scene& scene) {
                   scene.gauges.erase(scene.gauges.begin() + own);
                 });
}

std::optional<GaugeEditor::Grip> GaugeEditor::grip_at(const Canvas& canvas, QPointF point) const {
  constexpr double kGripPx = 8;
  const double reach_m = kGripPx / canvas.view().m11();
  const auto at = from_point<FloorPoint>(point);
  std::optional<Grip> grip;
  for (std::size_t i = 0; i < gauges().size(); ++i) {
    const std::vector<FloorPoint>& corners = gauges()[i].corners;
    if (std::abs(depth_inside(corners, at)) > reach_m || (grip && selected() != i)) continue;
    const auto corner =
        std::ranges::min_element(corners, {}, [&](FloorPoint each) { return distance(each, at); });
    grip = {i, distance(*corner, at) <= reach_m
                   ? std::optional<std::size_t>(corner - corners.begin())
                   : std::nullopt};
  }
  return grip;
}

bool GaugeEditor::press(Canvas& canvas, QPointF point) {
  const std::optional<Grip> grip = grip_at(canvas, point);
  if (!grip) return false;
  grip_ = *grip;
  pressed_at_ = point;
  when_pressed_ = polygon_of(gauges()[grip_.gauge].corners);
  gesture_ = 0;
  select(grip_.gauge);
  return true;
}

void GaugeEditor::drag(Canvas& canvas, QPointF point) {
  if (gesture_ == 0 && canvas.pixels_between(point, pressed_at_) > 2)
    gesture_ = document_.new_gesture();
  if (gesture_ == 0 || selected() != grip_.gauge) return;
  QPolygonF moved = when_pressed_;
  for (int i = 0; i < moved.size(); ++i) {
    if (grip_.corner.value_or(i) == static_cast<std::size_t>(i)) moved[i] += point - pressed_at_;
  }
  document_.edit(
      tr("Move line or zone"),
      [&](Scene& scene) { scene.gauges[grip_.gauge].corners = from_polygon<FloorPoint>(moved); },
      gesture_);
}

void GaugeEditor::click(Canvas& /*canvas*/, QPointF point) {
  const auto around = std::ranges::find_if(gauges(), [&](const Gauge& gauge) {
    return depth_inside(gauge.corners, from_point<FloorPoint>(point)) > 0;
  });
  select(around == gauges().end() ? std::nullopt
                                  : std::optional<std::size_t>(around - gauges().begin()));
}

bool GaugeEditor::key(Canvas& /*canvas*/, const QKeyEvent& event) {
  if (event.key() != Qt::Key_Delete && event.key() != Qt::Key_Backspace) return false;
  remove();
  return true;
}

Qt::CursorShape GaugeEditor::cursor(const Canvas& canvas, QPointF point) const {
  return grip_at(canvas, point) ? Qt::SizeAllCursor : Qt::ArrowCursor;
}

}  // namespace floortrace::ui
