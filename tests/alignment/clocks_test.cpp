#include "tests/support/site_suite.h"
#include "tests/support/suites.h"

namespace floortrace::testing {
namespace {

// Two cameras that see the same people, who come one after another.
Site busy_square(int count, unsigned seed) {
  Site site = square_site(count, seed);
  for (int walk = 0; walk < count; ++walk) site.walks[walk].start_s = 3.0 * walk;
  site.duration_s = 3.0 * count + 5;
  site.box_noise = 0.01;
  return site;
}

class AlignmentTest : public SiteSuite {
  Q_OBJECT

  Alignment align(Scene& scene) const {
    Project project = Project::replace(*scratch_ / "align.floortrace", scene);
    Alignment alignment = align_project(project, quick_options(), {});
    alignment.apply_to(scene);
    return alignment;
  }
  static QString report_of(const Alignment& alignment) {
    QString text;
    for (const std::string& line : alignment.report) text += (line + '\n').c_str();
    return text;
  }
  static double lag_s(const Scene& scene, int frame) {
    return scene.cameras[1].clock.time_of(frame) - scene.cameras[0].clock.time_of(frame);
  }

 private Q_SLOTS:
  void clocks_that_agree_are_left_alone() {
    Scene scene = busy_square(14, 1).scene();
    const Alignment alignment = align(scene);
    QVERIFY(!alignment.changes_anything());
    VERIFY_SAYS(report_of(alignment), "its clock agrees");
  }

  void a_clock_that_is_out_is_warned_of_and_then_set() {
    for (const double out_s : {2.0, -0.7, 11.0}) {
      Scene scene = busy_square(14, 2).scene();
      scene.cameras[1].clock.offset_s = out_s;
      VERIFY_SAYS(warnings_of_run(run(scene)), "--align");
      align(scene);
      COMPARE_NEAR(lag_s(scene, 0), 0, 0.06);
      QCOMPARE(warnings_of_run(run(scene)), "");
    }
  }

  void a_plain_run_sets_a_clock_that_nobody_has_set() {
    constexpr int kLateFrames = 20;
    Scene scene = busy_square(14, 2).scene();
    change_boxes(scene.cameras[1],
                 [](Detection& each) { return (each.frame -= kLateFrames) >= 0; });
    const RunOutcome outcome = run(scene);
    QCOMPARE(warnings_of_run(outcome), "");
    COMPARE_NEAR(lag_s(outcome.scene, 0), kLateFrames / scene.cameras[1].clock.rate_hz, 0.06);
    Project project(*scratch_ / "run.floortrace");
    QVERIFY(run_project(project, quick_options(), {}).was_up_to_date);

    // The boxes are put right, so what the run had set is wrong in its turn.
    Scene mended = project.load_scene();
    mended.cameras[1].given = busy_square(14, 2).scene().cameras[1].given;
    project.save_scene(mended);
    COMPARE_NEAR(lag_s(run_project(project, quick_options(), {}).scene, 0), 0, 0.06);
  }

  void a_drifting_clock_is_set_from_end_to_end() {
    Scene scene = busy_square(100, 3).scene();
    scene.cameras[1].clock.rate_hz *= 1.004;
    VERIFY_SAYS(report_of(align(scene)), "drifts");
    for (const int frame : {0, 3000}) COMPARE_NEAR(lag_s(scene, frame), 0, 0.1);
  }

  void a_camera_with_no_pairs_and_a_wrong_clock_is_placed_from_its_neighbour() {
    const Site site = busy_square(20, 4);
    Scene scene = site.scene();
    scene.cameras[1].calibration.pairs.clear();
    scene.cameras[1].clock.offset_s = 2;
    VERIFY_SAYS(warnings_of_run(run(scene)), "--align");
    VERIFY_SAYS(report_of(align(scene)), "camera c2: placed");
    COMPARE_NEAR(lag_s(scene, 0), 0, 0.1);
    const FloorFit fit(scene.cameras[1].calibration, scene.cameras[1].size);
    for (const FloorPoint point : {FloorPoint{-3, 8}, {3, 12}, {0, 10}})
      COMPARE_NEAR(
          distance(fit.floor_from_image(site.cameras[1].see(point).value()).value(), point), 0,
          0.15);
    QCOMPARE(warnings_of_run(run(scene)), "");
  }

  void a_camera_that_sees_other_people_is_not_placed() {
    for (const unsigned seed : {6, 7, 8}) {
      Scene scene = busy_square(20, 5).scene();
      scene.cameras[1].given = busy_square(20, seed).scene().cameras[1].given;
      scene.cameras[1].calibration.pairs.clear();
      const Alignment alignment = align(scene);
      QVERIFY(!alignment.changes_anything());
      VERIFY_SAYS(report_of(alignment), "camera c2: cannot be placed");
    }
  }

  void with_no_pairs_at_all_the_floor_is_near_the_truth_and_marked_as_approximate() {
    const Site site = busy_square(20, 9);
    Scene scene = site.scene();
    for (Camera& camera : scene.cameras) camera.calibration.pairs.clear();
    align(scene);
    for (std::size_t i = 0; i < 2; ++i) {
      QVERIFY(scene.cameras[i].is_approximate());
      const FloorFit fit(scene.cameras[i].calibration, scene.cameras[i].size);
      const auto placed = [&](double x, double y) {
        return fit.floor_from_image(site.cameras[i].see({x, y}).value()).value();
      };
      COMPARE_NEAR(distance(placed(-3, 10), placed(3, 10)), 6, 0.6);
      COMPARE_NEAR(distance(placed(0, 7), placed(0, 13)), 6, 0.9);
    }
    VERIFY_SAYS(warnings_of_run(run(scene)), "its floor is approximate");
  }

  void the_command_reports_and_saves_and_a_plain_run_changes_nothing() {
    Scene scene = busy_square(14, 2).scene();
    scene.cameras[1].clock.offset_s = 2;
    const std::string file = *scratch_ / "site.floortrace";
    Project::create(file, scene);
    VERIFY_SAYS(floortrace({"run", file, "--projection", "homography"}).errors.c_str(), "--align");
    QCOMPARE(lag_s(Project(file).load_scene(), 0), 2);
    const Finished aligned = floortrace({"align", file});
    QCOMPARE(aligned.status, 0);
    VERIFY_SAYS((aligned.output + aligned.errors).c_str(), "than its clock says; that is now set");
    COMPARE_NEAR(lag_s(Project(file).load_scene(), 0), 0, 0.06);
  }
};

FLOORTRACE_SUITE("alignment/clocks", AlignmentTest);

}  // namespace
}  // namespace floortrace::testing

#include "clocks_test.moc"
