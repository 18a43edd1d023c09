#include <QComboBox>
#include <QSlider>

#include "tests/support/clips.h"
#include "tests/support/counting_suite.h"
#include "ui/views/floor_view.h"

namespace floortrace::testing {
namespace {

// The street's 18 s make four spans to tally.
class AuditTest : public CountingSuite {
  Q_OBJECT

  // At the highest speed.
  void resume_audit() {
    user_->press_button("Audit");
    user_->wait_for_words("Somebody counts when their feet cross the line");
    for (int notch = 0; notch < 2; ++notch)
      Driver::turn_wheel(user_->find<QComboBox>("Playing speed"), {5, 5}, -1);
  }
  void begin_audit() {
    Scene scene = gated_street();
    write_numbered_clip(*scratch_ / "c1.mp4", 180, 10);
    scene.cameras[0].footage = footage_of(*scratch_ / "c1.mp4");
    open_results(scene);
    resume_audit();
  }
  int span_number() { return user_->find<QSlider>("Time").minimum() / 45; }
  void watch_span() {
    user_->key(Qt::Key_Space);
    user_->wait_for_words("Press Enter to keep this tally");
  }
  // All whom the tracker counts, and one more who goes in.
  void tally_span() {
    const int span = span_number();
    watch_span();
    user_->key(Qt::Key_1);
    if (span < 3) user_->key(span < 2 ? Qt::Key_1 : Qt::Key_2);
    user_->key(Qt::Key_Return);
  }

 private Q_SLOTS:
  void tallies_by_two_keys_give_a_corrected_total_whose_interval_closes() {
    begin_audit();
    tally_span();
    tally_span();
    VERIFY_SAYS(user_->words(), "Spans tallied: 2, with 9 s of 18 s");
    user_->key(Qt::Key_Escape);
    VERIFY_SAYS(figures(), "In: 2, out: 1");
    const QRegularExpressionMatch estimate =
        QRegularExpression(R"(By the audit, with 95%: in: (\d+) \((\d+) to (\d+)\))")
            .match(figures());
    QVERIFY2(estimate.hasMatch(), qPrintable(figures()));
    COMPARE_NEAR(estimate.captured(1).toInt(), 6, 2);
    QVERIFY(estimate.captured(2).toInt() < 6 && estimate.captured(3).toInt() > 6);

    resume_audit();
    tally_span();
    tally_span();
    VERIFY_SAYS(user_->words(), "The whole recording has been tallied");
    user_->key(Qt::Key_Escape);
    VERIFY_SAYS(figures(), "By the audit, with 95%: in: 6 (6 to 6), out: 1 (1 to 1)");
  }

  void a_tally_is_kept_only_once_its_span_has_been_watched() {
    begin_audit();
    const int span = span_number();
    for (const Qt::Key key : {Qt::Key_1, Qt::Key_2, Qt::Key_2, Qt::Key_Backspace, Qt::Key_Return})
      user_->key(key);
    VERIFY_SAYS(user_->words(), "In: 1, out: 1");
    QVERIFY(line().tallies.empty());
    user_->key(Qt::Key_R);
    VERIFY_SAYS(user_->words(), "In: 0, out: 0");
    user_->key(Qt::Key_2);
    watch_span();
    user_->key(Qt::Key_Return);
    QVERIFY(line().tallies ==
            (std::vector<Tally>{{CameraId{1}, 4.5 * span, 4.5 * (span + 1), 0, 1}}));
    QVERIFY(span_number() != span);
    // The same span comes again, so that none can be passed over.
    undo();
    QVERIFY(line().tallies.empty());
    QCOMPARE(span_number(), span);
  }

  void without_footage_tallies_are_imported_and_a_moved_line_drops_them() {
    open_results(gated_street());
    user_->press_button("Audit");
    user_->wait_for_words("No camera with footage sees this line");
    user_->choose_in_menu("Tallies…");
    user_->answer_file_dialog(
        {scratch_->write("tallies.csv", "line,from,to,forward,back\ngate,0,18,3,1\n")});
    Driver::wait_until("they are read", [this] { return !line().tallies.empty(); });
    VERIFY_SAYS(figures(), "in: 3 (3 to 3), out: 1 (1 to 1)");
    auto& floor = user_->find<ui::FloorView>();
    Driver::drag(floor, floor.view().map(QPointF(-5, 12)), floor.view().map(QPointF(5, 12)));
    QVERIFY(!figures().contains("audit"));
    VERIFY_SAYS(user_->words(), "so they are dropped");
    user_->press_button("Undo");
    VERIFY_SAYS(figures(), "in: 3 (3 to 3)");
  }
};

FLOORTRACE_SUITE("ui/audit", AuditTest);

}  // namespace
}  // namespace floortrace::testing

#include "audit_test.moc"
