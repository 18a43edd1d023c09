#pragma once

#include "ui/results/findings.h"
#include "ui/widgets/plot.h"

namespace floortrace::ui {

// The plots that run over time: the time of day where that is known, and else the scene clock. Time
// that was not recorded is hatched, and curves break there.
class TimeCharts {
  Q_DECLARE_TR_FUNCTIONS(floortrace::ui::TimeCharts)

 public:
  TimeCharts(const Findings& findings, Plot& plot);

  void show(Topic topic);

 private:
  double x_of(double time_s) const { return (time_s + offset_s_) / unit_s_; }
  double middle_of(const Interval& interval) const {
    return x_of(interval.start_s + measures_.grid.length_s() / 2);
  }
  // When anything that the topic's plot shows was recorded.
  RecordedTime recorded_for(Topic topic) const;
  void show_interval_bars(const std::vector<Plot::Curve>& curves, const QString& what);
  void show_people();
  void show_crossings();
  void show_flow();
  Plot::Curve flow_curve(const LineCount& line, const std::string& kind) const;
  void show_occupancy();
  void show_densities();
  void show_zone_visits();
  void show_daily_profile();

  const Scene& scene_;
  const Measures& measures_;
  Plot& plot_;
  bool has_time_of_day_ = false;
  double offset_s_ = 0;
  double unit_s_ = 1;
  QString x_label_;
};

}  // namespace floortrace::ui
