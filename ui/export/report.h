#pragma once

#include <QCoreApplication>

#include "core/detection/environment.h"
#include "core/review/revision.h"
#include "ui/export/sheet.h"
#include "ui/results/findings.h"

namespace floortrace::ui {

// The Results page for a client: the counts and their accuracy first, and how they were made last.
// Both steps throw Error.
class Report {
  Q_DECLARE_TR_FUNCTIONS(floortrace::ui::Report)

 public:
  // The slow part, for any thread.
  Report(const ExportRequest& request, const Scene& scene, const Revision& revision,
         const Monitor& monitor, const Environment& environment = {});
  // Plots are widgets, so this is for Qt's own thread.
  void write() const;

 private:
  void draw_gauges(const Result& result, const Ground& ground, const Environment& environment,
                   const Monitor& monitor);
  Sheet::Figure plot_of(Topic topic) const;
  QString subtitle() const;
  void add_counts(Sheet& sheet, std::vector<Sheet::Table>& postponed) const;
  void add_accuracy(Sheet& sheet) const;
  void add_zones(Sheet& sheet) const;
  void add_plots(Sheet& sheet, bool is_flow_in_front) const;
  void add_appendix(Sheet& sheet) const;
  IntervalGrid table_grid() const;

  ExportRequest request_;
  Findings findings_;
  std::vector<Warning> warnings_;
  QList<QStringList> run_rows_;
  QList<QStringList> camera_rows_;
  std::vector<Sheet::Figure> gauge_pictures_;
  // These three are null if nobody is on the floor.
  QImage heat_map_;
  QImage paths_map_;
  QImage field_map_;
};

// The size for a map of these bounds that is so wide, and neither a strip nor taller than a page.
QSize map_size_for(const QRectF& bounds, int width);

}  // namespace floortrace::ui
