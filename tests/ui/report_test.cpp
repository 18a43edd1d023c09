#include <QComboBox>
#include <QLineEdit>

#include <poppler/cpp/poppler-document.h>
#include <poppler/cpp/poppler-page.h>

#include "tests/support/counting_suite.h"
#include "ui/results/time_strip.h"

namespace floortrace::testing {
namespace {

// The report for a client.
class ReportTest : public CountingSuite {
  Q_OBJECT

  // The words of each page, as a reader of PDF finds them.
  static QStringList pages_of(const std::filesystem::path& file) {
    const std::unique_ptr<poppler::document> pdf(poppler::document::load_from_file(file));
    QStringList pages;
    for (int number = 0; pdf && number < pdf->pages(); ++number) {
      const poppler::byte_array text =
          std::unique_ptr<poppler::page>(pdf->create_page(number))->text().to_utf8();
      pages << QString::fromUtf8(text.data(), std::ssize(text)).simplified();
    }
    return pages;
  }
  // The first row below the header, by the names of its columns.
  static QMap<QString, QString> first_row_of(const std::filesystem::path& table) {
    const QStringList rows = text_in(table).split('\n');
    QMap<QString, QString> cells;
    for (int i = 0; i <= rows[0].count(','); ++i)
      cells[rows[0].section(',', i, i)] = rows.value(1).section(',', i, i);
    return cells;
  }

  void prepare() override {
    Scene scene = gated_street();
    scene.gauges[0].tallies = {{CameraId{1}, 0, 4.5, 2, 0}};
    scene.put({"porch", {{-8, 8}, {-4, 8}, {-4, 13}, {-8, 13}}});
    scene.stated_time.at_zero_s = parse_time_of_day("2026-03-01 08:14:55").since_1970_s;
    open_results(scene);
  }

 private Q_SLOTS:
  void the_pdf_opens_with_the_title_and_the_counts_and_ends_with_the_method() {
    user_->press_button("Report");
    QCOMPARE(user_->find<QComboBox>("Format").currentText(), "Report (PDF)");
    user_->find<QLineEdit>("Title").setFocus();
    user_->type("Gate survey, Süd");
    const QStringList pages = pages_of(export_as("Report (PDF)", "survey.pdf"));
    QVERIFY(pages.size() >= 3);
    QVERIFY2(pages.front().startsWith("Gate survey, Süd People: 3"), qPrintable(pages.front()));
    qsizetype read = 0;
    for (const char* part : {"Counts", "gate in 2 400", "out 1 200", "both 3 600",
                             "Counts by 15 min", "08:00 1 0", "08:15 1 1", "Accuracy"}) {
      read = pages.front().indexOf(part, read);
      QVERIFY2(read >= 0, qPrintable(part + (" is not in its place in: " + pages.front())));
    }
    QVERIFY2(pages.back().startsWith("Appendix"), qPrintable(pages.back()));
    QCOMPARE(pages.filter("Calibration").size(), 1);
    for (int page = 0; page < pages.size(); ++page)
      QVERIFY(pages[page].endsWith(QString("Gate survey, Süd %1").arg(page + 1)));
  }

  void the_window_the_report_and_the_tables_agree_on_a_span() {
    user_->find<ui::TimeStrip>().set_span({0, 12.34});
    const QString of_line = figures(0);
    const QString of_zone = figures(1);
    user_->press_button("Report");
    const QString report = cells_in(export_as("Report (HTML)", "report.html"));
    const std::filesystem::path tables = export_tables();
    const auto rounded = [](const QString& cell, int decimals) {
      return QLocale().toString(cell.toDouble(), 'f', decimals);
    };

    const QMap<QString, QString> gate = first_row_of(tables / "lines.csv");
    COMPARE_NEAR(gate["duration"].toDouble(), 12.4, 0.11);
    const QString hourly = rounded(gate["per_hour"], 0);
    const QString by_metre = rounded(gate["per_metre_minute"], 2);
    VERIFY_SAYS(of_line, QString("In: %1, out: %2, people: %3; %4 an hour, or %5 a metre a minute")
                             .arg(gate["forward"], gate["back"], gate["people"], hourly, by_metre));
    QVERIFY(report.contains(QString("|both|3|%1|%2|").arg(hourly, by_metre)));

    const QMap<QString, QString> audit = first_row_of(tables / "accuracy.csv");
    const QString estimate =
        QString("%1 (%2 to %3)").arg(audit["estimate"], audit["low"], audit["high"]);
    VERIFY_SAYS(of_line, "in: " + estimate);
    QVERIFY(report.contains("|1|2|2|" + estimate + '|'));

    const QMap<QString, QString> porch = first_row_of(tables / "zones.csv");
    const QString stay = rounded(porch["median_dwell"], 1);
    const QString density = rounded(porch["density"], 3);
    VERIFY_SAYS(of_zone,
                QString("People: %1, visits: %2, most at once: %3, median stay: %4 s (%5 cut off)")
                    .arg(porch["people"], porch["visits"], porch["most_at_once"], stay,
                         porch["cut_off_visits"]));
    VERIFY_SAYS(of_zone, density + " people a m², level of service " + porch["level_of_service"]);
    QVERIFY(report.contains(QStringList{"|porch", porch["people"], porch["visits"],
                                        porch["cut_off_visits"], porch["most_at_once"], stay,
                                        "20.0", density}
                                .join('|')));
  }
};

FLOORTRACE_SUITE("ui/report", ReportTest);

}  // namespace
}  // namespace floortrace::testing

#include "report_test.moc"
