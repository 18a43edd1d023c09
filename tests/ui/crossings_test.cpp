#include <QSlider>
#include <QUndoStack>

#include "tests/support/counting_suite.h"
#include "ui/painting/gauges.h"
#include "ui/views/camera_view.h"
#include "ui/widgets/row_list.h"

namespace floortrace::testing {
namespace {

// Watching each crossing, rejecting one and adding one.
class CrossingsTest : public CountingSuite {
  Q_OBJECT

  void check_crossings() {
    user_->press_button("Check Crossings");
    user_->wait_for_words("Up and Down choose a crossing");
  }
  QStringList listed() {
    const QAbstractItemModel& rows = *user_->find<ui::RowList>("Crossings").model();
    QStringList texts;
    for (int row = 0; row < rows.rowCount(); ++row)
      texts << rows.index(row, 0).data().toString().simplified();
    return texts;
  }

 private Q_SLOTS:
  void each_crossing_plays_its_two_seconds_in_the_camera_that_sees_it() {
    Scene scene = gated_street();
    scene.gauges[0].corners = {{5, 13}, {5, 7}};
    open_results(scene);
    check_crossings();
    QCOMPARE(listed().size(), 3);
    VERIFY_SAYS(listed()[0], "out, person 2");
    user_->key(Qt::Key_Down);
    const auto& picture = user_->find<ui::CameraView>();
    QCOMPARE(picture.camera()->name, "c2");
    // Person 1 is there at 10.8 s.
    const auto& time = user_->find<QSlider>("Time");
    COMPARE_NEAR(time.minimum(), 98, 1);
    COMPARE_NEAR(time.maximum(), 117, 1);
    Driver::wait_until("it plays", [&] { return picture.shown_frame() > time.minimum(); });
  }

  void a_crossing_is_rejected_and_restored_by_one_key_and_undo_takes_it_back() {
    open_results(gated_street());
    check_crossings();
    user_->key(Qt::Key_Down);
    user_->key(Qt::Key_X);
    VERIFY_SAYS(listed()[1], "in, person 3, rejected");
    VERIFY_SAYS(user_->words(), "In: 1, out: 1");
    user_->key(Qt::Key_Delete);
    VERIFY_SAYS(user_->words(), "In: 2, out: 1");
    QVERIFY(line().verdicts.empty());
    undo();
    VERIFY_SAYS(user_->words(), "In: 1, out: 1");
    user_->key(Qt::Key_Escape);
    VERIFY_SAYS(figures(), "In: 1, out: 1, people: 2");
    undo();
    VERIFY_SAYS(figures(), "In: 2, out: 1, people: 3");
  }

  void a_missed_crossing_is_added_at_the_frame_that_is_shown() {
    open_results(gated_street());
    check_crossings();
    user_->key(Qt::Key_Return);
    // Stepping stops the video, wherever it has got to.
    for (int step = 0; step < 200; ++step) user_->key(Qt::Key_Right);
    for (int step = 0; step < 29; ++step) user_->key(Qt::Key_Left);
    QCOMPARE(user_->find<ui::CameraView>().shown_frame(), 150);
    user_->key(Qt::Key_2);
    user_->key(Qt::Key_2);
    user_->key(Qt::Key_1);
    VERIFY_SAYS(user_->words(), "In: 3, out: 3");
    // The last one added is the chosen one.
    user_->key(Qt::Key_X);
    QCOMPARE(listed().mid(3), QStringList(2, "0:15.0 out, added"));
    undo();
    VERIFY_SAYS(user_->words(), "In: 3, out: 3");
    user_->key(Qt::Key_Escape);
    VERIFY_SAYS(figures(), "In: 3, out: 3");
    for (int step = 0; step < 3; ++step) undo();
    VERIFY_SAYS(figures(), "In: 2, out: 1");
  }

