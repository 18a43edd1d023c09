#include "ui/results/charts.h"

#include <QLocale>

#include "ui/convert.h"
#include "ui/painting/colours.h"
#include "ui/results/time_charts.h"

namespace floortrace::ui {
namespace {

QString brief(const std::string& name, int most) {
  const QString text = text_of(name).simplified();
  return text.size() > most ? text.left(most - 1) + "…" : text;
}

// Stacked bars of how many of each curve's `x` fall in each of some twenty bins.
void show_histogram(std::vector<Plot::Curve> samples, const QString& x_label,
                    const QString& y_label, Plot& plot) {
  double longest = 1;
  for (const Plot::Curve& curve : samples) {
    for (const double value : curve.x) longest = std::max(longest, value);
  }
  const double bin = round_step(longest / 20);
  for (Plot::Curve& curve : samples) {
    const QList<double> values = std::exchange(curve.x, {});
    for (int i = 0; i <= static_cast<int>(longest / bin); ++i) curve.x << (i + 0.5) * bin;
    curve.y.resize(curve.x.size());
    for (const double value : values) ++curve.y[static_cast<int>(value / bin)];
  }
  plot.show_bars(samples, bin, x_label, y_label);
}

}  // namespace

Plot::Curve curve_for(std::size_t gauge, const Scene& scene) {
  return {.colour = colour_of_gauge(gauge), .name = brief(scene.gauges[gauge].name, 20)};
}

std::vector<std::string> kinds_to_plot(const Measures& measures) {
  if (measures.kinds.size() < 2) return {""};
  std::vector<std::string> kinds;
  kinds.reserve(measures.kinds.size());
  for (const auto& entry : measures.kinds) kinds.push_back(entry.first);
  std::ranges::stable_sort(kinds, std::greater(),
                           [&](const std::string& kind) { return measures.kinds.at(kind).people; });
  return kinds;
}

Plot::Curve curve_for(const std::string& kind, std::size_t place) {
  constexpr std::array kColours{
      kAccent, kCaution, kWell, kAlarm, QColor(0x8B, 0x5C, 0xC4), QColor(0x7B, 0x81, 0x8A)};
  return {.colour = kColours.at(place % kColours.size()),
          .name = brief(kind_name(kind).toStdString(), 20)};
}

QString Charts::title_of(Topic topic) {
  const std::array titles{tr("Density"),
                          tr("Speed and direction"),
                          tr("People by interval"),
                          tr("Speeds"),
                          tr("Flows between cameras"),
                          tr("Origins and destinations"),
                          tr("Line crossings"),
                          tr("Travel times"),
                          tr("Flow"),
                          tr("People in zones"),
                          tr("Dwell time"),
                          tr("Density in zones"),
                          tr("Fundamental diagram"),
                          tr("Visits by interval"),
                          tr("Flows between zones"),
                          tr("Daily profile")};
  return titles.at(static_cast<std::size_t>(topic));
}

QString Charts::why_no_plot(Topic topic, const Findings& findings) {
  const Measures& measures = findings.measures;
  if (measures.recorded.spans().empty()) return tr("Nothing was recorded\nin this time");
  if (topic == Topic::counts) return {};
  if (topic == Topic::daily_profile) {
    if (!findings.scene.time_of_day(0)) return tr("Type the time of day\non the Cameras page");
    return measures.to_s - measures.from_s < kHourS ? tr("The time is too short") : QString();
  }
  if (topic == Topic::camera_flows)
    return measures.camera_flows.counts.empty() ? tr("Nobody went from one\ncamera to another")
                                                : QString();
  if ((topic == Topic::speeds || is_sampled(topic)) && measures.people_on_floor == 0)
    return tr("Nobody is on the floor");
  return topic == Topic::speeds ? QString() : why_no_gauge_plot(topic, measures);
}

QString Charts::why_no_gauge_plot(Topic topic, const Measures& measures) {
  const Journeys& journeys = measures.journeys;
  if (topic == Topic::crossings || topic == Topic::flow)
    return measures.lines.empty() ? tr("Draw a counting line") : QString();
  if (topic == Topic::origins || topic == Topic::travel_times) {
    if (measures.lines.size() + measures.zones.size() < 2) return tr("Draw two lines or zones");
    const bool is_empty =
        topic == Topic::origins ? journeys.origins.counts.empty() : journeys.trips.empty();
    return is_empty ? tr("Nobody went from one line\nor zone to another") : QString();
  }
  if (topic != Topic::zone_flows) return measures.zones.empty() ? tr("Draw a zone") : QString();
  if (measures.zones.size() < 2) return tr("Draw two zones");
  return journeys.between_zones.counts.empty() ? tr("Nobody went from one\nzone to another")
                                               : QString();
}

void Charts::show_dwell(const Findings& findings, Plot& plot) {
  std::vector<Plot::Curve> samples;
  for (const ZoneUse& zone : findings.measures.zones) {
    Plot::Curve& curve = samples.emplace_back(curve_for(zone.gauge, findings.scene));
    for (const Visit& visit : zone.visits) {
      if (!visit.is_cut_off) curve.x << visit.dwell_s;
    }
  }
  show_histogram(std::move(samples), tr("Stay (s)"), tr("Whole visits"), plot);
}

void Charts::show_travel_times(const Findings& findings, Plot& plot) {
  constexpr std::size_t kMostWays = 4;
  const std::vector<Gauge>& gauges = findings.scene.gauges;
  std::vector<Plot::Curve> samples;
  for (const auto& [way, trips] : findings.measures.journeys.trips) {
    Plot::Curve& curve = samples.emplace_back();
    curve.name = brief(gauges[way.first].name, 12) + " → " + brief(gauges[way.second].name, 12);
    for (const Trip& trip : trips) curve.x << trip.travel_s;
  }
  std::ranges::stable_sort(samples, std::greater(),
                           [](const Plot::Curve& each) { return each.x.size(); });
  const bool has_more = samples.size() > kMostWays;
  if (has_more) samples.resize(kMostWays);
  for (std::size_t i = 0; i < samples.size(); ++i) samples[i].colour = colour_of_gauge(i);
  show_histogram(std::move(samples),
                 has_more ? tr("Travel time (s), on the busiest ways") : tr("Travel time (s)"),
                 tr("Trips"), plot);
}

void Charts::show_diagram(const Findings& findings, Plot& plot) {
  std::vector<Plot::Curve> clouds;
  for (const ZoneCrowding& zone : findings.measures.crowding) {
    Plot::Curve& cloud = clouds.emplace_back(curve_for(zone.gauge, findings.scene));
    for (const ZoneState& state : diagram_points(zone)) {
      cloud.x << state.voronoi_density;
      cloud.y << state.speed_mps.value_or(0);
    }
  }
  plot.show_points(clouds, tr("Voronoi density (1/m²)"), tr("Speed (m/s)"));
}

void Charts::show_speeds(const Measures& measures, Plot& plot) {
  constexpr int kLeastBins = 20;
  int bins = SpeedSpread::kBins;
  while (bins > kLeastBins && measures.speeds.seconds[bins - 1] == 0) --bins;
  std::vector<Plot::Curve> curves;
  for (const std::string& kind : kinds_to_plot(measures)) {
    Plot::Curve& curve = curves.emplace_back(curve_for(kind, curves.size()));
    for (int bin = 0; bin < bins; ++bin) {
      curve.x << (bin + 0.5) * SpeedSpread::kBinMps;
      curve.y << (kind.empty() ? measures.speeds : measures.kinds.at(kind).speeds).seconds[bin];
    }
  }
  plot.show_bars(curves, SpeedSpread::kBinMps,
                 bins < SpeedSpread::kBins ? tr("Speed (m/s)")
                                           : tr("Speed (m/s); the last bar has all faster"),
                 tr("Person-seconds"));
}

void Charts::show_flows(const Flows& flows, Plot& plot) {
  QStringList names;
  for (const std::string& place : flows.places)
    names << brief(place, flows.places.size() > 4 ? 6 : 10);
  int most = 1;
  for (const auto& entry : flows.counts) most = std::max(most, entry.second);
  std::vector<Plot::Cell> cells;
  cells.reserve(flows.counts.size());
  for (const auto& [way, count] : flows.counts)
    cells.push_back({.row = way.first,
                     .column = way.second,
                     .value = static_cast<double>(count) / most,
                     .text = QLocale().toString(count)});
  plot.show_matrix(names, names, cells, tr("To"), tr("From"));
}

void Charts::show(Topic topic, const Findings& findings, Plot& plot) {
  if (const QString excuse = why_no_plot(topic, findings); !excuse.isEmpty()) {
    plot.show_message(excuse);
  } else if (topic == Topic::speeds) {
    show_speeds(findings.measures, plot);
  } else if (topic == Topic::visits) {
    show_dwell(findings, plot);
  } else if (topic == Topic::travel_times) {
    show_travel_times(findings, plot);
  } else if (topic == Topic::fundamental_diagram) {
    show_diagram(findings, plot);
  } else if (topic == Topic::camera_flows) {
    show_flows(findings.measures.camera_flows, plot);
  } else if (topic == Topic::origins || topic == Topic::zone_flows) {
    const Journeys& journeys = findings.measures.journeys;
    show_flows(topic == Topic::origins ? journeys.origins : journeys.between_zones, plot);
  } else {
    TimeCharts(findings, plot).show(topic);
  }
}

std::unique_ptr<Plot> Charts::on_paper(Topic topic, const Findings& findings) {
  auto plot = std::make_unique<Plot>(title_of(topic));
  plot->setPalette(paper_palette());
  show(topic, findings, *plot);
  return plot;
}

}  // namespace floortrace::ui
