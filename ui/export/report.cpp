#include "ui/export/report.h"

#include <QLocale>

#include "core/base/encoding.h"
#include "core/base/files.h"
#include "core/base/warning_codes.h"
#include "core/scene/warnings.h"
#include "ui/convert.h"
#include "ui/export/account.h"
#include "ui/painting/colours.h"
#include "ui/painting/ground.h"
#include "ui/painting/shapes.h"
#include "ui/results/charts.h"

namespace floortrace::ui {
namespace {

constexpr const char* kStyleSheet = R"css(
body { font: 16px/1.45 system-ui, sans-serif; color: #1b1d21; background: #fff; max-width: 76em; margin: 2em auto; padding: 0 1.5em }
h1 { margin-bottom: .1em; overflow-wrap: anywhere }
h2 { font-size: 1.1em; margin: 1.4em 0 .4em }
p, a { color: #565c66 }
a { font-size: .8em; font-weight: normal; margin-left: .6em }
main { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(28em, 100%), 1fr)); gap: 0 2em }
main.maps { grid-template-columns: repeat(auto-fit, minmax(min(20em, 100%), 1fr)) }
section { break-inside: avoid; overflow-x: auto }
#account td { white-space: pre-line; overflow-wrap: anywhere; vertical-align: top }
img { box-sizing: border-box; width: 100%; border: 1px solid #dfe2e7; border-radius: 4px }
table { border-collapse: collapse; width: 100% }
th, td { text-align: right; padding: .3em .6em; border-bottom: 1px solid #dfe2e7 }
th:first-child, td:first-child { text-align: left; min-width: 8em; overflow-wrap: anywhere }
#warnings { margin: 0; padding: .6em 1em .6em 2em; background: #fff6e5; border-radius: 4px; overflow-wrap: anywhere }
@media print { a { display: none } }
)css";

// Everything that enters the page goes through here.
QString escaped(const QString& text) {
  QStringList lines = text.split('\n');
  for (QString& line : lines) line = text_of(printable(line.toStdString())).toHtmlEscaped();
  return lines.join('\n');
}

QString section_of(const QString& title, const QString& body, const QString& link = {}) {
  return "<section><h2>" + escaped(title) + link + "</h2>" + body + "</section>\n";
}

QString figure_of(const QString& title, const QByteArray& png, const QString& link = {}) {
  return section_of(
      title,
      "<img alt=\"" + escaped(title) + "\" src=\"data:image/png;base64," + png.toBase64() + "\">",
      link);
}

QString html_table(const QString& title, const QList<QStringList>& rows) {
  if (rows.size() < 2) return {};
  QString html = "<table>";
  for (const QStringList& cells : rows) {
    const QString tag = &cells == &rows.front() ? "th>" : "td>";
    html += "<tr>";
    for (const QString& cell : cells) html += '<' + tag + escaped(cell) + "</" + tag;
    html += "</tr>\n";
  }
  return section_of(title, html + "</table>");
}

}  // namespace

Report::Report(const ExportRequest& request, const Scene& scene, const Revision& revision,
               const Monitor& monitor, const Environment& environment)
    : request_(request),
      findings_(scene, revision.result, request.choice, monitor),
      warnings_(warnings_of(scene, &revision.result)),
      run_rows_(Account::of_run(revision, scene, findings_.measures, monitor)),
      camera_rows_(Account::of_cameras(scene, monitor)) {
  // The reader of a report may not know that only a span was tracked.
  if (const std::string notice = span_notice_of(scene, revision.result); !notice.empty())
    warnings_.emplace_back(WarningCode::as_worded, notice);
  const Ground ground = deserted_ground_of(scene, revision.result, environment, monitor);
  heat_png_ = png_of(findings_.map_picture(ground, {.shows_heat = true}));
  paths_png_ = png_of(findings_.map_picture(ground, {.shows_paths = true}));
  field_png_ = png_of(findings_.map_picture(ground, {.shows_field = true}));
}

QString Report::tables() const {
  const QLocale locale;
  const Measures& measures = findings_.measures;
  const std::vector<Gauge>& gauges = findings_.scene.gauges;
  const auto figure = [&](double value, int decimals) {
    return locale.toString(value, 'f', decimals);
  };
  QList<QStringList> lines{{tr("Line"), tr("Forward"), tr("Back"), tr("People"), tr("Length (m)"),
                            tr("Flow (1/s)"), tr("Specific flow (1/(m s))"), tr("Dead band (m)")}};
  for (const LineCount& line : measures.lines) {
    const double per_s = measures.mean_flow_per_s(line);
    lines << QStringList{text_of(gauges[line.gauge].name),   locale.toString(line.count(true)),
                         locale.toString(line.count(false)), locale.toString(line.people()),
                         figure(line.length_m, 2),           figure(per_s, 3),
                         figure(line.specific(per_s), 3),    figure(line.dead_band_m, 2)};
  }
  QList<QStringList> zones{{tr("Zone"), tr("People"), tr("Visits"), tr("Most at once"),
                            tr("Median stay (s)"), tr("Area (m²)"), tr("Density (1/m²)"),
                            tr("Voronoi density (1/m²)"), tr("Speed (m/s)"), tr("Dead band (m)")}};
  for (std::size_t i = 0; i < measures.zones.size(); ++i) {
    const ZoneUse& zone = measures.zones[i];
    const ZoneCrowding& crowding = measures.crowding[i];
    const std::optional<double> speed_mps = crowding.mean_speed_mps();
    zones << QStringList{text_of(gauges[zone.gauge].name),
                         locale.toString(zone.people()),
                         locale.toString(std::ssize(zone.visits)),
                         locale.toString(zone.peak()),
                         figure(zone.median_dwell_s(), 1),
                         figure(crowding.area_m2, 1),
                         figure(crowding.mean(&ZoneState::density), 3),
                         figure(crowding.mean(&ZoneState::voronoi_density), 3),
                         speed_mps ? figure(*speed_mps, 2) : QString(),
                         figure(zone.dead_band_m, 2)};
  }
  return html_table(tr("Counting lines"), lines) + html_table(tr("Zones"), zones) + travel_table();
}

QString Report::travel_table() const {
  const QLocale locale;
  const std::vector<Gauge>& gauges = findings_.scene.gauges;
  QList<QStringList> rows{
      {tr("From, to"), tr("Trips"), tr("Median (s)"), tr("Shortest (s)"), tr("Longest (s)")}};
  for (const auto& [way, trips] : findings_.measures.journeys.trips) {
    std::vector<double> times_s(trips.size());
    std::ranges::transform(trips, times_s.begin(), &Trip::travel_s);
    rows << QStringList{text_of(gauges[way.first].name) + " → " + text_of(gauges[way.second].name),
                        locale.toString(std::ssize(trips))};
    for (const double time_s :
         {exact_median(times_s), std::ranges::min(times_s), std::ranges::max(times_s)})
      rows.back() << locale.toString(time_s, 'f', 1);
  }
  return html_table(Charts::title_of(Topic::travel_times), rows);
}

QString Report::warning_list() const {
  if (warnings_.empty()) return {};
  QString items;
  for (const Warning& warning : warnings_)
    items += "<li>" + escaped(sentence_of(text_of(warning.text()))) + "</li>\n";
  return section_of(tr("Warnings"), "<ul id=\"warnings\">" + items + "</ul>");
}

QString Report::figures() const {
  const auto link_to = [this](Topic topic) {
    return "<a download=\"" + text_of(name_of(topic)) +
           ".csv\" href=\"data:text/csv;charset=utf-8;base64," +
           QByteArray::fromStdString(findings_.table(topic)).toBase64() + "\">CSV</a>";
  };
  QString html;
  if (findings_.measures.people_on_floor > 0)
    html = "<main class=\"maps\">" +
           figure_of(Charts::title_of(Topic::density), heat_png_, link_to(Topic::density)) +
           figure_of(tr("Paths"), paths_png_) +
           figure_of(Charts::title_of(Topic::field), field_png_, link_to(Topic::field)) + "</main>";
  html += tables() + "<main>";
  for (const Topic topic : kTopics) {
    if (!is_map(topic) && Charts::why_no_plot(topic, findings_).isEmpty())
      html += figure_of(Charts::title_of(topic),
                        png_of(Charts::on_paper(topic, findings_)->picture(Charts::kPaperSize)),
                        link_to(topic));
  }
  return html + "</main>";
}

void Report::write() const {
  const QString account = "<main id=\"account\">" +
                          html_table(tr("How this result was made"), run_rows_) +
                          html_table(tr("Cameras"), camera_rows_) + "</main>";
  const QString title = escaped(text_of_path(request_.project.stem()));
  const QString page =
      "<!DOCTYPE html>\n<html lang=\"" + escaped(tr("en", "The code of this language")) +
      "\"><head><meta charset=\"utf-8\">"
      "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><title>" +
      title + "</title><style>" + kStyleSheet + "</style></head>\n<body><h1>" + title + "</h1><p>" +
      escaped(findings_.summary()) + "</p>\n" + warning_list() + account + figures() + "<p>" +
      escaped(tr("Made with Floortrace %1. Positions filled in across gaps count like those that "
                 "were seen. A calibration error is the typical distance of a point pair from "
                 "where the others put it.")
                  .arg(FLOORTRACE_VERSION)) +
      "</p></body></html>\n";
  OutputFiles files(findings_.scene, request_.output_rules());
  files.add(request_.output, page.toStdString());
  files.commit();
}

}  // namespace floortrace::ui
