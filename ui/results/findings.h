#pragma once

#include <QCoreApplication>

#include "core/analysis/fixtures.h"
#include "core/formats/measure_tables.h"
#include "ui/painting/floor.h"
#include "ui/painting/gauges.h"
#include "ui/painting/measures.h"

namespace floortrace::ui {

struct MapLayers {
  bool shows_heat = false;
  bool shows_paths = false;
  bool shows_field = false;
};

// The other topics are plots.
inline bool is_map(Topic topic) {
  return topic == Topic::density || topic == Topic::field;
}

// For a long recording, their plots are of a sample of the instants that their tables have.
inline bool is_sampled(Topic topic) {
  return topic == Topic::zone_states || topic == Topic::fundamental_diagram;
}

// A picture on white, in a fixed font. It has two pixels to each point of `size`.
QImage paper_picture(QSize size, const std::function<void(QPainter&, const QRectF& frame)>& paint);

// All that the Results page and the report show. It is slow to make, may be made in any thread, and
// copies what it needs of its arguments.
struct Findings {
  Q_DECLARE_TR_FUNCTIONS(floortrace::ui::Findings)

 public:
  static constexpr QSize kMapSize{640, 560};

  // Throws Error if the choice is invalid.
  Findings(Scene site, const Result& result, const Choice& chosen, const Monitor& monitor);

  // Who was there, and when.
  QString summary() const;
  // From when to when, and how much of that was recorded.
  QString period_text() const;
  // As the time of day where that is known.
  QString time_text(double time_s) const;
  std::string table(Topic topic) const { return table_of(topic, measures, scene); }

  // What the cameras see of the floor: all of them, or those that recorded in the chosen time.
  QPainterPath floor_in_view() const;
  QPainterPath floor_recorded() const;
  // Paints the layers alone, without the floor or the gauges.
  void paint_layers(QPainter& painter, const QTransform& view, const QRectF& frame,
                    const QPalette& palette, MapLayers layers) const;
  // Paints floor, layers and gauges on white.
  void paint_map(QPainter& painter, const QRectF& frame, const Ground& ground,
                 MapLayers layers) const;
  QImage map_picture(const Ground& ground, MapLayers layers, QSize size = kMapSize) const;

  Scene scene;
  Choice choice;
  std::vector<CameraFloor> floors;
  std::vector<Person> people;
  Measures measures;
  // These are of the whole result, whatever was chosen.
  std::vector<SiteVisit> all_visits;
  std::vector<TimeSpan> all_gaps;  // When no camera recorded.
  std::set<std::string> all_kinds;
  std::vector<Fixture> fixtures;
  // It matters only for a result that is out of date, since a run may place feet in other ways.
  bool seems_of_other_floor = false;
  // By gauge: the cameras to look at it in, the best first.
  std::vector<std::vector<CameraId>> cameras_showing;
  HeatMap heat;
  QRectF bounds;
};

}  // namespace floortrace::ui
