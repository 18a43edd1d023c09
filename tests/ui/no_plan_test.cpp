#include <QAbstractSpinBox>
#include <QComboBox>
#include <QSlider>

#include "tests/support/suites.h"
#include "tests/support/synthetic.h"
#include "tests/support/window_suite.h"
#include "ui/convert.h"
#include "ui/views/camera_view.h"
#include "ui/views/floor_view.h"

namespace floortrace::testing {
namespace {

class NoPlanTest : public WindowSuite {
  Q_OBJECT

  const std::vector<PointPair>& pairs(std::size_t camera) {
    return user_->scene().cameras[camera].calibration.pairs;
  }
  ui::CameraView& picture(std::size_t camera) {
    return user_->find<ui::CameraView>(QString("Picture of camera c%1").arg(camera + 1));
  }
  void click_spot(std::size_t camera, FloorPoint spot) {
    user_->click_at(picture(camera), ui::point_of(site_.cameras[camera].see(spot).value()));
  }
  // Its first corner is at -4, 6.
  void mark_rectangle() {
    user_->press_button("Mark a Rectangle");
    for (const FloorPoint corner : {FloorPoint{-4, 6}, {4, 6}, {4, 12}, {-4, 12}})
      click_spot(0, corner);
    user_->type("8");
    user_->key(Qt::Key_Tab);
    user_->type("6");
    user_->key(Qt::Key_Return);
  }
  void show_both_cameras() {
    mark_rectangle();
    user_->wait_for_words("Spots that you click in the next camera");
    user_->press_button("Next: c2");
    user_->press_button("Show c1 Beside It");
  }
  void tie(FloorPoint spot) {
    click_spot(1, spot);
    click_spot(0, spot);
  }

  void prepare() override {
    site_ = square_site(20, 4);
    for (int walk = 0; walk < 20; ++walk) site_.walks[walk].start_s = 3.0 * walk;
    site_.duration_s = 65;
    Scene scene = site_.scene();
    for (Camera& camera : scene.cameras) camera.calibration.pairs.clear();
    user_->open(*scratch_ / "site.floortrace", scene);
    user_->key(Qt::Key_2, Qt::ControlModifier);
  }

  Site site_;

 private Q_SLOTS:
  void a_rectangle_and_spots_in_both_pictures_put_two_cameras_on_one_floor() {
    show_both_cameras();
    QCOMPARE(user_->document().undo_stack().count(), 1);
    for (const double y : {5.0, 9.0, 14.0}) {
      for (const double x : {-2.5, 0.5, 3.0}) tie({x, y});
    }
    QCOMPARE(pairs(0).size(), 13U);
    user_->press_button("Refine Together");
    user_->wait_for_words("The pairs agree");
    for (const std::size_t camera : {0, 1}) {
      const FloorFit& fit = user_->document().floors()[camera].fit.value();
      const FloorPoint placed =
          fit.floor_from_image(site_.cameras[camera].see({2, 11}).value()).value();
      COMPARE_NEAR(distance(placed, FloorPoint{6, 5}), 0, 0.2);
    }
    user_->document().save().get();
    QVERIFY(
        Project(*scratch_ / "site.floortrace").load_scene().cameras[1].calibration.pairs[0].tie !=
        0);
  }

  void corners_that_cross_are_asked_for_again_and_escape_leaves() {
    user_->press_button("Mark a Rectangle");
    for (const FloorPoint corner : {FloorPoint{-4, 6}, {4, 12}, {4, 6}, {-4, 12}})
      click_spot(0, corner);
    VERIFY_SAYS(user_->words(), "do not go round a rectangle");
    user_->key(Qt::Key_Escape);
    VERIFY_SAYS(user_->words(), "With no plan");
    QCOMPARE(user_->document().undo_stack().count(), 0);
  }

  void another_cameras_points_snap_in_its_picture_and_on_the_floor() {
    show_both_cameras();
    click_spot(1, {4, 12});
    user_->click(picture(0),
                 picture(0).view().map(ui::point_of(pairs(0)[2].pixel)) + QPointF(4, -3));
    QCOMPARE(pairs(1).at(0).floor, (FloorPoint{8, 6}));
    QCOMPARE(pairs(0).size(), 4U);

    user_->find<QComboBox>("Beside the picture").setFocus();
    user_->key(Qt::Key_Up);
    click_spot(1, {4, 6});
    auto& floor = user_->find<ui::FloorView>();
    user_->click(floor, floor.view().map(QPointF(8, 0)) + QPointF(-3, 4));
    QCOMPARE(pairs(1).at(1).floor, (FloorPoint{8, 0}));
  }

  void a_tied_spot_moves_and_goes_in_both_cameras() {
    show_both_cameras();
    tie({0, 9});
    const FloorPoint before = pairs(1).at(0).floor;
    const QPointF at = picture(0).view().map(ui::point_of(pairs(0).at(4).pixel));
    Driver::drag(picture(0), at, at + QPointF(30, 0));
    QVERIFY(pairs(1)[0].floor.x > before.x + 0.5);
    QCOMPARE(pairs(0)[4].floor, pairs(1)[0].floor);
    user_->key(Qt::Key_Delete);
    QVERIFY(pairs(0).size() == 4 && pairs(1).empty());
  }

  void the_second_picture_keeps_to_the_same_moment() {
    user_->document().edit("Start", [](Scene& scene) { scene.cameras[0].clock.offset_s = 1; });
    show_both_cameras();
    QVERIFY(!picture(0).shown_frame());
    for (QSlider* slider : user_->window().findChildren<QSlider*>()) {
      if (slider->isVisible() &&
          slider->mapTo(&user_->window(), QPoint()).x() < user_->window().width() / 2)
        slider->setFocus();
    }
    for (int press = 0; press < 3; ++press) user_->key(Qt::Key_PageUp);
    QCOMPARE(picture(1).shown_frame(), 30);
    QCOMPARE(picture(0).shown_frame(), 20);
  }

  void aligning_needs_no_click_and_is_one_step_and_a_rectangle_replaces_it() {
    user_->press_button("Align Cameras");
    user_->wait_for_words("given an approximate floor");
    user_->press_button("Close");
    QVERIFY(std::ranges::all_of(user_->scene().cameras, &Camera::is_approximate));
    QCOMPARE(user_->document().undo_stack().count(), 1);
    user_->wait_for_words("This floor is approximate");
    mark_rectangle();
    QVERIFY(pairs(0).size() == 4 && pairs(1).empty());
    QVERIFY(!user_->scene().cameras[0].is_approximate());
  }
};

FLOORTRACE_SUITE("ui/no_plan", NoPlanTest);

}  // namespace
}  // namespace floortrace::testing

#include "no_plan_test.moc"
