#include <QCoreApplication>

#include "core/base/encoding.h"
#include "ui/convert.h"
#include "ui/export/sheet.h"
#include "ui/painting/shapes.h"

namespace floortrace::ui {
namespace {

constexpr const char* kStyleSheet = R"css(
body { font: 16px/1.45 system-ui, sans-serif; color: #1b1d21; background: #fff; max-width: 62em; margin: 2em auto; padding: 0 1.5em }
h1 { margin-bottom: .1em; overflow-wrap: anywhere }
h2 { font-size: 1.25em; margin: 1.6em 0 .4em }
h2.page { border-top: 1px solid #dfe2e7; padding-top: 1em; break-before: page }
p, a { color: #565c66; overflow-wrap: anywhere }
p.warning { padding: .6em 1em; background: #fff6e5; color: #1b1d21; border-radius: 4px }
a { font-size: .8em; font-weight: normal; margin-left: .6em }
section { display: flex; flex-wrap: wrap; gap: 0 2%; overflow-x: auto }
figure { margin: .8em 0; min-width: min(18em, 100%); break-inside: avoid }
figcaption { font-weight: 600; overflow-wrap: anywhere }
img { box-sizing: border-box; width: 100%; border: 1px solid #dfe2e7; border-radius: 4px }
table { border-collapse: collapse; width: 100%; margin: .4em 0 }
th, td { text-align: right; vertical-align: top; padding: .3em .6em; border-bottom: 1px solid #dfe2e7; white-space: pre-line }
th { vertical-align: bottom }
.text { text-align: left; overflow-wrap: anywhere; min-width: 5em }
@media print { a { display: none } }
)css";

// Everything that enters the page goes through here.
QString escaped(const QString& text) {
  QStringList lines = text.split('\n');
  for (QString& line : lines) line = text_of(printable(line.toStdString())).toHtmlEscaped();
  return lines.join('\n');
}

QString markup_of(const Sheet::Heading& heading) {
  return (heading.starts_page ? "<h2 class=\"page\">" : "<h2>") + escaped(heading.text) + "</h2>\n";
}

QString markup_of(const Sheet::Paragraph& paragraph) {
  return (paragraph.is_warning ? "<p class=\"warning\">" : "<p>") + escaped(paragraph.text) +
         "</p>\n";
}

QString markup_of(const Sheet::Table& table) {
  QString html = "<section><table>";
  for (const QStringList& cells : table.rows) {
    const QString tag = &cells == &table.rows.front() ? "th" : "td";
    html += "<tr>";
    for (int i = 0; i < cells.size(); ++i)
      html += '<' + tag + (i < table.text_columns ? " class=\"text\">" : ">") + escaped(cells[i]) +
              "</" + tag + '>';
    html += "</tr>\n";
  }
  return html + "</table></section>\n";
}

QString markup_of(const Sheet::Figures& row) {
  QString html = "<section>";
  for (const Sheet::Figure& figure : row.figures) {
    html += QString("<figure style=\"width: %1%\"><figcaption>").arg(102 / row.columns - 2) +
            escaped(figure.title);
    if (!figure.csv.empty())
      html += "<a download=\"" + text_of(figure.csv_name) +
              ".csv\" href=\"data:text/csv;charset=utf-8;base64," +
              QByteArray::fromStdString(figure.csv).toBase64() + "\">CSV</a>";
    html += "</figcaption><img alt=\"" + escaped(figure.title) + "\" src=\"data:image/png;base64," +
            png_of(figure.picture).toBase64() + "\"></figure>\n";
  }
  return html + "</section>\n";
}

}  // namespace

QString html_of(const Sheet& sheet) {
  const QString title = escaped(sheet.title);
  QString page = "<!DOCTYPE html>\n<html lang=\"" +
                 escaped(QCoreApplication::translate("Sheet", "en", "The code of this language")) +
                 "\"><head><meta charset=\"utf-8\">"
                 "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><title>" +
                 title + "</title><style>" + kStyleSheet + "</style></head>\n<body><h1>" + title +
                 "</h1><p>" + escaped(sheet.subtitle) + "</p>\n";
  for (const auto& block : sheet.blocks)
    page += std::visit([](const auto& each) { return markup_of(each); }, block);
  return page + "</body></html>\n";
}

}  // namespace floortrace::ui
