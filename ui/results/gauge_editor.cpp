#include "ui/results/gauge_editor.h"

#include <QKeyEvent>

#include "core/projection/ground.h"
#include "ui/convert.h"
#include "ui/painting/gauges.h"

namespace floortrace::ui {
namespace {

// Into the picture that the gauge is in, or else onto the floor.
void put_drawn(Scene& scene, Gauge gauge, const QPolygonF& corners) {
  if (gauge.camera) {
    gauge.pixels = from_polygon<Pixel>(corners);
  } else {
    gauge.corners = from_polygon<FloorPoint>(corners);
    add_landmarks(scene, gauge.corners);
  }
  scene.put(std::move(gauge));
}

}  // namespace

GaugeEditor::GaugeEditor(Document& document)
    : document_(document),
      line_tool_([this](const QPolygonF& corners) { add(corners); }, 2),
      zone_tool_([this](const QPolygonF& corners) { add(corners); }) {
  connect(&document, &Document::scene_changed, this, &GaugeEditor::changed);
}

void GaugeEditor::select(std::optional<std::size_t> gauge) {
  if (std::exchange(selected_, gauge) != gauge) Q_EMIT changed();
}

void GaugeEditor::set_camera(std::optional<CameraId> camera) {
  if (std::exchange(camera_, camera) != camera) draw(drawing_);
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
    put_drawn(scene, {.name = name.toStdString(), .camera = camera_}, corners);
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
    document_.edit(tr("Turn line round"),
                   [own = *gauge](Scene& scene) { scene.gauges[own].turn_round(); });
}

void GaugeEditor::name_directions(const QString& forward, const QString& back) {
  if (const std::optional<std::size_t> gauge = selected())
    document_.edit(tr("Name directions"), [&, own = *gauge](Scene& scene) {
      scene.gauges[own].forward_name = forward.simplified().toStdString();
      scene.gauges[own].back_name = back.simplified().toStdString();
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
  const double reach = kGripPx / canvas.view().m11();
  const auto at = from_point<FloorPoint>(point);
  std::optional<Grip> grip;
  for (std::size_t i = 0; i < gauges().size(); ++i) {
    if (gauges()[i].camera != camera_) continue;
    const auto corners = from_polygon<FloorPoint>(drawn_corners(gauges()[i]));
    if (std::abs(depth_inside(corners, at)) > reach || (grip && selected() != i)) continue;
    const auto corner =
        std::ranges::min_element(corners, {}, [&](FloorPoint each) { return distance(each, at); });
    grip = {i, distance(*corner, at) <= reach ? std::optional<std::size_t>(corner - corners.begin())
                                              : std::nullopt};
  }
  return grip;
}

bool GaugeEditor::press(Canvas& canvas, QPointF point) {
  const std::optional<Grip> grip = grip_at(canvas, point);
  if (!grip) return false;
  grip_ = *grip;
  pressed_at_ = point;
  when_pressed_ = gauges()[grip_.gauge];
  gesture_ = 0;
  select(grip_.gauge);
  return true;
}

void GaugeEditor::drag(Canvas& canvas, QPointF point) {
  if (gesture_ == 0 && canvas.pixels_between(point, pressed_at_) > 2)
    gesture_ = document_.new_gesture();
  if (gesture_ == 0 || selected() != grip_.gauge) return;
  QPolygonF moved = drawn_corners(when_pressed_);
  for (int i = 0; i < moved.size(); ++i) {
    if (grip_.corner.value_or(i) == static_cast<std::size_t>(i)) moved[i] += point - pressed_at_;
  }
  document_.edit(
      tr("Move line or zone"),
      [&](Scene& scene) {
        scene.gauges[grip_.gauge] = when_pressed_;
        put_drawn(scene, when_pressed_, moved);
      },
      gesture_);
}

void GaugeEditor::release(Canvas& /*canvas*/) {
  if (when_pressed_.is_checked() && selected() == grip_.gauge &&
      !when_pressed_.lies_as(gauges()[grip_.gauge]))
    Q_EMIT checks_dropped();
}

void GaugeEditor::click(Canvas& /*canvas*/, QPointF point) {
  const auto around = std::ranges::find_if(gauges(), [&](const Gauge& gauge) {
    return gauge.camera == camera_ && drawn_corners(gauge).containsPoint(point, Qt::OddEvenFill);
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
