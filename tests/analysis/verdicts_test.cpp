#include "core/pipeline/review.h"
#include "core/pipeline/run.h"
#include "tests/support/scratch.h"
#include "tests/support/scripted.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

// Crossings that the user has rejected or added.
namespace floortrace::testing {
namespace {

LineCount first_line_of(const Result& result, const Scene& scene, const Choice& choice = {}) {
  return measure(excerpt_of(result, scene, choice)).lines.at(0);
}

class VerdictsTest : public QObject {
  Q_OBJECT

  // The first two cross side by side at 3.1 s, and the third comes back at 7.1 s.
  Site site_{
      .cameras = {Pinhole{}},
      .walks = {Walk{{{-4, 8}, {4, 8}}}, Walk{{{-4, 12}, {4, 12}}}, Walk{{{4, 10}, {-4, 10}}, 4}}};

  // The detector misses one of the walks, if it is given.
  Scene scene_of(std::optional<std::size_t> missed = {}, unsigned seed = 1) const {
    Site site = site_;
    site.seed = seed;
    site.is_hidden = [=](std::size_t, std::size_t walk, double) { return walk == missed; };
    Scene scene = site.scene();
    scene.gauges = {{"door", {{0, 13}, {0, 7}}}};
    return scene;
  }

  static double y_of(const Crossing& crossing, const Result& result) {
    return result.find(crossing.person)->path.front().point.y;
  }

  static Verdict rejection_at(double y, const Scene& scene) {
    const Result result = track(scene);
    return rejection_of(
        std::ranges::min(first_line_of(result, scene).crossings, {},
                         [&](const Crossing& each) { return std::abs(y_of(each, result) - y); }),
        result, scene);
  }

 private Q_SLOTS:
  void a_rejection_finds_the_same_person_in_a_run_on_other_boxes() {
    for (const double rejected_y : {8, 12}) {
      Scene scene = scene_of({}, 2);
      scene.gauges[0].verdicts = {rejection_at(rejected_y, scene_of())};
      const Result result = track(scene);
      const LineCount line = first_line_of(result, scene);
      QCOMPARE(both_ways(line), std::pair(1, 1));
      QCOMPARE(line.rejected, 1);
      COMPARE_NEAR(y_of(line.crossings.front(), result), 20 - rejected_y, 0.3);
    }
  }

  void a_rejection_takes_nobody_else_when_its_crossing_is_gone() {
    Scene scene = scene_of(0);
    scene.gauges[0].verdicts = {rejection_at(8, scene_of())};
    const LineCount line = first_line_of(track(scene), scene);
    QCOMPARE(both_ways(line), std::pair(1, 1));
    QCOMPARE(line.rejected, 0);
  }

  void an_added_crossing_counts_once_even_when_a_later_run_finds_it() {
    Scene scene = scene_of(0);
    const Result result = track(scene);
    scene.gauges[0].verdicts = {
        addition_at(scene.cameras[0], 33, true, "pram", first_line_of(result, scene).crossings)};
    const LineCount line = first_line_of(result, scene);
    QCOMPARE(both_ways(line), std::pair(2, 1));
    QCOMPARE(both_ways(line, "pram"), std::pair(1, 0));
    QCOMPARE(line.people(), 3);
    QCOMPARE(both_ways(first_line_of(result, scene, {.from_s = 5})), std::pair(0, 1));

    Scene better = scene_of();
    better.gauges = scene.gauges;
    const LineCount again = first_line_of(track(better), better);
    QCOMPARE(both_ways(again), std::pair(2, 1));
    QCOMPARE(std::ranges::count(again.crossings, Crossing::Status::added, &Crossing::status), 0);
  }

  void two_can_be_added_at_one_moment() {
    Scene scene = scene_of();
    const Result result = track(scene);
    for (int i = 0; i < 2; ++i)
      scene.gauges[0].verdicts.push_back(addition_at(scene.cameras[0], 70, false, "walker",
                                                     first_line_of(result, scene).crossings));
    QCOMPARE(both_ways(first_line_of(result, scene)), std::pair(2, 3));
  }

  void verdicts_outlast_a_save_a_run_and_a_new_clock() {
    const Scratch scratch;
    Scene scene = scene_of();
    scene.gauges[0].verdicts = {rejection_at(8, scene),
                                addition_at(scene.cameras[0], 110, false, "Rollstuhl ♿", {})};
    scene.gauges[0].tallies = {{scene.cameras[0].id, 0, 5, 1, 0}};
    Project::create(scratch / "hall.floortrace", scene);
    Project project(scratch / "hall.floortrace");
    QVERIFY(project.load_scene().gauges == scene.gauges);
    for (const double offset_s : {0, 100}) {
      scene.cameras[0].clock.offset_s = offset_s;
      project.save_scene(scene);
      run_project(project, quick_options(), {});
      const Review review(project);
      const LineCount line = first_line_of(review.revision().result, review.scene());
      QCOMPARE(both_ways(line), std::pair(1, 2));
      COMPARE_NEAR(line.crossings.back().time_s, offset_s + 11, 1e-6);
      // The audit is of the count as it was found.
      QCOMPARE(line.accuracy.value()[0].audited_automatic, 2);
      QCOMPARE(line.accuracy.value()[1].automatic, 1);
    }
  }

  void verdicts_go_with_a_line_that_is_nudged_or_turned_round_but_not_moved() {
    Scene scene = scene_of();
    const Result result = track(scene);
    scene.gauges[0].verdicts = {rejection_at(8, scene)};
    scene.put({"door", {{0.3, 13}, {0.3, 7}}});
    QCOMPARE(both_ways(first_line_of(result, scene)), std::pair(1, 1));
    scene.gauges[0].verdicts.push_back(addition_at(scene.cameras[0], 110, false, "walker", {}));
    scene.gauges[0].turn_round();
    QCOMPARE(both_ways(first_line_of(result, scene)), std::pair(2, 1));
    scene.put({"door", {{3, 7}, {3, 13}}});
    QVERIFY(!scene.gauges[0].is_checked());
  }

  void a_verdict_in_a_camera_that_is_gone_is_passed_over() {
    Scene scene = scene_of();
    scene.gauges[0].verdicts = {{.place = {CameraId{9}, 10}, .at_least = 1}};
    QCOMPARE(both_ways(first_line_of(track(scene), scene)), std::pair(2, 1));
  }
};

FLOORTRACE_SUITE("analysis/verdicts", VerdictsTest);

}  // namespace
}  // namespace floortrace::testing

#include "verdicts_test.moc"
