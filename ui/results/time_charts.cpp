#include "ui/results/time_charts.h"

#include "ui/painting/colours.h"
#include "ui/results/charts.h"

namespace floortrace::ui {

TimeCharts::TimeCharts(const Findings& findings, Plot& plot)
    : scene_(findings.scene), measures_(findings.measures), plot_(plot), x_label_(tr("Time (s)")) {
  if (const std::optional<TimeOfDay> start = scene_.time_of_day(0)) {
    has_time_of_day_ = true;
    offset_s_ = start->since_1970_s;
    x_label_ = start->is_utc ? tr("Time of day (UTC)") : tr("Time of day");
  } else if (measures_.to_s > 600) {
    unit_s_ = 60;
    x_label_ = tr("Time (min)");
  }
}

QString TimeCharts::interval_text(double seconds) {
  if (std::fmod(seconds, 3600) == 0) return tr("%L1 h").arg(seconds / 3600);
  return std::fmod(seconds, 60) == 0 ? tr("%L1 min").arg(seconds / 60) : tr("%L1 s").arg(seconds);
}

void TimeCharts::show(Topic topic) {
  const std::map<Topic, void (TimeCharts::*)()> charts{
      {Topic::counts, &TimeCharts::show_people},
      {Topic::crossings, &TimeCharts::show_crossings},
      {Topic::flow, &TimeCharts::show_flow},
      {Topic::occupancy, &TimeCharts::show_occupancy},
      {Topic::zone_states, &TimeCharts::show_densities},
      {Topic::zone_counts, &TimeCharts::show_zone_visits}};
  (this->*charts.at(topic))();
  if (has_time_of_day_) plot_.number_as_time_of_day();
}

Plot::Curve TimeCharts::by_interval(Plot::Curve curve) const {
  for (int i = 0; i < measures_.intervals.count(); ++i)
    curve.x << x_of(measures_.intervals.middle_s(i));
  return curve;
}

void TimeCharts::show_interval_bars(const std::vector<Plot::Curve>& curves, const QString& what) {
  const double length_s = measures_.intervals.length_s();
  plot_.show_bars(curves, length_s / unit_s_, x_label_, what.arg(interval_text(length_s)));
}

void TimeCharts::show_people() {
  Plot::Curve curve = by_interval({.colour = kAccent});
  for (const Attendance& each : measures_.site_attendance()) curve.y << each.people;
  show_interval_bars({curve}, tr("People in %1"));
}

void TimeCharts::show_zone_visits() {
  std::vector<Plot::Curve> curves;
  for (const ZoneUse& zone : measures_.zones) {
    Plot::Curve& curve = curves.emplace_back(by_interval(curve_for(zone.gauge, scene_)));
    for (const Attendance& each : measures_.attendance_of(zone)) curve.y << each.visits;
  }
  show_interval_bars(curves, tr("Visits in %1"));
}

void TimeCharts::show_crossings() {
  std::vector<Plot::Curve> curves;
  for (const LineCount& line : measures_.lines) {
    for (const bool forward : {true, false}) {
      Plot::Curve& curve = curves.emplace_back(curve_for(line.gauge, scene_));
      curve.name = (forward ? tr("%1, forward") : tr("%1, back")).arg(curve.name);
      curve.line = forward ? Qt::SolidLine : Qt::DotLine;
      curve.x << x_of(measures_.from_s);
      curve.y << 0;
      for (const Crossing& crossing : line.crossings) {
        if (crossing.is_forward != forward) continue;
        curve.x << x_of(crossing.time_s);
        curve.y << static_cast<double>(curve.y.size());
      }
      curve.x << x_of(measures_.to_s);
      curve.y << line.count(forward);
    }
  }
  plot_.show_steps(curves, x_label_, tr("Crossings so far"));
}

void TimeCharts::show_flow() {
  const Intervals& intervals = measures_.intervals;
  std::vector<Plot::Curve> curves;
  for (const LineCount& line : measures_.lines) {
    Plot::Curve& curve = curves.emplace_back(curve_for(line.gauge, scene_));
    const std::vector<LineFlow> flows = measures_.flow_at(line);
    for (int i = 0; i < intervals.count(); ++i) {
      curve.x << x_of(intervals.from_s(i)) << x_of(intervals.from_s(i) + intervals.duration_s(i));
      curve.y << flows[i].per_s << flows[i].per_s;
    }
  }
  plot_.show_lines(curves, x_label_,
                   tr("People a second, over %1").arg(interval_text(intervals.length_s())));
}

void TimeCharts::show_occupancy() {
  std::vector<Plot::Curve> curves;
  for (const ZoneUse& zone : measures_.zones) {
    Plot::Curve& curve = curves.emplace_back(curve_for(zone.gauge, scene_));
    for (const auto& [time_s, people] : zone.occupancy) {
      curve.x << x_of(time_s);
      curve.y << people;
    }
  }
  plot_.show_steps(curves, x_label_, tr("People"));
}

void TimeCharts::show_densities() {
  std::vector<Plot::Curve> curves;
  for (const ZoneCrowding& zone : measures_.crowding) {
    Plot::Curve& curve = curves.emplace_back(curve_for(zone.gauge, scene_));
    for (const ZoneState& state : zone.states) {
      curve.x << x_of(state.time_s);
      curve.y << state.voronoi_density;
    }
  }
  plot_.show_lines(curves, x_label_, tr("Voronoi (1/m²)"));
}

}  // namespace floortrace::ui
