#include "core/projection/ground.h"

#include <numbers>

#include "core/projection/diagnosis.h"
#include "core/store/project.h"
#include "tests/support/scratch.h"
#include "tests/support/scripted.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

// Lines, zones and the area stay on their ground, whatever becomes of the floor's coordinates.
namespace floortrace::testing {
namespace {

constexpr Affine kTurnedAndShifted{0, -1, 30, 1, 0, -7};
constexpr Affine kMirroredInY{.yy = -1};

FloorPoint mapped_by(const Affine& map, FloorPoint point) {
  const Pixel moved = map(Pixel{point.x, point.y});
  return {moved.x, moved.y};
}

// How far the worst corner is from where the map puts the one that it was.
double worst_drift_m(const std::vector<FloorPoint>& before, const std::vector<FloorPoint>& after,
                     const Affine& map = {}) {
  double worst_m = before.size() == after.size() ? 0 : HUGE_VAL;
  for (std::size_t i = 0; i < std::min(before.size(), after.size()); ++i)
    worst_m = std::max(worst_m, distance(mapped_by(map, before[i]), after[i]));
  return worst_m;
}

Scene kept_after(const Scene& before, const std::function<void(Scene&)>& edit) {
  Scene after = before;
  edit(after);
  keep_on_ground(before, after);
  return after;
}

Scene with_pairs_mapped(const Scene& scene, const Affine& map) {
  return kept_after(scene, [&](Scene& edited) {
    for (PointPair& pair : edited.cameras[0].calibration.pairs)
      pair.floor = mapped_by(map, pair.floor);
  });
}

// Two go east through the door and one west. One more passes outside the area.
Scene hall_with_shapes() {
  Site site = crossing_site();
  site.walks = {Walk{{{-4, 9}, {4, 9}}}, Walk{{{-4, 10}, {4, 10}}, 1.5}, Walk{{{4, 11}, {-4, 11}}},
                Walk{{{-4, 15}, {4, 15}}}};
  Scene scene = site.scene();
  scene.gauges = {{"door", {{0, 16}, {0, 8}}}, rectangle_of("mat", {1, 8.5}, {3, 10.5})};
  scene.area = rectangle_of("", {-5, 7}, {5, 13}).corners;
  return scene;
}

// The door's two counts, and the stays on the mat.
std::array<int, 3> counts_in_hall(const Scene& scene) {
  const Result result = track(scene);
  const Measures measures = measure(excerpt_of(result, scene, {}));
  return {measures.lines.at(0).count(true), measures.lines.at(0).count(false),
          measures.zones.at(0).people()};
}

class GroundTest : public QObject {
  Q_OBJECT

  Scene hall_ = hall_with_shapes();
  std::array<int, 3> truth_{2, 1, 2};

 private Q_SLOTS:
  void shapes_follow_pairs_that_are_replaced_by_those_of_another_floor() {
    QCOMPARE(counts_in_hall(hall_), truth_);
    const Scene after = with_pairs_mapped(hall_, kTurnedAndShifted);
    for (std::size_t i = 0; i < hall_.gauges.size(); ++i)
      COMPARE_NEAR(
          worst_drift_m(hall_.gauges[i].corners, after.gauges[i].corners, kTurnedAndShifted), 0,
          0.01);
    COMPARE_NEAR(worst_drift_m(hall_.area, after.area, kTurnedAndShifted), 0, 0.01);
    QCOMPARE(counts_in_hall(after), truth_);
  }

  void forward_stays_forward_on_a_mirrored_floor() {
    QCOMPARE(counts_in_hall(with_pairs_mapped(hall_, kMirroredInY)), truth_);
  }

  void a_corner_out_of_sight_follows_too() {
    Scene scene = hall_;
    scene.area = rectangle_of("", {-30, -5}, {30, 13}).corners;
    COMPARE_NEAR(worst_drift_m(scene.area, with_pairs_mapped(scene, kTurnedAndShifted).area,
                               kTurnedAndShifted),
                 0, 0.1);
  }

