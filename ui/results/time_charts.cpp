#include "ui/results/time_charts.h"

#include "ui/painting/colours.h"
#include "ui/results/charts.h"
#include "ui/results/figures.h"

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

void TimeCharts::show(Topic topic) {
  if (topic == Topic::daily_profile) {
    show_daily_profile();
    return;
  }
  const std::map<Topic, void (TimeCharts::*)()> charts{
      {Topic::counts, &TimeCharts::show_people},
      {Topic::crossings, &TimeCharts::show_crossings},
      {Topic::flow, &TimeCharts::show_flow},
      {Topic::occupancy, &TimeCharts::show_occupancy},
      {Topic::zone_states, &TimeCharts::show_densities},
      {Topic::zone_counts, &TimeCharts::show_zone_visits}};
  (this->*charts.at(topic))();
  std::vector<std::pair<double, double>> gaps;
  for (const TimeSpan& gap : recorded_for(topic).gaps_in({measures_.from_s, measures_.to_s})) {
    if (gap.to_s - gap.from_s > 1) gaps.emplace_back(x_of(gap.from_s), x_of(gap.to_s));
  }
  // The first and the last bar reach to the ends of their full intervals.
  const std::vector<Interval> intervals = measures_.grid.over(measures_.recorded);
  const bool has_bars = topic == Topic::counts || topic == Topic::zone_counts;
  plot_.set_range(
      x_of(has_bars ? std::min(measures_.from_s, intervals.front().start_s) : measures_.from_s),
      x_of(has_bars ? std::max(measures_.to_s, intervals.back().start_s + measures_.grid.length_s())
                    : measures_.to_s),
      gaps);
  if (has_time_of_day_) plot_.number_as_time_of_day();
}

RecordedTime TimeCharts::recorded_for(Topic topic) const {
  if (topic == Topic::counts) return measures_.recorded;
  std::vector<RecordedTime> each;
  if (topic == Topic::crossings || topic == Topic::flow) {
    std::ranges::transform(measures_.lines, std::back_inserter(each), &LineCount::recorded);
  } else {
    std::ranges::transform(measures_.zones, std::back_inserter(each), &ZoneUse::recorded);
  }
  return RecordedTime::of_at_least(1, each);
}

void TimeCharts::show_interval_bars(const std::vector<Plot::Curve>& curves, const QString& what) {
  const double length_s = measures_.grid.length_s();
  plot_.show_bars(curves, length_s / unit_s_, x_label_, what.arg(Figures::duration(length_s)));
}

void TimeCharts::show_people() {
  std::vector<Plot::Curve> curves;
  for (const std::string& kind : kinds_to_plot(measures_)) {
    Plot::Curve& curve = curves.emplace_back(curve_for(kind, curves.size()));
    for (const Attendance& each : measures_.site_attendance(kind)) {
      curve.x << middle_of(each.interval);
      curve.y << each.people;
    }
  }
  show_interval_bars(curves, tr("People in %1"));
}

void TimeCharts::show_zone_visits() {
  std::vector<Plot::Curve> curves;
  for (const ZoneUse& zone : measures_.zones) {
    Plot::Curve& curve = curves.emplace_back(curve_for(zone.gauge, scene_));
    for (const Attendance& each : measures_.attendance_of(zone)) {
      curve.x << middle_of(each.interval);
      curve.y << each.visits;
    }
  }
  show_interval_bars(curves, tr("Visits in %1"));
}

void TimeCharts::show_crossings() {
  std::vector<Plot::Curve> curves;
  for (const LineCount& line : measures_.lines) {
    for (const bool forward : {true, false}) {
      Plot::Curve& curve = curves.emplace_back(curve_for(line.gauge, scene_));
      curve.name = tr("%1, %2").arg(curve.name, direction_name(scene_.gauges[line.gauge], forward));
      curve.line = forward ? Qt::SolidLine : Qt::DotLine;
      auto next = line.crossings.begin();
      double count = 0;
      for (const TimeSpan& span : line.recorded.spans()) {
        curve.x << x_of(span.from_s);
        curve.y << count;
        for (; next != line.crossings.end() &&
               (next->time_s <= span.to_s || &span == &line.recorded.spans().back());
             ++next) {
          if (next->is_forward != forward) continue;
          curve.x << x_of(std::clamp(next->time_s, span.from_s, span.to_s));
          curve.y << ++count;
        }
        curve.x << x_of(span.to_s) << x_of(span.to_s);
        curve.y << count << NAN;
      }
    }
  }
  plot_.show_steps(curves, x_label_, tr("Crossings so far"));
}

