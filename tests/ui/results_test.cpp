#include <QComboBox>
#include <QDesktopServices>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

#include "core/base/files.h"
#include "core/formats/exports.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"
#include "tests/support/window_suite.h"
#include "ui/convert.h"
#include "ui/results/choice_bar.h"
#include "ui/results/gauge_list.h"
#include "ui/results/presentation.h"
#include "ui/results/results_page.h"
#include "ui/results/time_strip.h"
#include "ui/review/review_page.h"
#include "ui/review/scoring.h"
#include "ui/review/timeline.h"
#include "ui/views/floor_view.h"

namespace floortrace::testing {
namespace {

// Stands in for the desktop's file manager.
class OpenedFolders : public QObject {
  Q_OBJECT

 public:
  Q_SLOT void open(const QUrl& folder) { all << folder.toLocalFile(); }

  QStringList all;
};

// In the street, persons 1 and 3 walk towards +x, and person 2 the other way.
class ResultsTest : public WindowSuite {
  Q_OBJECT

  ui::FloorView& floor() { return user_->find<ui::FloorView>(); }
  void wait_for_row(int row, const QString& figures) {
    Driver::wait_until(qPrintable("the list says " + figures), [&] {
      const QTreeWidgetItem* item = user_->find<ui::GaugeList>().topLevelItem(row);
      return item != nullptr && item->text(1).startsWith(figures);
    });
  }
  void draw_line() {
    user_->press_button("Counting Line");
    user_->click_at(floor(), {-5, 13});
    user_->click_at(floor(), {-5, 7});
    wait_for_row(0, "Forward: 2, back: 1, people: 3");
  }

  void prepare() override {
    const Scene scene = street_site().scene();
    const Result found = track(scene);
    user_->open(*scratch_ / "street.floortrace", scene, &found);
    user_->key(Qt::Key_5, Qt::ControlModifier);
    user_->wait_for_words("People: 3");
  }

 private Q_SLOTS:

  void a_line_is_drawn_turned_dragged_and_deleted_and_undo_takes_each_back() {
    draw_line();
    user_->press_button("Turn Round");
    wait_for_row(0, "Forward: 1, back: 2");
    Driver::drag(floor(), floor().view().map(QPointF(-5, 13)), floor().view().map(QPointF(-5, 10)));
    wait_for_row(0, "Forward: 0, back: 1");
    user_->key(Qt::Key_Delete);
    QVERIFY(user_->scene().gauges.empty());
    for (int step = 0; step < 3; ++step) user_->key(Qt::Key_Z, Qt::ControlModifier);
    wait_for_row(0, "Forward: 2, back: 1");
    user_->document().save().get();
    QVERIFY(Project(user_->document().file()).load_scene().gauges == user_->scene().gauges);
  }

  void the_figures_follow_a_correction() {
    user_->press_button("Zone");
    for (const QPointF corner : {QPointF(-8, 8), QPointF(-4, 8), QPointF(-4, 13), QPointF(-8, 13)})
      user_->click_at(floor(), corner);
    user_->key(Qt::Key_Return);
    wait_for_row(0, "People: 3, visits: 3, most at once: 2");
    user_->key(Qt::Key_3, Qt::ControlModifier);
    user_->key(Qt::Key_Down);
    user_->key(Qt::Key_Delete);
    user_->key(Qt::Key_5, Qt::ControlModifier);
    wait_for_row(0, "People: 2, visits: 2, most at once: 1");
  }

  void the_export_keeps_the_first_and_last_frames_of_the_chosen_span() {
    Site site = crossing_site();
    site.rate_hz = 30;
    site.duration_s = 3;
    const Scene scene = site.scene();
    const Result found = track(scene);
    user_->open(*scratch_ / "crossing.floortrace", scene, &found);
    user_->key(Qt::Key_5, Qt::ControlModifier);
    user_->find<ui::TimeStrip>().set_span({32.0 / 30, 61.0 / 30});
    user_->press_button("Report");
    const Excerpt exported = excerpt_of(found, scene,
                                        {.from_s = user_->find<QDoubleSpinBox>("From").value(),
                                         .to_s = user_->find<QDoubleSpinBox>("To").value()});
    QCOMPARE(exported.first_tick, 32);
    QCOMPARE(exported.last_tick, 61);
  }

