#include "ui/results/findings.h"

#include "ui/convert.h"
#include "ui/painting/clock_text.h"
#include "ui/painting/colours.h"
#include "ui/painting/shapes.h"
#include "ui/results/figures.h"

namespace floortrace::ui {
namespace {

QPainterPath footprints_of(const std::vector<CameraFloor>& floors, const auto& is_wanted) {
  QPainterPath all;
  for (const CameraFloor& floor : floors) {
    QPainterPath own;
    own.addPolygon(polygon_of(floor.footprint.on_floor));
    own.closeSubpath();
    if (is_wanted(floor.camera)) all |= own;
  }
  return all;
}

// Whether most of a camera's people stand elsewhere by its present pairs.
bool places_elsewhere(const CameraFloor& floor, const Result& result, const ViewHistory& history) {
  constexpr double kFarM = 0.3;
  int balance = 0;
  for (const Tracklet& tracklet : result.tracklets) {
    if (!floor.fit || tracklet.camera != floor.camera || tracklet.feet.empty()) continue;
    const FootPosition& foot = tracklet.feet[tracklet.feet.size() / 2];
    const std::optional<Box> box = history.as_calibrated(tracklet.nearest(foot.frame));
    const std::optional<FloorPoint> now =
        box ? floor.fit->floor_from_image(box->foot()) : std::nullopt;
    balance += now && distance(*now, foot.estimate.point) < kFarM ? -1 : 1;
  }
  return balance > 0;
}

}  // namespace

QImage paper_picture(QSize size, const std::function<void(QPainter&, const QRectF&)>& paint) {
  QImage image(2 * size, QImage::Format_RGB32);
  image.setDevicePixelRatio(2);
  image.fill(Qt::white);
  QPainter painter(&image);
  QFont font;
  font.setPixelSize(12);
  painter.setFont(font);
  painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
  painter.setClipRect(QRect({}, size));
  paint(painter, QRectF({}, size));
  painter.end();
  return image;
}

Findings::Findings(Scene site, const Result& result, const Choice& chosen, const Monitor& monitor)
    : scene(std::move(site)), choice(chosen), floors(floors_of(scene)) {
  Excerpt excerpt = excerpt_of(result, scene, choice);
  // A plot has no room for more.
  constexpr int kMostInstants = 1200;
  const Watch watch(result, scene);
  measures = measure(excerpt, watch, monitor, kMostInstants);
  heat = HeatMap(measures.density);
  bounds = with_gauges(walked_bounds(scene, floors, result), scene.gauges);

  const bool is_whole =
      choice.is_of_everybody() && !choice.from_s && !choice.to_s && !choice.rate_hz;
  std::optional<Excerpt> unchosen;
  const Excerpt& whole = is_whole ? excerpt : unchosen.emplace(excerpt_of(result, scene, {}));
  all_visits = is_whole ? measures.site_visits : site_visits_of(whole);
  all_gaps = whole.gaps_in(watch.site());
  for (const Person& person : whole.people) all_kinds.insert(person.kind);
  people = std::move(excerpt.people);
  fixtures = fixtures_in(result, scene);
  seems_of_other_floor = std::ranges::any_of(floors, [&](const CameraFloor& floor) {
    return places_elsewhere(floor, result, watch.history_of(floor.camera));
  });
  for (const Gauge& gauge : scene.gauges) cameras_showing.push_back(watch.cameras_showing(gauge));
}

QString Findings::time_text(double time_s) const {
  const std::optional<TimeOfDay> time_of_day = scene.time_of_day(time_s);
  return time_of_day ? text_of(time_of_day->plain_text()) : clock_text(time_s, 0);
}

QString Findings::period_text() const {
  QString period = tr("from %1 to %2").arg(time_text(measures.from_s), time_text(measures.to_s));
  if (const std::optional<int> zone_min = scene.stated_time.zone_min;
      zone_min && scene.time_of_day(0))
    period += " UTC" + text_of(zone_text(*zone_min));
  const double recorded_s = measures.recorded.total_s();
  return recorded_s < measures.to_s - measures.from_s - 1
             ? tr("%1, of which %2 were recorded").arg(period, Figures::duration(recorded_s))
             : period;
}

QString Findings::summary() const {
  QStringList kinds;
  for (const auto& [kind, totals] : measures.kinds) {
    if (totals.people == 0) continue;
    if (measures.kinds.size() == 1) {
      if (totals.speeds.median_mps)
        kinds << tr("Median speed: %1 m/s.").arg(Figures::decimal(totals.speeds.median_mps, 2));
      continue;
    }
    const QString who =
        tr("%1: %2").arg(sentence_of(kind_name(kind)), Figures::count(totals.people));
    kinds << (totals.speeds.median_mps
                  ? tr("%1, at a median of %2 m/s.")
                        .arg(who, Figures::decimal(totals.speeds.median_mps, 2))
                  : who + '.');
  }
  return (tr("People: %1, visits: %2, %3.")
              .arg(Figures::count(measures.people),
                   Figures::count(std::ssize(measures.site_visits)), period_text()) +
          ' ' + kinds.join(' '))
      .trimmed();
}

QPainterPath Findings::floor_in_view() const {
  return footprints_of(floors, [](CameraId /*camera*/) { return true; });
}

QPainterPath Findings::floor_recorded() const {
  return footprints_of(floors,
                       [this](CameraId camera) { return measures.floor_cameras.contains(camera); });
}

void Findings::paint_layers(QPainter& painter, const QTransform& view, const QRectF& frame,
                            const QPalette& palette, MapLayers layers) const {
  const auto was_idle = [this](const CameraFloor& floor) {
    return floor.fit && !measures.floor_cameras.contains(floor.camera);
  };
  if (std::ranges::any_of(floors, was_idle))
    paint_no_data(painter, view, floor_in_view() - floor_recorded(), palette);
  if (layers.shows_heat) heat.paint(painter, view);
  if (layers.shows_paths) paint_paths(painter, view, people);
  if (layers.shows_field) paint_field(painter, view, measures.field, frame, palette);
  if (layers.shows_heat) heat.paint_scale(painter, frame, palette);
}

void Findings::paint_map(QPainter& painter, const QRectF& frame, const Ground& ground,
                         MapLayers layers) const {
  const QTransform view = view_fitting(bounds, frame, true);
  paint_paper_floor(painter, view, frame, scene, ground);
  paint_layers(painter, view, frame, paper_palette(), layers);
  paint_gauges(painter, view, scene.gauges);
}

QImage Findings::map_picture(const Ground& ground, MapLayers layers, QSize size) const {
  return paper_picture(size, [&](QPainter& painter, const QRectF& frame) {
    paint_map(painter, frame, ground, layers);
  });
}

}  // namespace floortrace::ui
