#pragma once

#include <QCoreApplication>
#include <memory>

#include "core/detection/environment.h"
#include "ui/export/sheet.h"
#include "ui/results/findings.h"

namespace floortrace::ui {

// Before and after: two spans of one project, or two projects on one floor. Lines and zones are
// matched by name. It may be made in any thread.
class Comparison {
  Q_DECLARE_TR_FUNCTIONS(floortrace::ui::Comparison)

 public:
  enum class Map { before, after, difference };

  Comparison(std::shared_ptr<const Findings> before, std::shared_ptr<const Findings> after);

  static QString title_of(Map map);
  // Why that map cannot be drawn; empty if it can.
  QString why_no(Map map) const;
  // All three show the same part of the floor, and the first two have one colour scale.
  void paint(Map map, QPainter& painter, const QRectF& frame, const Ground& ground) const;
  Sheet::Table table() const;
  Sheet sheet(const QString& title, const Ground& ground) const;

 private:
  const Findings& side(Map map) const { return map == Map::before ? *before_ : *after_; }

  std::shared_ptr<const Findings> before_;
  std::shared_ptr<const Findings> after_;
  QRectF bounds_;
  std::array<HeatMap, 3> heats_;  // By map.
};

// Compares the request's choice of this project with its other choice of the other project, or of
// this one again. Throws Error.
void export_comparison(const ExportRequest& request, const Scene& scene, const Result& result,
                       const Monitor& monitor, const Environment& environment);

}  // namespace floortrace::ui