  void the_figures_and_the_export_follow_the_span_and_the_people_that_are_chosen() {
    draw_line();
    auto& strip = user_->find<ui::TimeStrip>();
    Driver::drag(strip, {strip.x_of(1), 20}, {strip.x_of(4.5), 20});
    wait_for_row(0, "Forward: 1, back: 0");
    Driver::drag(strip, {strip.x_of(4.5), 20}, {strip.x_of(8), 20});
    wait_for_row(0, "Forward: 2, back: 0");
    COMPARE_NEAR(strip.span().from_s, 1, 0.1);
    // Read without processing events, which might bring the finished measurement.
    const QLabel* status = user_->find<ui::ChoiceBar>().findChild<QLabel*>();
    strip.set_span({1, 8.5});
    VERIFY_SAYS(status->text(), "Measuring");
    user_->find<QLineEdit>("Chosen people").setFocus();
    user_->type("9");
    user_->wait_for_words("There is no person 9");
    user_->type("3");
    wait_for_row(0, "Forward: 1, back: 0, people: 1");

    user_->press_button("Report");
    QCOMPARE(user_->find<QLineEdit>("People").text(), "3");
    user_->find<QDoubleSpinBox>("To").setValue(2);
    user_->press_button("Export");
    user_->wait_for_words("Nobody is in this export");
    user_->key(Qt::Key_Escape);
    user_->press_button("All");
    wait_for_row(0, "Forward: 2, back: 1, people: 3");

    // Only the third is still there so late.
    const QPoint late(qRound(strip.x_of(15.5)), 1);
    QTest::mousePress(&strip, Qt::LeftButton, Qt::ShiftModifier, late);
    QTest::mouseMove(&strip, late + QPoint(5, 35));
    QTest::mouseRelease(&strip, Qt::LeftButton, Qt::ShiftModifier, late + QPoint(5, 35));
    QCOMPARE(user_->find<QLineEdit>("Chosen people").text(), "3");
  }

  void a_dead_band_is_set_and_undone() {
    draw_line();
    user_->find<QDoubleSpinBox>("Dead band").setFocus();
    user_->type("4.5");
    user_->key(Qt::Key_Return);
    QCOMPARE(user_->scene().gauges[0].dead_band_m, 4.5);
    // Nobody is ever seen so far west of the line.
    wait_for_row(0, "Forward: 0, back: 0");
    floor().setFocus();
    user_->key(Qt::Key_Z, Qt::ControlModifier);
    wait_for_row(0, "Forward: 2, back: 1");
  }

  void a_dummy_is_masked_with_one_click() {
    Site site = crossing_site();
    site.duration_s = 60;
    site.walks.push_back({.corners = {{3, 14}, {3, 14.01}}, .speed_mps = 1e-4});
    const Result found = track(site.scene());
    user_->open(*scratch_ / "shop.floortrace", site.scene(), &found);
    user_->document().edit_settings("", {{"projection.method", "fit"}});
    user_->press_button("Run");
    Driver::wait_until("it has run", [&] { return user_->document().is_result_current(); });
    user_->key(Qt::Key_5, Qt::ControlModifier);
    user_->wait_for_words("may be a dummy or a poster. It is counted");
    user_->press_button("Mask and Run");
    Driver::wait_until("it is gone",
                       [&] { return user_->document().result()->people.size() == 2; });
  }

  void plots_and_the_map_are_saved_in_three_ways() {
    draw_line();
    for (const auto& [topic, header] :
         {std::pair("Line crossings",
                    "line,time,id,direction,direction_name,kind,clock_time\nLine 1,"),
          std::pair("Density", "x,y,density\n-")}) {
      const QMenu* menu = user_->find<QToolButton>(QString("Save: ") + topic).menu();
      const std::array<std::pair<const char*, const char*>, 3> kinds{
          {{".csv", header}, {".png", "\x89PNG"}, {".pdf", "%PDF"}}};
      for (int i = 0; i < 3; ++i) {
        const std::filesystem::path file = *scratch_ / (std::string(topic) + kinds[i].first);
        menu->actions()[i]->trigger();
        user_->answer_file_dialog({file});
        QVERIFY2(read_file(file).starts_with(kinds[i].second), file.c_str());
      }
    }
  }

