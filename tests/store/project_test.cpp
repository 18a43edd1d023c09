#include <algorithm>

#include "core/base/files.h"
#include "core/formats/inputs.h"
#include "core/pipeline/intake.h"
#include "core/pipeline/keys.h"
#include "core/pipeline/moved_footage.h"
#include "core/pipeline/run.h"
#include "tests/support/clips.h"
#include "tests/support/reviewing.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

namespace floortrace::testing {
namespace {

namespace fs = std::filesystem;

// Leaves the video such that only decoding it would notice: its fingerprint is kept.
Scene with_unreadable_frames(Scene scene) {
  Footage footage = *scene.cameras[0].footage;
  std::ranges::fill(footage.parts[0].stamps, -1);
  scene.cameras[0].footage = std::make_shared<const Footage>(std::move(footage));
  return scene;
}

class ProjectTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void all_of_a_scene_survives_saving() {
    const Scratch scratch;
    Site site = square_site(3, 1);
    site.has_embeddings = true;
    Scene scene = site.scene();
    write_numbered_clip(scratch / "clips/a.mp4", 30);
    add_inputs(scene, {scratch / "clips/a.mp4"});
    Camera& first = scene.cameras[0];
    first.name = "Robert'); DROP TABLE 门;--";
    first.clock.offset_s = -1.25;
    first.masks = {{{1, 2}, {30, 4}, {5, 60}}};
    first.calibration.pairs[2] = {{3, 4}, {5, 6}, {"", "stairs"}, false};
    first.calibration.outlines["stairs"] = first.masks[0];
    scene.area = {{0, 0}, {5'400'000.125, 0}, {1, 1}};
    scene.plan = Plan{"plan.png",
                      std::make_shared<const std::string>("\0bytes", 6),
                      {4, 3},
                      {.xx = 0.5, .ty = 7},
                      true};
    const Anchor anchor{first.id, 7, {1.5, 2, 3, 4}};
    scene.corrections = {
        {CorrectionId{1}, Fact::different_people, anchor, Anchor{CameraId{2}, 9, {}}},
        {CorrectionId{4}, Fact::box_here, anchor, {}}};
    Project::create(scratch / "site.floortrace", scene);

    const Scene loaded = Project(scratch / "site.floortrace").load_scene();
    QCOMPARE(scene_key(loaded), scene_key(scene));
    QCOMPARE(loaded.cameras[0].name, first.name);
    QCOMPARE(loaded.cameras[0].calibration, first.calibration);
    QCOMPARE(loaded.cameras[0].masks, first.masks);
    QCOMPARE(loaded.cameras[1].given->detections.value()[5].embedding->values(),
             scene.cameras[1].given->detections.value()[5].embedding->values());
    QCOMPARE(*loaded.cameras[2].footage, *scene.cameras[2].footage);
    QCOMPARE(loaded.corrections, scene.corrections);
    QCOMPARE(*loaded.plan.value().picture, *scene.plan->picture);
    QCOMPARE(loaded.plan.value().floor_from_plan, scene.plan->floor_from_plan);
    QCOMPARE(loaded.last_camera_id, 3);
  }

  void a_result_survives_saving_with_its_evidence() {
    const Scratch scratch;
    Site site = square_site(12, 1);
    site.miss_chance = 0.3;
    const Scene scene = site.scene();
    const Result result = track(scene);
    QVERIFY(!result.cuts.empty() && !result.passed_over.empty());
    Project::create(scratch / "site.floortrace", scene).save_result(result, "key");

    const Result loaded = Project(scratch / "site.floortrace").load_result().value();
    QCOMPARE(exported(scene, loaded), exported(scene, result));
    QCOMPARE(loaded.people.back().tracklets, result.people.back().tracklets);
    QCOMPARE(loaded.cuts.back().reason, result.cuts.back().reason);
    QCOMPARE(loaded.links.back().evidence.miss_m, result.links.back().evidence.miss_m);
    QCOMPARE(loaded.passed_over.size(), result.passed_over.size());
    QCOMPARE(loaded.tracklets[0].purity.size(), result.tracklets[0].purity.size());
  }

  void footage_is_found_after_moves() {
    const Scratch scratch;
    write_numbered_clip(scratch / "old/clips/a.mp4", 10);
    project_for_inputs(scratch / "old/site.floortrace", {scratch / "old/clips/a.mp4"});
    const auto path_in = [&](const char* project) {
      return Project(scratch / project).load_scene().cameras[0].footage->parts[0].path;
    };
    fs::copy(scratch / "old/site.floortrace", scratch / "alone.floortrace");
    QCOMPARE(path_in("alone.floortrace"), scratch / "old/clips/a.mp4");
    fs::rename(scratch / "old", scratch / "new");
    QCOMPARE(path_in("new/site.floortrace"), scratch / "new/clips/a.mp4");

    fs::rename(scratch / "new/clips/a.mp4", scratch / "new/clips/renamed.mp4");
    write_numbered_clip(scratch / "a.mp4", 11);
    const Scene lost = Project(scratch / "new/site.floortrace").load_scene();
    QVERIFY(missing_part(lost.cameras[0]) != nullptr);
    QCOMPARE(find_moved_footage(lost, scratch.path()).at(CameraId{1})->parts[0].path,
             scratch / "new/clips/renamed.mp4");
  }

