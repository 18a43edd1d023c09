#include <QTreeWidget>

#include "core/pipeline/keys.h"
#include "tests/support/counting_suite.h"
#include "ui/results/time_strip.h"

namespace floortrace::testing {
namespace {

// Before and after.
class CompareTest : public CountingSuite {
  Q_OBJECT

  // Whoever walks in both projects leaves no difference.
  static Site steady_street() {
    Site site = street_site();
    site.box_noise = 0;
    return site;
  }
  // As "before|after|change".
  QString compared(const QString& what) {
    Driver::wait_until("both are measured", [this] {
      const QString words = user_->words();
      return !words.contains("Measuring") && !words.contains("Opening");
    });
    const QList<QTreeWidgetItem*> rows =
        user_->find<QTreeWidget>("Figures").findItems(what, Qt::MatchStartsWith);
    return rows.isEmpty()
               ? QString()
               : QStringList{rows[0]->text(1), rows[0]->text(2), rows[0]->text(3)}.join('|');
  }
  // How many pixels of the map of the difference are of a deep blue, and how many of a deep red.
  std::pair<int, int> fewer_and_more() {
    const QImage map = user_->find<QWidget>("Difference").grab().toImage();
    std::pair counts(0, 0);
    // Below the colour scale.
    for (int y = 70; y < map.height(); ++y) {
      for (int x = 0; x < map.width(); ++x) {
        const QRgb pixel = map.pixel(x, y);
        counts.first += qBlue(pixel) > qRed(pixel) + 60 ? 1 : 0;
        counts.second += qRed(pixel) > qBlue(pixel) + 60 ? 1 : 0;
      }
    }
    return counts;
  }
  void compare_with(const Scene& scene) {
    const std::filesystem::path file = *scratch_ / "later.floortrace";
    {
      Project project = Project::create(file, scene);
      project.save_settings(settings_from(quick_options()));
      project.save_result(track(scene), result_key(scene, quick_options(), ""));
    }
    user_->press_button("Another Project");
    user_->answer_file_dialog({file});
    user_->wait_for_words("After: later");
  }

  void prepare() override {
    open_results(gated_street(steady_street()));
    user_->press_button("Compare");
  }

 private Q_SLOTS:
  void it_opens_on_two_halves_and_follows_a_dragged_span() {
    QCOMPARE(compared("Recorded"), "9 s|9 s|");
    QCOMPARE(compared("gate, in"), "800|0|-100%");
    QCOMPARE(compared("gate, out"), "0|400|–");
    auto& strip = user_->find<ui::TimeStrip>("Span after");
    Driver::drag(strip, {strip.x_of(2), 20}, {strip.x_of(4), 20});
    const QStringList cells = compared("gate, in").split('|');
    QCOMPARE(cells[0], "800");
    COMPARE_NEAR(QLocale().toInt(cells[1]), 1800, 200);
  }

  void another_project_is_compared_whole_and_the_saved_sheet_says_the_same() {
    Site site = steady_street();
    site.walks.pop_back();
    compare_with(gated_street(site));
    QCOMPARE(compared("gate, in"), "400|200|-50%");
    const std::pair<int, int> changes = fewer_and_more();
    QVERIFY2(changes.first > 500 && changes.second < changes.first / 20,
             qPrintable(QString("%1 and %2").arg(changes.first).arg(changes.second)));
    user_->press_button("Save");
    user_->answer_file_dialog({*scratch_ / "change.html"});
    user_->wait_for_words("Exported to");
    const QString sheet = cells_in(*scratch_ / "change.html");
    QVERIFY(sheet.contains("|gate, in: people an hour|400|200|-50%|"));
    QCOMPARE(sheet.count("<img "), 3);
  }

  void a_file_that_is_no_project_is_refused_and_the_halves_stay() {
    QCOMPARE(compared("gate, in"), "800|0|-100%");
    user_->press_button("Another Project");
    user_->answer_file_dialog({scratch_->write("notes.floortrace", "no project")});
    user_->wait_for_words("notes.floortrace");
    QCOMPARE(compared("gate, in"), "800|0|-100%");
  }
};

FLOORTRACE_SUITE("ui/compare", CompareTest);

}  // namespace
}  // namespace floortrace::testing

#include "compare_test.moc"
