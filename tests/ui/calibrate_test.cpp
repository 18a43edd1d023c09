#include <QAbstractSpinBox>
#include <QComboBox>

#include <fmt/core.h>

#include "core/projection/diagnosis.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"
#include "tests/support/window_suite.h"
#include "ui/calibrate/pair_table.h"
#include "ui/convert.h"
#include "ui/views/camera_view.h"
#include "ui/views/floor_view.h"

namespace floortrace::testing {
namespace {

using ui::PairTable;
using ui::point_of;

class CalibrateTest : public WindowSuite {
  Q_OBJECT

  const std::vector<PointPair>& pairs() { return user_->scene().cameras[0].calibration.pairs; }
  ui::Canvas& picture() { return user_->find<ui::CameraView>(); }
  ui::Canvas& floor() { return user_->find<ui::FloorView>(); }
  void click_cell(int row, int column) {
    auto& table = user_->find<PairTable>();
    user_->click(*table.viewport(),
                 table.visualRect(table.model()->index(row, column)).topLeft() + QPoint(10, 10));
  }

  void import(const Calibration& calibration, const QString& answer) {
    std::string text = "image_x,image_y,floor_x,floor_y\n";
    for (const PointPair& pair : calibration.pairs)
      text += fmt::format("{},{},{},{}\n", pair.pixel.x, pair.pixel.y, pair.floor.x, pair.floor.y);
    user_->press_button("Import…");
    user_->answer_file_dialog({scratch_->write("pairs.csv", text)});
    user_->wait_for_words("has pairs already");
    user_->press_button(answer);
  }

  void prepare() override {
    Scene scene = crossing_site().scene();
    scene.cameras[0].calibration = Pinhole().pairs(12, 1);
    user_->open(*scratch_ / "site.floortrace", scene);
    user_->key(Qt::Key_2, Qt::ControlModifier);
    user_->wait_for_words("The pairs agree");
  }

 private Q_SLOTS:

  void a_pair_dragged_a_metre_is_flagged_and_the_drag_is_one_step() {
    const PointPair before = pairs()[6];
    const QTransform view = floor().view();
    Driver::drag(floor(), view.map(point_of(before.floor)),
                 view.map(point_of(before.floor) + QPointF(1, 0)));
    COMPARE_NEAR(pairs()[6].floor.x, before.floor.x + 1, 0.1);
    QCOMPARE(floor().view(), view);
    user_->wait_for_words("Pair 7 is ");
    QCOMPARE(user_->document().undo_stack().count(), 1);

    user_->press_button("Disable Pair 7");
    user_->wait_for_words("The pairs agree");
    QVERIFY(!pairs()[6].enabled);
    user_->key(Qt::Key_Z, Qt::ControlModifier);
    user_->key(Qt::Key_Z, Qt::ControlModifier);
    QCOMPARE(pairs()[6], before);
  }

  void shapes_follow_a_dragged_pair_however_the_drag_ends() {
    const Pixel end{500, 400};
    ui::Document& document = user_->document();
    document.edit("Draw", [&](Scene& scene) {
      scene.put({.name = "door", .camera = scene.cameras[0].id, .pixels = {end, {700, 400}}});
    });
    const auto is_on_ground = [&](const Scene& scene) {
      const FloorPoint there = run_fit_of(scene.cameras[0]).value().floor_from_image(end).value();
      return distance(scene.gauges[0].corners[0], there) < 1e-9;
    };
    const auto hold_and_move = [&] {
      const QPointF from = picture().view().map(point_of(pairs()[6].pixel));
      Driver::set_button(picture(), from, true);
      Driver::move_to(picture(), from + QPointF(3, 0));
      return from + QPointF(3, 0);
    };
    QPointF cursor = hold_and_move();
    QVERIFY(!is_on_ground(user_->scene()));
    Driver::set_button(picture(), cursor, false);
    QVERIFY(is_on_ground(user_->scene()));
    QCOMPARE(document.undo_stack().count(), 2);

    document.undo_stack().undo();
    cursor = hold_and_move();
    document.save().get();
    QVERIFY(is_on_ground(Project(document.file()).load_scene()));
    Driver::move_to(picture(), cursor - QPointF(0, 1));
    document.undo_stack().undo();
    QCOMPARE(document.undo_stack().index(), 1);
    document.undo_stack().redo();
    QVERIFY(is_on_ground(user_->scene()));
    Driver::set_button(picture(), cursor, false);
  }

