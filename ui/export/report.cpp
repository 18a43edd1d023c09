#include "ui/export/report.h"

#include <QLocale>

#include "core/base/encoding.h"
#include "core/base/files.h"
#include "core/scene/warnings.h"
#include "ui/convert.h"
#include "ui/export/ground.h"
#include "ui/painting/colours.h"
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
section { break-inside: avoid }
img { width: 100%; border: 1px solid #dfe2e7; border-radius: 4px }
table { border-collapse: collapse; width: 100% }
th, td { text-align: right; padding: .3em .6em; border-bottom: 1px solid #dfe2e7 }
th:first-child, td:first-child { text-align: left; overflow-wrap: anywhere }
#warnings { margin: 0; padding: .6em 1em .6em 2em; background: #fff6e5; border-radius: 4px; overflow-wrap: anywhere }
@media print { a { display: none } }
)css";

// Everything that enters the page goes through here.
QString escaped(const QString& text) {
  return text_of(printable(text.toStdString())).toHtmlEscaped();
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

Report::Report(const ExportRequest& request, const Scene& scene, const Result& result,
               const Monitor& monitor)
    : request_(request),
      findings_(scene, result, request.choice, monitor),
      warnings_(warnings_of(scene, &result)) {
  require_unused(request.output, scene, request.project);
  // Whoever reads the report did not ask for the span.
  if (const std::string notice = span_notice_of(scene, result); !notice.empty())
    warnings_.push_back({notice});
  const Ground ground = ground_of(scene, true, monitor);
  heat_png_ = png_of(findings_.map_picture(ground, {.shows_paths = false}));
  paths_png_ = png_of(findings_.map_picture(ground, {.shows_heat = false}));
}

QString Report::tables() const {
  const QLocale locale;
  const std::vector<Gauge>& gauges = findings_.scene.gauges;
  QList<QStringList> lines{{tr("Line"), tr("Forward"), tr("Back"), tr("People")}};
  for (const LineCount& line : findings_.measures.lines)
    lines << QStringList{text_of(gauges[line.gauge].name), locale.toString(line.count(true)),
                         locale.toString(line.count(false)), locale.toString(line.people())};
  QList<QStringList> zones{{tr("Zone"), tr("People"), tr("Most at once"), tr("Median stay (s)")}};
  for (const ZoneUse& zone : findings_.measures.zones)
    zones << QStringList{text_of(gauges[zone.gauge].name), locale.toString(zone.people()),
                         locale.toString(zone.peak()),
                         locale.toString(zone.median_dwell_s(), 'f', 1)};
  return html_table(tr("Counting lines"), lines) + html_table(tr("Zones"), zones);
}

QString Report::warning_list() const {
  if (warnings_.empty()) return {};
  QString items;
  for (const Warning& warning : warnings_)
    items += "<li>" + escaped(sentence_of(text_of(warning.text))) + "</li>\n";
  return section_of(tr("Warnings"), "<ul id=\"warnings\">" + items + "</ul>");
}

void Report::write() const {
  const auto link_to = [this](Topic topic) {
    return "<a download=\"" + text_of(name_of(topic)) +
           ".csv\" href=\"data:text/csv;charset=utf-8;base64," +
           QByteArray::fromStdString(findings_.table(topic)).toBase64() + "\">CSV</a>";
  };
  QString figures =
      figure_of(Charts::title_of(Topic::density), heat_png_, link_to(Topic::density)) +
      figure_of(tr("Paths"), paths_png_);
  figures += "</main><main>" + tables() + "</main><main>";
  for (const Topic topic : kTopics) {
    if (topic != Topic::density && Charts::excuse_for(topic, findings_).isEmpty())
      figures += figure_of(Charts::title_of(topic),
                           png_of(Charts::on_paper(topic, findings_)->picture(Charts::kPaperSize)),
                           link_to(topic));
  }
  const QString title = escaped(text_of_path(request_.project.stem()));
  const QString page =
      "<!DOCTYPE html>\n<html lang=\"" + escaped(tr("en", "The code of this language")) +
      "\"><head><meta charset=\"utf-8\">"
      "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><title>" +
      title + "</title><style>" + kStyleSheet + "</style></head>\n<body><h1>" + title + "</h1><p>" +
      escaped(findings_.summary()) + "</p>\n" + warning_list() + "<main>" + figures + "</main><p>" +
      escaped(tr("Made with Floortrace %1. Positions filled in across gaps count like those that "
                 "were seen.")
                  .arg(FLOORTRACE_VERSION)) +
      "</p></body></html>\n";
  write_file(request_.output, page.toStdString());
}

}  // namespace floortrace::ui
