#include "ui/results/charts.h"

#include <QLocale>

#include "ui/convert.h"
#include "ui/painting/colours.h"

namespace floortrace::ui {
namespace {

QString brief(const std::string& name, int most) {
  const QString text = text_of(name).simplified();
  return text.size() > most ? text.left(most - 1) + "…" : text;
}

Plot::Curve curve_for(std::size_t gauge, const Scene& scene) {
  return {.colour = colour_of_gauge(gauge), .name = brief(scene.gauges[gauge].name, 20)};
}

Plot::Curve running_count(const LineCount& line, bool forward, const Findings& findings) {
  Plot::Curve curve = curve_for(line.gauge, findings.scene);
  curve.name = (forward ? Charts::tr("%1, forward") : Charts::tr("%1, back")).arg(curve.name);
  curve.line = forward ? Qt::SolidLine : Qt::DotLine;
  curve.x << findings.measures.from_s;
  curve.y << 0;
  for (const Crossing& crossing : line.crossings) {
    if (crossing.is_forward != forward) continue;
    curve.x << crossing.time_s;
    curve.y << static_cast<double>(curve.y.size());
  }
  curve.x << findings.measures.to_s;
  curve.y << line.count(forward);
  return curve;
}

}  // namespace

QString Charts::title_of(Topic topic) {
  const std::array titles{tr("Density"),
                          tr("Speeds"),
                          tr("Line crossings"),
                          tr("People in zones"),
                          tr("Dwell time"),
                          tr("Flows between zones"),
                          tr("Flows between cameras")};
  return titles.at(static_cast<std::size_t>(topic));
}

QString Charts::excuse_for(Topic topic, const Findings& findings) {
  const Measures& measures = findings.measures;
  if (topic == Topic::camera_flows)
    return measures.camera_flows.counts.empty() ? tr("Nobody went from one\ncamera to another")
                                                : QString();
  if (measures.people_on_floor == 0) return tr("Nobody is on the floor");
  if (topic == Topic::speeds) return {};
  if (topic == Topic::crossings)
    return measures.lines.empty() ? tr("Draw a counting line") : QString();
  if (topic != Topic::zone_flows) return measures.zones.empty() ? tr("Draw a zone") : QString();
  if (measures.zones.size() < 2) return tr("Draw two zones");
  return measures.zone_flows.counts.empty() ? tr("Nobody went from one\nzone to another")
                                            : QString();
}

void Charts::show_over_time(Topic topic, const Findings& findings, Plot& plot) {
  const Measures& measures = findings.measures;
  std::vector<Plot::Curve> curves;
  if (topic == Topic::crossings) {
    for (const LineCount& line : measures.lines)
      curves.insert(curves.end(),
                    {running_count(line, true, findings), running_count(line, false, findings)});
  } else {
    for (const ZoneUse& zone : measures.zones) {
      Plot::Curve& curve = curves.emplace_back(curve_for(zone.gauge, findings.scene));
      for (const auto& [time_s, people] : zone.occupancy) {
        curve.x << time_s;
        curve.y << people;
      }
    }
  }
  const bool is_long = measures.to_s - measures.from_s > 600;
  for (Plot::Curve& curve : curves) {
    for (double& time : curve.x) time /= is_long ? 60 : 1;
  }
  plot.show_steps(curves, is_long ? tr("Time (min)") : tr("Time (s)"),
                  topic == Topic::crossings ? tr("Crossings so far") : tr("People"));
}

void Charts::show_dwell(const Findings& findings, Plot& plot) {
  double longest_s = 1;
  for (const ZoneUse& zone : findings.measures.zones) {
    for (const Visit& visit : zone.visits) longest_s = std::max(longest_s, visit.dwell_s);
  }
  const double bin_s = round_step(longest_s / 20);
  std::vector<Plot::Curve> curves;
  for (const ZoneUse& zone : findings.measures.zones) {
    Plot::Curve& curve = curves.emplace_back(curve_for(zone.gauge, findings.scene));
    for (int bin = 0; bin <= static_cast<int>(longest_s / bin_s); ++bin)
      curve.x << (bin + 0.5) * bin_s;
    curve.y.resize(curve.x.size());
    for (const Visit& visit : zone.visits) ++curve.y[static_cast<int>(visit.dwell_s / bin_s)];
  }
  plot.show_bars(curves, bin_s, tr("Stay (s)"), tr("Visits"));
}

void Charts::show_speeds(const SpeedSpread& speeds, Plot& plot) {
  constexpr int kLeastBins = 20;
  Plot::Curve curve{.y = {speeds.seconds.begin(), speeds.seconds.end()}, .colour = kAccent};
  while (curve.y.size() > kLeastBins && curve.y.back() == 0) curve.y.removeLast();
  for (int bin = 0; bin < curve.y.size(); ++bin) curve.x << (bin + 0.5) * SpeedSpread::kBinMps;
  plot.show_bars({curve}, SpeedSpread::kBinMps, tr("Speed (m/s)"), tr("Person-seconds"));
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
  if (const QString excuse = excuse_for(topic, findings); !excuse.isEmpty()) {
    plot.show_message(excuse);
  } else if (topic == Topic::speeds) {
    show_speeds(findings.measures.speeds, plot);
  } else if (topic == Topic::visits) {
    show_dwell(findings, plot);
  } else if (topic == Topic::zone_flows || topic == Topic::camera_flows) {
    show_flows(
        topic == Topic::zone_flows ? findings.measures.zone_flows : findings.measures.camera_flows,
        plot);
  } else {
    show_over_time(topic, findings, plot);
  }
}

std::unique_ptr<Plot> Charts::on_paper(Topic topic, const Findings& findings) {
  auto plot = std::make_unique<Plot>(title_of(topic));
  plot->setPalette(paper_palette());
  show(topic, findings, *plot);
  return plot;
}

}  // namespace floortrace::ui
