#pragma once

#include <QCoreApplication>

#include "ui/export/sheet.h"
#include "ui/results/findings.h"

namespace floortrace::ui {

// The report's tables of what was counted. Each has only its header if there is nothing to tell.
class CountTables {
  Q_DECLARE_TR_FUNCTIONS(floortrace::ui::CountTables)

 public:
  explicit CountTables(const Findings& findings)
      : scene_(findings.scene), measures_(findings.measures) {}

  Sheet::Table totals() const;
  Sheet::Table kinds() const;
  // By direction, for a few lines in each table.
  std::vector<Sheet::Table> by_interval(const IntervalGrid& grid) const;
  Sheet::Table accuracy() const;
  Sheet::Table zones() const;
  Sheet::Table travel_times() const;

 private:
  const Gauge& gauge_of(const LineCount& line) const { return scene_.gauges[line.gauge]; }
  Sheet::Table by_interval(const IntervalGrid& grid, std::span<const LineCount> lines) const;

  const Scene& scene_;
  const Measures& measures_;
};

}  // namespace floortrace::ui