  void a_click_selects_arrows_nudge_and_del_deletes() {
    const PointPair before = pairs()[3];
    user_->click_at(picture(), point_of(before.pixel));
    QCOMPARE(pairs()[3], before);
    QCOMPARE(user_->find<PairTable>().currentIndex().row(), 3);
    for (int press = 0; press < 4; ++press) user_->key(Qt::Key_Right);
    user_->key(Qt::Key_Up, Qt::ShiftModifier);
    const QPointF on_screen = picture().view().map(point_of(pairs()[3].pixel)) -
                              picture().view().map(point_of(before.pixel));
    QCOMPARE(on_screen.toPoint(), QPoint(2, -10));
    QCOMPARE(user_->document().undo_stack().count(), 1);
    user_->key(Qt::Key_Delete);
    QCOMPARE(pairs().size(), 11U);
  }

  void measured_coordinates_are_typed() {
    user_->click_at(picture(), {640, 360});
    user_->click(user_->find<QAbstractSpinBox>("Floor x"), {20, 10});
    user_->type("-0.125");
    user_->key(Qt::Key_Tab);
    user_->type("10");
    user_->key(Qt::Key_Return);
    QCOMPARE(pairs().at(12).floor, (FloorPoint{-0.125, 10}));

    user_->key(Qt::Key_Escape);
    user_->find<PairTable>().scrollToTop();
    click_cell(1, PairTable::kFloorY);
    user_->key(Qt::Key_F2);
    user_->type("7,5");
    user_->key(Qt::Key_Return);
    Driver::wait_until("the cell is taken", [this] { return pairs()[1].floor.y == 7.5; });
    click_cell(0, PairTable::kNumber);
    QVERIFY(!pairs()[0].enabled);
  }

  void escape_drops_half_a_pair() {
    user_->click_at(floor(), {0.5, 10.5});
    VERIFY_SAYS(user_->words(), "Now click the same spot in the picture");
    user_->key(Qt::Key_Escape);
    user_->click_at(picture(), {640, 360});
    QCOMPARE(pairs().size(), 12U);
  }

  void a_new_plane_takes_the_next_pairs_and_an_outline() {
    user_->click(user_->find<QComboBox>("Plane"), {20, 10});
    user_->type("Stairs");
    user_->click_at(picture(), {640, 360});
    user_->click_at(floor(), {0, 10});
    QCOMPARE(pairs().at(12).planes, std::vector<std::string>{"stairs"});
    user_->wait_for_words("on plane \"stairs\", too few point pairs");
    user_->press_button("Outline");
    for (const QPointF corner : {QPointF(500, 300), QPointF(800, 300), QPointF(700, 420)})
      user_->click_at(picture(), corner);
    user_->key(Qt::Key_Return);
    QCOMPARE(user_->scene().cameras[0].calibration.outlines.at("stairs").size(), 3U);
  }

  void the_wheel_zooms_about_the_cursor_and_the_cursor_has_a_twin() {
    const QPointF cursor = picture().view().map(QPointF(700, 420));
    const double scale = picture().view().m11();
    Driver::turn_wheel(picture(), cursor, 3);
    QVERIFY(picture().view().m11() > 1.5 * scale);
    QVERIFY(QLineF(picture().view().map(QPointF(700, 420)), cursor).length() < 1e-6);

    const QPointF twin = floor().view().map(
        point_of(user_->document().floors()[0].fit.value().floor_from_image({700, 420}).value()));
    const auto near_twin = [&] {
      return floor().grab(QRect(twin.toPoint() - QPoint(12, 12), QSize(24, 24))).toImage();
    };
    Driver::move_to(picture(), {5, 5});
    const QImage without = near_twin();
    Driver::move_to(picture(), cursor);
    QVERIFY(near_twin() != without);
  }

