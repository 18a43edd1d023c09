#include <QAbstractSpinBox>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QSlider>

#include <opencv2/imgcodecs.hpp>

#include "core/base/files.h"
#include "tests/support/clips.h"
#include "tests/support/suites.h"
#include "tests/support/window_suite.h"
#include "ui/convert.h"
#include "ui/document/frame_source.h"
#include "ui/views/camera_view.h"
#include "ui/views/floor_view.h"

namespace floortrace::testing {
namespace {

using ui::CameraView;
using ui::FloorView;

int number_shown(const CameraView& view) {
  const QImage image = view.image().convertToFormat(QImage::Format_BGR888);
  if (image.isNull()) return -1;
  return number_in(cv::Mat(image.height(), image.width(), CV_8UC3,
                           const_cast<uchar*>(image.constBits()), image.bytesPerLine()));
}

class CamerasTest : public WindowSuite {
  Q_OBJECT

  void prepare() override {
    write_numbered_clip(*scratch_ / "clips/gate.mp4", 200);
    write_numbered_clip(*scratch_ / "clips/yard.mp4", 90, 10);
    user_->drop({*scratch_ / "clips/gate.mp4", *scratch_ / "clips/yard.mp4"});
    user_->wait_for_words("Frame 1 of 200");
  }

 private Q_SLOTS:
  // Two videos dropped on the start screen.

  void a_file_that_is_no_video_is_refused_and_the_rest_stay() {
    user_->drop({*scratch_ / "clips/gate.mp4", scratch_->write("<b>notes.mp4", "no video")});
    user_->wait_for_words("<b>notes.mp4: is not a video");
    QCOMPARE(user_->find<QListWidget>("Cameras").count(), 2);
  }

  void a_split_screen_is_parted_and_undo_makes_it_whole() {
    write_split_screen(*scratch_ / "clips/both.mp4", "vstack");
    user_->drop({*scratch_ / "clips/both.mp4"});
    Driver::wait_until("it is parted", [this] { return user_->scene().cameras.size() == 4; });
    QCOMPARE(user_->scene().cameras.back().name, "both-2");
    user_->key(Qt::Key_Z, Qt::ControlModifier);
    QCOMPARE(user_->scene().cameras.back().name, "both");
  }

  void a_picture_is_parted_by_hand() {
    user_->find<QListWidget>("Cameras").setCurrentRow(0);
    QMenu* menu = user_->find<QPushButton>("Part").menu();
    menu->actions().front()->trigger();
    QCOMPARE(user_->scene().cameras[1].name, "gate-2");
    QVERIFY(user_->scene().cameras[1].size == PictureSize({80, 96}));
    QCOMPARE(user_->scene().cameras[2].name, "yard");
  }

  void racing_through_the_frames_ends_on_the_right_one() {
    auto& slider = user_->find<QSlider>("Frame");
    for (int frame = 0; frame < 600; frame += 7) slider.setValue(frame % 200);
    slider.setFocus();
    user_->key(Qt::Key_End);
    for (const int frame : {199, 198, 197}) {
      Driver::wait_until("the frame shows",
                         [&] { return number_shown(user_->find<CameraView>()) == frame; });
      QCOMPARE(user_->find<CameraView>().shown_frame(), frame);
      user_->key(Qt::Key_Left);
    }
  }

  void a_clock_is_set_by_number_or_by_an_event() {
    user_->click(user_->find<QAbstractSpinBox>("Starts at"), {20, 10});
    user_->type("-2.5");
    user_->key(Qt::Key_Return);
    QCOMPARE(user_->scene().cameras[0].clock.offset_s, -2.5);

    // Frame 5 of the gate, at 25 a second, is frame 30 of the yard, at 10.
    user_->press_button("Match an Event");
    for (const auto& [name, steps] : {std::pair("own frame", 5), std::pair("other frame", 30)}) {
      user_->find<QWidget>(name).findChild<QSlider*>()->setFocus();
      for (int step = 0; step < steps; ++step) user_->key(Qt::Key_Right);
    }
    user_->press_button("OK");
    COMPARE_NEAR(user_->scene().cameras[0].clock.offset_s, 2.8, 1e-9);
    user_->key(Qt::Key_Z, Qt::ControlModifier);
    QCOMPARE(user_->scene().cameras[0].clock.offset_s, -2.5);
  }

  void a_name_stays_fit_for_a_file() {
    user_->click(user_->find<QLineEdit>("Name"), {20, 10});
    user_->type("../yard");
    user_->key(Qt::Key_Return);
    QCOMPARE(user_->scene().cameras[0].name, "..-yard");
    user_->type("YARD");
    user_->key(Qt::Key_Return);
    QCOMPARE(user_->scene().cameras[0].name, "YARD-2");
  }

  void a_plan_is_scaled_by_two_clicks_and_a_length() {
    cv::imwrite(*scratch_ / "plan.png", cv::Mat(300, 400, CV_8UC3, cv::Scalar::all(230)));
    user_->drop({*scratch_ / "plan.png"});
    user_->wait_for_words("The plan needs a scale");
    user_->press_button("Set Scale");
    const Affine guess = user_->scene().plan.value().floor_from_plan;
    for (const double x : {50, 350})
      user_->click_at(user_->find<FloorView>(), ui::point_of(guess(Pixel{x, 100})));
    user_->type("6");
    user_->key(Qt::Key_Return);
    QVERIFY(user_->scene().plan.value().has_scale);
    COMPARE_NEAR(user_->scene().plan.value().floor_from_plan.scale(), 0.02, 2e-4);
  }

  void an_area_and_a_mask_are_drawn_and_undone() {
    user_->press_button("Draw the Area");
    for (const QPointF corner : {QPointF(2, 2), QPointF(12, 2), QPointF(12, 9), QPointF(2, 2)})
      user_->click_at(user_->find<FloorView>(), corner);
    QCOMPARE(user_->scene().area.size(), 3U);
    QVERIFY(distance(user_->scene().area[2], FloorPoint{12, 9}) < 0.1);

    user_->press_button("Draw a Mask");
    for (const QPointF corner : {QPointF(10, 10), QPointF(90, 10), QPointF(150, 80)})
      user_->click_at(user_->find<CameraView>(), corner);
    user_->key(Qt::Key_Backspace);
    user_->click_at(user_->find<CameraView>(), {50, 60});
    user_->key(Qt::Key_Return);
    QVERIFY(distance(user_->scene().cameras[0].masks.at(0).back(), Pixel{50, 60}) < 1);
    user_->key(Qt::Key_Z, Qt::ControlModifier);
    user_->key(Qt::Key_Z, Qt::ControlModifier);
    QVERIFY(user_->scene().cameras[0].masks.empty() && user_->scene().area.empty());
  }

  void moved_footage_is_found_again() {
    const std::filesystem::path project = user_->document().file();
    user_->key(Qt::Key_W, Qt::ControlModifier);
    make_folder(*scratch_ / "archive");
    std::filesystem::rename(*scratch_ / "clips", *scratch_ / "archive/march");
    user_->open(project);
    user_->wait_for_words("gate.mp4 is no longer there");
    user_->press_button("Find Footage");
    user_->answer_file_dialog({*scratch_ / "archive"});
    Driver::wait_until("the picture is back",
                       [&] { return number_shown(user_->find<CameraView>()) == 0; });
    QCOMPARE(user_->scene().cameras[1].footage->parts[0].path,
             *scratch_ / "archive/march/yard.mp4");
  }
};

FLOORTRACE_SUITE("ui/cameras", CamerasTest);

}  // namespace
}  // namespace floortrace::testing

#include "cameras_test.moc"