  void better_pairs_move_a_drawn_shape_and_leave_one_that_was_given_in_metres() {
    Scene rough = hall_;
    rough.cameras[0].calibration.pairs.resize(4);
    rough.cameras[0].calibration.pairs[0].floor.x += 1;
    // The door is drawn where the camera shows it, and so in the wrong metres.
    const FloorFit fit = run_fit_of(rough.cameras[0]).value();
    for (FloorPoint& corner : rough.gauges[0].corners)
      corner = fit.floor_from_image(Pinhole().see(corner).value()).value();
    add_landmarks(rough, rough.gauges[0].corners);
    QVERIFY(worst_drift_m(hall_.gauges[0].corners, rough.gauges[0].corners) > 0.1);

    const Scratch scratch;
    const Scene saved = Project::create(scratch / "hall.floortrace", rough).load_scene();
    const Scene better = kept_after(saved, [&](Scene& edited) {
      edited.cameras[0].calibration = hall_.cameras[0].calibration;
    });
    COMPARE_NEAR(worst_drift_m(hall_.gauges[0].corners, better.gauges[0].corners), 0, 0.01);
    QVERIFY(better.gauges[1] == hall_.gauges[1] && better.area == hall_.area);
  }

  void shapes_outlast_a_time_without_pairs() {
    const Scene bare =
        kept_after(hall_, [](Scene& edited) { edited.cameras[0].calibration.pairs.clear(); });
    const Scene again = kept_after(bare, [&](Scene& edited) {
      edited.cameras[0].calibration =
          with_pairs_mapped(hall_, kTurnedAndShifted).cameras[0].calibration;
    });
    QCOMPARE(counts_in_hall(again), truth_);
  }

  void what_is_on_a_plan_or_a_map_stays_there() {
    Scene on_plan = hall_;
    on_plan.plan.emplace();
    Scene on_map = hall_;
    on_map.grid.epsg = 32632;
    for (Scene scene : {on_plan, on_map}) {
      add_landmarks(scene, scene.area);
      const Scene after = with_pairs_mapped(scene, kTurnedAndShifted);
      QVERIFY(after.gauges == hall_.gauges && after.area == hall_.area);
    }
  }

  void turning_the_floor_turns_everything_on_it_once() {
    const Affine quarter{0, -1, 0, 1, 0, 0};
    const auto turn = [](Scene& edited) { edited.turn_floor(std::numbers::pi / 2); };
    Scene scene = hall_;
    add_landmarks(scene, scene.gauges[0].corners);
    const Scene turned = kept_after(scene, turn);
    for (std::size_t i = 0; i < hall_.gauges.size(); ++i)
      COMPARE_NEAR(worst_drift_m(hall_.gauges[i].corners, turned.gauges[i].corners, quarter), 0,
                   1e-9);
    COMPARE_NEAR(worst_drift_m(hall_.area, turned.area, quarter), 0, 1e-9);
    QCOMPARE(counts_in_hall(turned), truth_);
    QCOMPARE(turned.landmarks.size(), 2U);

    scene.plan = Plan{.floor_from_plan = {.tx = 3}};
    COMPARE_NEAR(
        distance(kept_after(scene, turn).plan.value().floor_from_plan(Pixel{1, 0}), Pixel{0, 4}), 0,
        1e-9);
  }

  void a_shape_in_a_picture_is_on_the_floor_while_its_camera_has_pairs() {
    const Gauge& door = hall_.gauges[0];
    const Scene drawn = kept_after(hall_, [&](Scene& edited) {
      edited.gauges = {{.name = "door", .camera = edited.cameras[0].id}};
      for (const FloorPoint corner : door.corners)
        edited.gauges[0].pixels.push_back(Pinhole().see(corner).value());
    });
    COMPARE_NEAR(worst_drift_m(door.corners, drawn.gauges[0].corners), 0, 0.01);
    const Gauge moved = with_pairs_mapped(drawn, kTurnedAndShifted).gauges[0];
    QVERIFY(moved.pixels == drawn.gauges[0].pixels);
    COMPARE_NEAR(worst_drift_m(door.corners, moved.corners, kTurnedAndShifted), 0, 0.01);

    const Scene bare =
        kept_after(drawn, [](Scene& edited) { edited.cameras[0].calibration.pairs.clear(); });
    QVERIFY(bare.gauges.at(0).corners.empty() && bare.gauges[0].is_line());
    // Without the camera, only a shape that is on the floor is left.
    const auto remove_camera = [](Scene& edited) { edited.cameras.clear(); };
    const Gauge left = kept_after(drawn, remove_camera).gauges.at(0);
    QVERIFY(!left.camera && left.corners == drawn.gauges[0].corners);
    QVERIFY(kept_after(bare, remove_camera).gauges.empty());
  }
};

FLOORTRACE_SUITE("projection/ground", GroundTest);

}  // namespace
}  // namespace floortrace::testing

#include "ground_test.moc"