  void undo_stops_at_what_was_done_before_the_dialog_opened() {
    open_results(street_site().scene());
    user_->document().edit("Line", [](Scene& scene) { scene.gauges = gated_street().gauges; });
    check_crossings();
    user_->key(Qt::Key_X);
    undo();
    undo();
    QCOMPARE(user_->document().undo_stack().index(), 1);
    VERIFY_SAYS(user_->words(), "In: 2, out: 1");
  }

  void a_rejection_is_listed_and_withdrawn_with_the_other_corrections() {
    open_results(gated_street());
    check_crossings();
    user_->key(Qt::Key_X);
    user_->key(Qt::Key_Escape);
    user_->key(Qt::Key_3, Qt::ControlModifier);
    auto& lists = user_->find<QTabWidget>("Questions and corrections");
    QCOMPARE(lists.tabText(1), "Corrections (1)");
    lists.setCurrentIndex(1);
    auto& list = user_->find<ui::RowList>("Corrections");
    VERIFY_SAYS(list.model()->index(0, 0).data().toString(), "Rejected at");
    list.set_current_row(0);
    user_->press_button("Withdraw");
    QVERIFY(line().verdicts.empty());
    QCOMPARE(lists.tabText(1), "Corrections");
  }

  void a_rejection_outlives_another_run() {
    open_results(gated_street());
    check_crossings();
    user_->key(Qt::Key_X);
    user_->key(Qt::Key_Escape);
    user_->document().edit(
        "Move a pair", [](Scene& scene) { scene.cameras[0].calibration.pairs[0].floor.x += 0.05; });
    VERIFY_SAYS(figures(), "In: 1, out: 1");
    user_->press_button("Run");
    Driver::wait_until("it has run", [&] { return user_->document().is_result_current(); });
    user_->key(Qt::Key_5, Qt::ControlModifier);
    VERIFY_SAYS(figures(), "In: 1, out: 1");
  }

  void times_of_day_have_their_seconds_and_are_rounded_down() {
    Scene scene = gated_street();
    scene.stated_time.at_zero_s = parse_time_of_day("2026-03-01 08:14:57").since_1970_s;
    open_results(scene);
    check_crossings();
    QCOMPARE(listed(), (QStringList{"08:15:00 in, person 1", "08:15:03 in, person 3",
                                    "08:15:07 out, person 2"}));
  }

  void of_two_lines_one_must_be_selected() {
    Scene scene = gated_street();
    scene.put({"far end", {{5, 13}, {5, 7}}});
    open_results(scene);
    VERIFY_SAYS(failure_of([this] { check_crossings(); }), "no button");
    auto& list = user_->find<ui::GaugeList>();
    user_->click(*list.viewport(), list.visualItemRect(list.topLevelItem(1)).center());
    check_crossings();
    QCOMPARE(QApplication::activeModalWidget()->windowTitle(), "Crossings of far end");
  }

  void the_directions_tags_leave_the_people_who_cross_in_sight() {
    const auto covers_the_way = [](bool keeps_line_clear) {
      QImage picture(400, 300, QImage::Format_RGB32);
      picture.fill(Qt::black);
      const QImage blank = picture.copy();
      QPainter painter(&picture);
      // Its lower end is out of the picture.
      ui::paint_gauges(painter, {}, {{"gate", {{200, 320}, {200, 60}}}}, {},
                       {.keeps_line_clear = keeps_line_clear});
      const auto is_painted = [&](const QRect& part) {
        return picture.copy(part) != blank.copy(part);
      };
      return std::pair(is_painted({0, 0, 190, 250}), is_painted({0, 250, 190, 50}));
    };
    QCOMPARE(covers_the_way(false), std::pair(true, false));
    QCOMPARE(covers_the_way(true), std::pair(false, true));
  }
};

FLOORTRACE_SUITE("ui/crossings", CrossingsTest);

}  // namespace
}  // namespace floortrace::testing

#include "crossings_test.moc"
