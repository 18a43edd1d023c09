#include "ui/results/findings.h"

#include "ui/convert.h"
#include "ui/document/playback.h"
#include "ui/painting/clock_text.h"
#include "ui/painting/colours.h"
#include "ui/painting/shapes.h"

namespace floortrace::ui {

Findings::Findings(Scene site, const Result& result, const Choice& choice, const Monitor& monitor)
    : scene(std::move(site)) {
  Excerpt excerpt = excerpt_of(result, scene, choice);
  // A plot has no room for more.
  constexpr int kMostInstants = 1200;
  measures = measure(excerpt, monitor, kMostInstants);
  all_visits = site_visits_of(excerpt_of(result, scene, {}));
  fixtures = fixtures_in(result, scene);
  heat = HeatMap(measures.density);
  people = std::move(excerpt.people);
  for (Person& person : people) person.tracks = {};
  bounds = walked_bounds(scene, floors_of(scene), result);
  for (const Gauge& gauge : scene.gauges) bounds |= bounds_around(polygon_of(gauge.corners));
}

QString Findings::time_text(double time_s) const {
  const std::optional<TimeOfDay> time_of_day = scene.time_of_day(time_s);
  return time_of_day ? text_of(time_of_day->plain_text()) : clock_text(time_s, 0);
}

QString Findings::summary() const {
  QString who = tr("People: %L1, visits: %L2, from %3 to %4.")
                    .arg(measures.people)
                    .arg(measures.site_visits.size())
                    .arg(time_text(measures.from_s), time_text(measures.to_s));
  if (measures.people_on_floor == 0) return who;
  return who + ' ' +
         tr("They walked %L1 m in all, at a median of %L2 m/s.")
             .arg(measures.walked_m, 0, 'f', 0)
             .arg(measures.speeds.median_mps, 0, 'f', 2);
}

void Findings::paint_layers(QPainter& painter, const QTransform& view, const QRectF& frame,
                            const QPalette& palette, MapLayers layers) const {
  if (layers.shows_heat) heat.paint(painter, view);
  if (layers.shows_paths) paint_paths(painter, view, people);
  if (layers.shows_field) paint_field(painter, view, measures.field, frame, palette);
  if (layers.shows_heat) heat.paint_scale(painter, frame, palette);
}

void Findings::paint_map(QPainter& painter, const Ground& ground, MapLayers layers) const {
  const QRectF frame({}, kMapSize);
  const QTransform view = view_fitting(bounds, frame, true);
  QFont font;
  font.setPixelSize(12);
  painter.setFont(font);
  painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
  painter.setClipRect(frame);
  paint_paper_floor(painter, view, frame, scene, ground);
  paint_layers(painter, view, frame, paper_palette(), layers);
  paint_gauges(painter, view, scene.gauges);
}

QImage Findings::map_picture(const Ground& ground, MapLayers layers) const {
  QImage image(2 * kMapSize, QImage::Format_RGB32);
  image.setDevicePixelRatio(2);
  QPainter painter(&image);
  paint_map(painter, ground, layers);
  return image;
}

}  // namespace floortrace::ui