void TimeCharts::show_flow() {
  const double length_s = measures_.grid.length_s();
  std::vector<Plot::Curve> curves;
  constexpr std::array kKindStyles{Qt::SolidLine, Qt::DotLine, Qt::DashLine, Qt::DashDotLine};
  const std::vector<std::string> kinds = kinds_to_plot(measures_);
  for (const LineCount& line : measures_.lines) {
    for (std::size_t i = 0; i < kinds.size(); ++i) {
      Plot::Curve& curve = curves.emplace_back(flow_curve(line, kinds[i]));
      curve.line = kKindStyles.at(i % kKindStyles.size());
    }
  }
  plot_.show_lines(curves, x_label_, tr("People an hour, by %1").arg(Figures::duration(length_s)));
}

Plot::Curve TimeCharts::flow_curve(const LineCount& line, const std::string& kind) const {
  Plot::Curve curve = curve_for(line.gauge, scene_);
  if (!kind.empty()) curve.name = tr("%1, %2").arg(curve.name, kind_name(kind));
  // Among long pauses, a recorded hour is too short a stroke to see.
  curve.has_dots = line.recorded.total_s() < (measures_.to_s - measures_.from_s) / 4;
  for (const LineFlow& flow : flow_at(line, measures_.grid, kind)) {
    const RecordedTime parts = line.recorded.within(
        {flow.interval.start_s, flow.interval.start_s + measures_.grid.length_s()});
    for (const TimeSpan& part : parts.spans()) {
      if (!curve.x.isEmpty() && x_of(part.from_s - 1e-3) > curve.x.back()) {
        curve.x << curve.x.back();
        curve.y << NAN;
      }
      curve.x << x_of(part.from_s) << x_of(part.to_s);
      curve.y << flow.rate().per_hour() << flow.rate().per_hour();
    }
  }
  return curve;
}

void TimeCharts::show_daily_profile() {
  std::vector<Plot::Curve> curves;
  std::vector<TimeSpan> recorded_hours;
  const auto add = [&](Plot::Curve curve, const std::vector<double>& times_s,
                       const RecordedTime& recorded) {
    double hour = 0;
    for (const Rate& rate : daily_profile_of(times_s, recorded, scene_)) {
      const double per_hour = rate.recorded_s > 0 ? rate.per_hour() : NAN;
      if (rate.recorded_s > 0) recorded_hours.push_back({hour, hour + 1});
      curve.x << hour << hour + 1;
      curve.y << per_hour << per_hour;
      ++hour;
    }
    curves.push_back(std::move(curve));
  };
  for (const LineCount& line : measures_.lines)
    add(curve_for(line.gauge, scene_), line.times_s(), line.recorded);
  if (curves.empty())
    add({.colour = kAccent, .name = tr("Visits to the site")}, measures_.arrivals_s(),
        measures_.recorded);
  plot_.show_lines(curves, tr("Hour of the day"), tr("People an hour"));
  constexpr TimeSpan kDay{0, kDayS / kHourS};
  std::vector<std::pair<double, double>> gaps;
  for (const TimeSpan& gap : RecordedTime(recorded_hours).gaps_in(kDay))
    gaps.emplace_back(gap.from_s, gap.to_s);
  plot_.set_range(kDay.from_s, kDay.to_s, gaps);
}

void TimeCharts::show_occupancy() {
  std::vector<Plot::Curve> curves;
  for (const ZoneUse& zone : measures_.zones) {
    Plot::Curve& curve = curves.emplace_back(curve_for(zone.gauge, scene_));
    for (const auto& [time_s, people] : zone.occupancy) {
      // A step is drawn only up to a point that has a value.
      if (!people && !curve.y.isEmpty()) {
        curve.x << x_of(time_s);
        curve.y << curve.y.back();
      }
      curve.x << x_of(time_s);
      curve.y << (people ? static_cast<double>(*people) : NAN);
    }
  }
  plot_.show_steps(curves, x_label_, tr("People"));
}

void TimeCharts::show_densities() {
  std::vector<Plot::Curve> curves;
  for (std::size_t i = 0; i < measures_.crowding.size(); ++i) {
    const std::vector<ZoneState>& states = measures_.crowding[i].states;
    if (states.empty()) continue;
    Plot::Curve& curve = curves.emplace_back(curve_for(measures_.zones[i].gauge, scene_));
    double before_s = states.front().time_s;
    for (const ZoneState& state : states) {
      if (measures_.zones[i]
              .recorded.spans_meeting({std::exchange(before_s, state.time_s), state.time_s + 1e-3})
              .size() > 1) {
        curve.x << curve.x.back();
        curve.y << NAN;
      }
      curve.x << x_of(state.time_s);
      curve.y << state.voronoi_density;
    }
  }
  plot_.show_lines(curves, x_label_, tr("Voronoi (1/m²)"));
}

}  // namespace floortrace::ui
