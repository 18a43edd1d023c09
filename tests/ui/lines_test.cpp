#include <QComboBox>

#include "tests/support/counting_suite.h"
#include "ui/painting/gauges.h"
#include "ui/views/camera_view.h"
#include "ui/views/floor_view.h"

namespace floortrace::testing {
namespace {

// Lines in a camera's picture, and how lines keep to their ground.
class LinesTest : public CountingSuite {
  Q_OBJECT

  static QPointF in_first_camera(FloorPoint spot) {
    return ui::point_of(street_site().cameras[0].see(spot).value());
  }
  // The rectangle about all pixels of the first line's colour.
  static QRect line_colour_in(const QImage& image) {
    QRect bounds;
    for (int y = 0; y < image.height(); ++y) {
      for (int x = 0; x < image.width(); ++x) {
        if (image.pixel(x, y) == ui::colour_of_gauge(0).rgb()) bounds |= QRect(x, y, 1, 1);
      }
    }
    return bounds;
  }
  void draw_gate_in_picture() {
    user_->choose("View", "c1");
    user_->press_button("Counting Line");
    for (const FloorPoint end : {FloorPoint{-5, 13}, {-5, 7}})
      user_->click_at(user_->find<ui::CameraView>(), in_first_camera(end));
  }

 private Q_SLOTS:
  void a_line_in_a_picture_counts_without_any_calibration() {
    Scene scene = street_site().scene();
    for (Camera& camera : scene.cameras) camera.calibration.pairs.clear();
    open_results(scene);
    QCOMPARE(user_->find<QComboBox>("View").findText("Floor"), -1);
    draw_gate_in_picture();
    QCOMPARE(figures(), "Forward: 2, back: 1, people: 3; 600 an hour");
    QVERIFY(line().camera == CameraId{1} && line().corners.empty());
    user_->press_button("Turn Round");
    VERIFY_SAYS(figures(), "Forward: 1, back: 2");
    user_->document().save().get();
    QVERIFY(Project(user_->document().file()).load_scene().gauges == user_->scene().gauges);
  }

  void a_line_in_a_calibrated_picture_is_on_the_floor_too_and_is_dragged_in_the_picture() {
    open_results(street_site().scene());
    draw_gate_in_picture();
    VERIFY_SAYS(figures(), "Forward: 2, back: 1, people: 3; 600 an hour, or 1.6");
    COMPARE_NEAR(distance(line().corners.at(0), FloorPoint{-5, 13}), 0, 0.1);
    COMPARE_NEAR(distance(line().corners.at(1), FloorPoint{-5, 7}), 0, 0.1);
    auto& picture = user_->find<ui::CameraView>();
    Driver::drag(picture, picture.view().map(in_first_camera({-5, 13})),
                 picture.view().map(in_first_camera({-5, 10})));
    VERIFY_SAYS(figures(), "Forward: 1, back: 0");
    COMPARE_NEAR(distance(line().corners.at(0), FloorPoint{-5, 10}), 0, 0.1);
  }

  void directions_are_named_in_one_step_and_the_names_reach_the_tables() {
    open_results(street_site().scene());
    draw_gate_in_picture();
    user_->press_button("Name Directions");
    user_->type(" to  town ");
    user_->key(Qt::Key_Tab);
    user_->type("home");
    user_->key(Qt::Key_Return);
    VERIFY_SAYS(figures(), "To town: 2, home: 1");
    const QString crossings = text_in(export_tables() / "crossings.csv");
    QCOMPARE(crossings.count(",forward,to town,"), 2);
    QCOMPARE(crossings.count(",back,home,"), 1);
    undo();
    VERIFY_SAYS(figures(), "Forward: 2, back: 1");
  }

  void review_shows_a_line_of_the_floor_in_the_picture_until_its_layer_is_off() {
    open_results(gated_street());
    user_->key(Qt::Key_3, Qt::ControlModifier);
    auto& picture = user_->find<ui::CameraView>("Picture of camera c1");
    const QRect drawn = line_colour_in(picture.grab().toImage());
    COMPARE_NEAR(drawn.top(), picture.view().map(in_first_camera({-5, 13})).y(), 3);
    COMPARE_NEAR(drawn.bottom(), picture.view().map(in_first_camera({-5, 7})).y(), 3);
    const auto is_on_floor = [this] {
      return !line_colour_in(user_->find<ui::FloorView>().grab().toImage()).isEmpty();
    };
    QVERIFY(is_on_floor());
    user_->choose_in_menu("Lines and Zones");
    QVERIFY(line_colour_in(picture.grab().toImage()).isEmpty());
    QVERIFY(!is_on_floor());
  }

  void turning_the_floor_keeps_the_counts() {
    open_results(gated_street());
    draw_gate_in_picture();
    const QStringList before{figures(0), figures(1)};
    VERIFY_SAYS(before[0], "In: 2, out: 1");
    user_->key(Qt::Key_1, Qt::ControlModifier);
    user_->press_button("Turn the Floor");
    for (const QPointF end : {QPointF(-5, 7), QPointF(-5, 13)})
      user_->click_at(user_->find<ui::FloorView>(), end);
    COMPARE_NEAR(line().corners[0].x - line().corners[1].x, 6, 0.05);
    // The result is still of the floor as it was.
    user_->key(Qt::Key_5, Qt::ControlModifier);
    VERIFY_SAYS(figures(0), "Run to count again");
    QCOMPARE(figures(1), before[1]);
    user_->press_button("Run");
    Driver::wait_until("it has run", [&] { return user_->document().is_result_current(); });
    user_->key(Qt::Key_5, Qt::ControlModifier);
    QCOMPARE((QStringList{figures(0), figures(1)}), before);
  }
};

FLOORTRACE_SUITE("ui/lines", LinesTest);

}  // namespace
}  // namespace floortrace::testing

#include "lines_test.moc"