  void the_report_stands_alone_and_keeps_names_as_text() {
    draw_line();
    user_->find<ui::GaugeList>().setFocus();
    user_->key(Qt::Key_F2);
    user_->type("<script>&");
    user_->key(Qt::Key_Return);
    user_->press_button("Report");
    user_->find<QLineEdit>("People").setFocus();
    user_->type("9");
    user_->press_button("Export");
    user_->wait_for_words("There is no person 9");
    user_->find<QLineEdit>("People").setFocus();
    user_->type("1-2");
    user_->choose("Format", "Report (HTML)");
    user_->press_button("Export");
    user_->answer_file_dialog({*scratch_ / "report.html"});
    user_->wait_for_words("Exported to");
    const QString page = QString::fromStdString(read_file(*scratch_ / "report.html"));
    for (const char* part :
         {"Calibration error", "Corrections and answers", "Open questions", "Positions filled in"})
      QVERIFY2(page.contains(part), part);
    OpenedFolders opened;
    QDesktopServices::setUrlHandler("file", &opened, "open");
    user_->press_button("Open Folder");
    QDesktopServices::unsetUrlHandler("file");
    QCOMPARE(opened.all, QStringList{ui::text_of_path(scratch_->path())});
    QVERIFY(page.contains(">&lt;script&gt;&amp;</td><td class=\"text\">forward</td><td>1</td>") &&
            !page.contains("<script"));
    QCOMPARE(page.count("src=\"data:image/png"), 9);
    QCOMPARE(page.count("src=") + page.count("href="), page.count("=\"data:"));
  }

  void a_result_that_is_out_of_date_is_not_exported() {
    user_->document().edit(
        "Move a pair", [](Scene& scene) { scene.cameras[0].calibration.pairs[0].floor.x += 0.1; });
    user_->key(Qt::Key_E, Qt::ControlModifier);
    user_->press_button("Export…");
    user_->wait_for_words("Run it, then export");
  }

  void labels_give_scores_and_errors_that_lead_to_their_place() {
    export_data({.format = "mot",
                 .output = *scratch_ / "labels",
                 .choice = {.people = {PersonId{1}, PersonId{2}}}},
                user_->scene(), *user_->document().result());
    user_->choose_in_menu("A Folder of Labels…");
    user_->answer_file_dialog({*scratch_ / "labels"});
    // A third of the boxes have no label.
    user_->wait_for_words("Across cameras: IDF1");
    COMPARE_NEAR(user_->find<ui::ReviewPage>().model().marking()->evaluation.multi.value().idf1(),
                 80, 2);
    auto& tabs = user_->find<QTabWidget>("Questions and corrections");
    user_->click(*tabs.tabBar(), tabs.tabBar()->tabRect(2).center());
    auto& list = user_->find<ui::MistakeList>();
    QCOMPARE(list.count(), 2);
    user_->click(*list.viewport(), list.visualItemRect(list.item(0)).center());
    QVERIFY(user_->find<ui::ReviewPage>().model().selection().person == PersonId{3});
    QVERIFY(user_->document().playback().time_s() >= 3);
    const auto has_error_colour = [this] {
      const QImage image =
          user_->find<ui::Timeline>().grab().toImage().convertToFormat(QImage::Format_RGB32);
      return std::ranges::count(std::span(reinterpret_cast<const QRgb*>(image.bits()),
                                          image.width() * image.height()),
                                0xFF7A4FD0) > 100;
    };
    QVERIFY(has_error_colour());
    user_->press_button("Close Labels");
    QVERIFY(!has_error_colour());
  }

  void tracks_of_an_unknown_name_ask_for_their_camera() {
    user_->choose_in_menu("Tracks…");
    user_->answer_file_dialog({scratch_->write("other.txt", "1,7,10,10,20,50\n2,7,11,10,20,50\n")});
    user_->find<QComboBox>().setFocus();
    user_->key(Qt::Key_Down);
    user_->key(Qt::Key_Return);
    user_->wait_for_words("Imported tracks for c2");
    QCOMPARE(user_->scene().cameras[1].tracks->boxes.size(), 2U);
    user_->choose_in_menu("Remove Imported Tracks");
    QVERIFY(!user_->scene().cameras[1].tracks);
  }

  void the_presentation_plays_follows_and_changes_nothing() {
    user_->key(Qt::Key_F5);
    const QPointer<ui::Presentation> shown = user_->window().findChild<ui::Presentation*>();
    QVERIFY(shown->isFullScreen() && user_->document().playback().is_playing());
    user_->key(Qt::Key_Space);
    user_->key(Qt::Key_Up);
    QVERIFY(shown->followed() == PersonId{3});
    COMPARE_NEAR(user_->document().playback().time_s(), 3, 0.15);
    user_->key(Qt::Key_Delete);
    user_->key(Qt::Key_Escape);
    Driver::wait_until("it closes", [&] { return shown.isNull(); });
    QVERIFY(user_->scene().corrections.empty());
  }
};

FLOORTRACE_SUITE("ui/results", ResultsTest);

}  // namespace
}  // namespace floortrace::testing

#include "results_test.moc"
