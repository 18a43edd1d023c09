#pragma once

#include <QCoreApplication>

#include "core/analysis/fixtures.h"
#include "core/formats/measure_tables.h"
#include "ui/painting/floor.h"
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

// All that the Results page and the report show. It is slow to make, may be made in any thread, and
// copies what it needs of its arguments.
struct Findings {
  Q_DECLARE_TR_FUNCTIONS(floortrace::ui::Findings)

 public:
  static constexpr QSize kMapSize{640, 560};

  // Throws Error if the choice is invalid.
  Findings(Scene site, const Result& result, const Choice& choice, const Monitor& monitor);

  QString summary() const;
  // As the time of day where that is known.
  QString time_text(double time_s) const;
  std::string table(Topic topic) const { return table_of(topic, measures, scene); }

  // Paints the layers alone, without the floor or the gauges.
  void paint_layers(QPainter& painter, const QTransform& view, const QRectF& frame,
                    const QPalette& palette, MapLayers layers) const;
  // Paints floor, layers and gauges on white, over kMapSize. `map_picture` has two pixels to a
  // point.
  void paint_map(QPainter& painter, const Ground& ground, MapLayers layers) const;
  QImage map_picture(const Ground& ground, MapLayers layers) const;

  Scene scene;
  std::vector<Person> people;
  Measures measures;
  // These two are of the whole result, whatever was chosen.
  std::vector<SiteVisit> all_visits;
  std::vector<Fixture> fixtures;
  HeatMap heat;
  QRectF bounds;
};

}  // namespace floortrace::ui