  void several_pairs_are_selected_and_deleted_in_one_step() {
    const PointPair fifth = pairs()[4];
    click_cell(1, PairTable::kImageX);
    user_->key(Qt::Key_Down, Qt::ShiftModifier);
    user_->key(Qt::Key_Down, Qt::ShiftModifier);
    user_->key(Qt::Key_Delete);
    QVERIFY(pairs().size() == 9 && pairs()[1] == fifth);
    QCOMPARE(user_->document().undo_stack().count(), 1);
    user_->click_at(picture(), point_of(fifth.pixel));
    user_->key(Qt::Key_A, Qt::ControlModifier);
    user_->press_button("Delete");
    QVERIFY(pairs().empty());
  }

  void swapped_pairs_are_named_and_mended_with_a_click() {
    const std::vector<PointPair> before = pairs();
    user_->document().edit("Swap", [](Scene& scene) {
      std::vector<PointPair>& own = scene.cameras[0].calibration.pairs;
      std::swap(own[2].floor, own[8].floor);
    });
    user_->wait_for_words("3 and 9");
    user_->press_button("Swap Them");
    QVERIFY(pairs() == before);
  }

  void an_import_adds_or_replaces_and_its_error_goes_once_it_is_mended() {
    import(Pinhole().pairs(5, 1, 7), "Add");
    Driver::wait_until("they are added", [this] { return pairs().size() == 17; });
    Calibration elsewhere = Pinhole().pairs(9, 1, 8);
    for (PointPair& pair : elsewhere.pairs) pair.floor = {500 - pair.floor.x, -80 - pair.floor.y};
    import(elsewhere, "Add");
    user_->wait_for_words("its pairs fit each other, but not those");
    import(elsewhere, "Replace");
    Driver::wait_until("they are replaced", [this] { return pairs().size() == 9; });
    QVERIFY(!user_->words().contains("its pairs fit each other"));
    for (const PointPair& pair : pairs())
      QVERIFY(floor().rect().contains(floor().view().map(point_of(pair.floor)).toPoint()));
  }

  void flat_ground_is_left_to_the_plane_even_after_training() {
    user_->wait_for_words("the plane is used as it is");
    QVERIFY(!user_->words().contains("Trained on"));
    user_->press_button("Train");
    user_->wait_for_words("Trained on the CPU. The pairs show no uneven ground");
  }

  void uneven_ground_is_learned_unasked_tinted_and_remembered() {
    const auto orange_pixels = [this] {
      const QImage shown = picture().grab().toImage();
      int count = 0;
      for (int y = 0; y < shown.height(); ++y) {
        for (int x = 0; x < shown.width(); ++x)
          count += qRed(shown.pixel(x, y)) > qBlue(shown.pixel(x, y)) + 40 ? 1 : 0;
      }
      return count;
    };
    import(Pinhole().pairs_on(rolling_ground, 36, 1), "Replace");
    user_->wait_for_words("Trained on the CPU. It moves positions by up to");
    const int tinted = orange_pixels();
    user_->press_button("Metre grid");
    QVERIFY(tinted > orange_pixels() + 1000);

    user_->key(Qt::Key_W, Qt::ControlModifier);
    user_->open(*scratch_ / "site.floortrace");
    user_->key(Qt::Key_2, Qt::ControlModifier);
    user_->wait_for_words("It moves positions by up to");
    QVERIFY(!user_->words().contains("Trained on"));
  }

  void a_mirrored_floor_is_warned_of() {
    user_->document().edit("Mirror", [](Scene& scene) {
      for (PointPair& pair : scene.cameras[0].calibration.pairs) pair.floor.x *= -1;
    });
    user_->wait_for_words("mirror image");
    QVERIFY(!user_->words().contains("The pairs agree"));
  }
};

FLOORTRACE_SUITE("ui/calibrate", CalibrateTest);

}  // namespace
}  // namespace floortrace::testing

#include "calibrate_test.moc"
