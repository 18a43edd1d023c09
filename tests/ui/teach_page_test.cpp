#include <QListWidget>

#include "tests/support/ceiling.h"
#include "tests/support/suites.h"
#include "tests/support/window_suite.h"
#include "ui/convert.h"
#include "ui/views/camera_view.h"

namespace floortrace::testing {
namespace {

class TeachPageTest : public WindowSuite {
  Q_OBJECT

  void prepare() override {
    write_ceiling_clip(*scratch_ / "door.mp4");
    user_->drop({*scratch_ / "door.mp4"});
    Driver::wait_until("the camera", [&] {
      return user_->window().document() != nullptr && !user_->scene().cameras.empty();
    });
  }

  const Camera& camera() { return user_->scene().cameras.at(0); }
  ui::CameraView& picture() { return user_->find<ui::CameraView>(); }

  // The number of the frame that the list has chosen, once the picture shows it.
  int frame_on_show() {
    const QString row = user_->find<QListWidget>("Frames to mark").currentItem()->text();
    const int frame = row.section(' ', 1, 1).chopped(1).toInt() - 1;
    Driver::wait_until("the frame", [&] { return picture().shown_frame() == frame; });
    return frame;
  }

  void drag(QPointF from, QPointF to) {
    Driver::drag(picture(), picture().view().map(from), picture().view().map(to));
  }

 private Q_SLOTS:
  void marking_and_training_make_a_blind_camera_count() {
    user_->press_button("Run");
    user_->wait_for_words("Nobody was found, though things move");
    user_->press_button("Warnings (1)");
    user_->press_button("Teach");
    user_->wait_for_words("Frame 1 of ");
    for (int i = 0; i < 5; ++i) {
      for (const Box& box : ceiling_marks(frame_on_show()).people)
        drag(ui::rect_of(box).topLeft(), ui::rect_of(box).bottomRight());
      user_->key(Qt::Key_Return);
    }
    QCOMPARE(std::ranges::count(camera().marks, true, &MarkedFrame::is_complete), 5);

    user_->press_button("Train");
    user_->wait_for_words("Training…");
    user_->press_button("Stop");
    QVERIFY(camera().taught == nullptr && camera().marks.size() == 5);
    user_->press_button("Train");
    // It takes longer than the driver would wait.
    QTRY_VERIFY_WITH_TIMEOUT(!user_->words().contains("Training…"), 900'000);
    VERIFY_SAYS(user_->words(), "Before, it found 0 of");
    QVERIFY(camera().taught != nullptr);

    user_->key(Qt::Key_R, Qt::ControlModifier);
    Driver::wait_until("the result", [&] { return user_->document().is_result_current(); });
    QCOMPARE(std::ssize(user_->document().result()->people), kCeilingWalkers);

    user_->press_button("Forget");
    QVERIFY(camera().taught == nullptr && !user_->document().is_result_current());
    user_->key(Qt::Key_Z, Qt::ControlModifier);
    QVERIFY(user_->document().is_result_current());
  }

  void marks_are_fitted_removed_undone_and_saved() {
    user_->key(Qt::Key_6, Qt::ControlModifier);
    user_->wait_for_words("Frame 1 of ");
    const int frame = frame_on_show();
    QVERIFY(camera().marks.empty());
    const auto people = [&] { return camera().marks.at(0).people; };

    drag({50, 50}, {90, 90});
    drag({90, 90}, {100, 110});
    QCOMPARE(people().size(), 1U);
    QVERIFY(overlap(people()[0], {50, 50, 50, 60}) > 0.95 && !camera().marks[0].is_complete);
    user_->key(Qt::Key_Right);
    user_->key(Qt::Key_Up, Qt::ShiftModifier);
    QVERIFY(people()[0].left > 52 && people()[0].height > 62);

    Driver::move_to(picture(), picture().view().map(QPointF(170, 80)));
    user_->key(Qt::Key_B);
    QVERIFY(overlap(people().at(1), Box::around({170, 80}, 50, 63)) > 0.9);
    user_->click_at(picture(), {75, 80});
    user_->key(Qt::Key_Space);
    user_->key(Qt::Key_Delete);
    QVERIFY(people().empty());

    // An undo comes back to the frame that it changes.
    user_->key(Qt::Key_PageDown);
    QVERIFY(frame_on_show() > frame);
    user_->key(Qt::Key_Z, Qt::ControlModifier);
    QCOMPARE(frame_on_show(), frame);
    QCOMPARE(people().size(), 1U);

    const std::vector<MarkedFrame> marks = camera().marks;
    const std::filesystem::path file = user_->document().file();
    user_ = std::make_unique<Driver>();
    user_->open(file);
    QVERIFY(camera().marks == marks);
  }
};

FLOORTRACE_SUITE("ui/teach_page", TeachPageTest);

}  // namespace
}  // namespace floortrace::testing

#include "teach_page_test.moc"