  void what_is_no_sound_project_is_refused_and_left_alone() {
    const Scratch scratch;
    Project::create(scratch / "good.floortrace", crossing_site().scene());
    const std::string good = read_file(scratch / "good.floortrace");
    const auto refusal = [&](const std::string& content) {
      const fs::path file = scratch.write("bad.floortrace", content);
      const QString message = failure_of([&] { Project(file).load_scene(); });
      return read_file(file) == content ? message : "it was altered";
    };
    VERIFY_SAYS(refusal("a letter to a friend, long enough to be taken seriously by a database"),
                "bad.floortrace: is not a Floortrace project");
    VERIFY_SAYS(refusal(""), "is not a Floortrace project");
    VERIFY_SAYS(refusal(good.substr(0, good.size() / 2)), "bad.floortrace: is damaged");
    VERIFY_SAYS(refusal(std::string(good).replace(good.find("site 1 0"), 4, "SITE")),
                "bad.floortrace: is damaged");
    VERIFY_SAYS(refusal(std::string(good).replace(63, 1, "\x63")), "newer Floortrace");
    VERIFY_SAYS(failure_of([&] { Project::create(scratch / "good.floortrace", {}); }),
                "already exists");
  }

  void only_what_is_out_of_date_is_done_again() {
    const Scratch scratch;
    Scene scene;
    const Calibration calibration = write_demo_clip(scratch / "north.mp4", "north", 15);
    add_inputs(scene, {scratch / "north.mp4"});
    scene.cameras[0].calibration = calibration;
    Project project = Project::create(scratch / "site.floortrace", scene);
    const Options options{.projection = {ProjectionMethod::ppn_midpoint, 50}};
    const RunOutcome first = run_project(project, options, {});
    QVERIFY(first.trained_on && !first.result.people.empty());
    QVERIFY(run_project(project, options, {}).was_up_to_date);

    // From here on any decoding would fail. The project keeps an index until its footage changes.
    project.save_scene({});
    scene = with_unreadable_frames(scene);
    scene.cameras[0].calibration.pairs[0].floor.x += 0.5;
    project.save_scene(scene);
    const RunOutcome moved = run_project(project, options, {});
    QVERIFY(moved.trained_on && !moved.was_up_to_date);
    QCOMPARE(moved.detection_counts, first.detection_counts);

    scene.cameras[0].masks = {{{0, 0}, {288, 0}, {288, 260}, {0, 260}}};
    project.save_scene(scene);
    const RunOutcome masked = run_project(project, options, {});
    QVERIFY(!masked.trained_on && masked.result.people.empty());
    QCOMPARE(masked.result.warnings.size(), 0U);
    const RunOutcome detected =
        run_project(project, {.detect = {.size_px = 128}, .projection = options.projection}, {});
    VERIFY_SAYS(detected.result.warnings.at(0).text().c_str(), "is damaged");
  }

  void a_stopped_run_resumes_to_the_same_result_on_any_number_of_threads() {
    const Scratch scratch;
    write_demo_clip(scratch / "north.mp4", "north", 215);
    const Options options{.detect = {.size_px = 160}, .embed = {.interval_s = 10}};
    Project whole = project_for_inputs(scratch / "whole.floortrace", {scratch / "north.mp4"});
    const RunOutcome expected = run_project(whole, options, {.threads = 2});
    QVERIFY(!expected.result.people.empty());

    Project stopped = project_for_inputs(scratch / "stopped.floortrace", {scratch / "north.mp4"});
    std::atomic<bool> stop = false;
    const Monitor monitor{.on_progress =
                              [&](const Progress& progress) {
                                stop = progress.stage == Stage::detect && progress.fraction > 0.96;
                              },
                          .should_stop = [&] { return stop.load(); }};
    QVERIFY_THROWS_EXCEPTION(Cancelled, run_project(stopped, options, {.threads = 3}, monitor));
    QVERIFY(!stopped.load_result());
    const RunOutcome resumed = run_project(stopped, options, {.threads = 1});
    QCOMPARE(exported(resumed.scene, resumed.result), exported(expected.scene, expected.result));
  }

  void every_option_round_trips_and_is_documented() {
    const QString docs = QString::fromStdString(read_file("docs/options.md"));
    for (const OptionSpec& spec : option_specs()) {
      VERIFY_SAYS(docs, QString::fromStdString("| `" + std::string(spec.key) + "` | " +
                                               spec.text({}) + " | "));
      Options options;
      set_option(options, spec.key, spec.text({}));
      QVERIFY(settings_from(options).empty());
    }
    const Settings settings{{"cleave.enabled", "false"},
                            {"link.max_gap_s", "12.5"},
                            {"projection.method", "homography"}};
    QCOMPARE(options_from(settings).link.max_gap_s, 12.5);
    QCOMPARE(settings_from(options_from(settings)), settings);
  }
};

FLOORTRACE_SUITE("store/project", ProjectTest);

}  // namespace
}  // namespace floortrace::testing

#include "project_test.moc"
