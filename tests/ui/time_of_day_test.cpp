#include <QLineEdit>

#include "tests/support/counting_suite.h"
#include "ui/views/frame_slider.h"

namespace floortrace::testing {
namespace {

// Typing the time of day and its zone in the Cameras page.
class TimeOfDayTest : public CountingSuite {
  Q_OBJECT

  void open_cameras(std::optional<TimeOfDay> started_at = {}) {
    Scene scene = gated_street();
    scene.cameras[0].clock.started_at = started_at;
    open_results(scene);
    user_->key(Qt::Key_1, Qt::ControlModifier);
  }
  void enter(const QString& field, const QString& text) {
    user_->click(user_->find<QLineEdit>(field), {10, 10});
    user_->type(text);
    if (text.isEmpty()) user_->key(Qt::Key_Delete);
    user_->key(Qt::Key_Return);
  }
  QString local_time() { return user_->find<QLineEdit>("Local time").text(); }
  QString time_at_zero() { return ui::text_of(user_->scene().time_of_day(0).value().iso_text()); }
  static TimeOfDay nine_in_utc() {
    TimeOfDay nine = parse_time_of_day("2026-03-01 09:00");
    nine.is_utc = true;
    return nine;
  }

 private Q_SLOTS:
  void the_time_is_that_of_the_frame_shown_and_reaches_the_results_without_a_run() {
    open_cameras();
    QCOMPARE(local_time(), "");
    user_->find<ui::FrameSlider>().set_frame(100);
    enter("Local time", "2026-03-01 08:15");
    enter("Time zone", "-5");
    QCOMPARE(user_->find<QLineEdit>("Time zone").text(), "-05:00");
    QCOMPARE(time_at_zero(), "2026-03-01T08:14:50.000-05:00");
    user_->find<ui::FrameSlider>().set_frame(130);
    QCOMPARE(local_time(), "2026-03-01 08:15:03");
    QVERIFY(user_->document().is_result_current());
    user_->key(Qt::Key_5, Qt::ControlModifier);
    user_->wait_for_words("from 2026-03-01 08:14:50 to 2026-03-01 08:15:0");
    VERIFY_SAYS(user_->words(), "UTC-05:00");
    undo();
    undo();
    QVERIFY(!user_->scene().time_of_day(0));
  }

  void what_is_no_time_or_zone_is_refused_with_an_example() {
    open_cameras();
    enter("Local time", "2026-02-30 08:15");
    VERIFY_SAYS(user_->words(), "is given as 2026-03-01 09:00:00");
    enter("Time zone", "Berlin");
    VERIFY_SAYS(user_->words(), "such as +01:00");
    QVERIFY(user_->scene().stated_time == StatedTime());
  }

  void a_zone_turns_the_files_utc_into_local_time_and_an_empty_field_goes_by_the_files() {
    open_cameras(nine_in_utc());
    enter("Time zone", "UTC+1");
    QCOMPARE(local_time(), "2026-03-01 10:00:00");
    enter("Local time", "2026-03-01 12:00");
    QCOMPARE(time_at_zero(), "2026-03-01T12:00:00.000+01:00");
    enter("Local time", "");
    QCOMPARE(local_time(), "2026-03-01 10:00:00");
  }

  void a_time_that_is_shown_in_utc_can_be_edited_as_it_stands() {
    open_cameras(nine_in_utc());
    QCOMPARE(local_time(), "2026-03-01 09:00:00 UTC");
    enter("Local time", "2026-03-01 09:00:30 UTC");
    QCOMPARE(time_at_zero(), "2026-03-01T09:00:30.000+00:00");
    enter("Time zone", "+2");
    enter("Local time", "2026-03-01 09:01 UTC");
    QCOMPARE(local_time(), "2026-03-01 11:01:00");
  }
};

FLOORTRACE_SUITE("ui/time_of_day", TimeOfDayTest);

}  // namespace
}  // namespace floortrace::testing

#include "time_of_day_test.moc"
