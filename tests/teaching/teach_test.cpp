#include "core/teaching/teach.h"

#include "core/base/files.h"
#include "core/detection/openvino_engine.h"
#include "core/detection/shards.h"
#include "core/formats/marks.h"
#include "core/pipeline/intake.h"
#include "core/pipeline/run.h"
#include "core/projection/feet.h"
#include "core/store/check.h"
#include "core/store/rescue.h"
#include "core/teaching/examples.h"
#include "core/teaching/judging.h"
#include "core/teaching/suggestions.h"
#include "core/video/frame_reader.h"
#include "tests/support/ceiling.h"
#include "tests/support/clips.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"

namespace floortrace::testing {
namespace {

constexpr CameraId kCamera{1};
constexpr int kFewSteps = 200;

class TeachingTest : public QObject {
  Q_OBJECT

  Scratch scratch_;
  const Options without_looks_{.embed = {.enabled = false}};
  const Environment on_cpu_{.device = Device::cpu};
  const StockSearch stock_{{}, on_cpu_, {}};
  Scene marked_;
  Scene taught_;

  std::string project_of(const Scene& scene, const std::string& name) {
    return Project::create(scratch_ / (name + ".floortrace"), scene).file();
  }
  Result run(const std::string& file) {
    Project project(file);
    return run_project(project, without_looks_, on_cpu_).result;
  }
  cv::Mat picture_at(int frame) {
    return FrameReader::open(marked_.cameras[0].footage, kCeilingView)->read(frame);
  }

 private Q_SLOTS:
  void initTestCase() {
    write_ceiling_clip(scratch_ / "door.mp4");
    marked_ =
        project_for_inputs(scratch_ / "door.floortrace", {scratch_ / "door.mp4"}).load_scene();
    for (const int frame : {56, 88, 116, 148})
      put_marks(marked_.cameras[0].marks, ceiling_marks(frame));
    taught_ = marked_;
    const TeachingOutcome outcome = teach(marked_, kCamera, stock_, {.steps = kFewSteps});
    QVERIFY2(outcome.taught != nullptr, outcome.report().c_str());
    taught_.cameras[0].taught = outcome.taught;
  }

  void a_taught_camera_counts_people_whom_the_stock_detector_misses() {
    const TaughtDetector& taught = *taught_.cameras[0].taught;
    QVERIFY(taught.is_from_above && taught.before.found == 0 && taught.after.missed == 0);
    const Result blind = run(project_of(marked_, "blind"));
    QVERIFY(blind.people.empty() && blind.warnings.at(0).remedy == Warning::Remedy::teach);

    const Result result = run(project_of(taught_, "seeing"));
    QCOMPARE(std::ssize(result.people), kCeilingWalkers);
    QVERIFY(result.warnings.empty());
    // The last walker is in no marked frame.
    const Box truth = ceiling_marks(260).people.at(0);
    QVERIFY(overlap(result.people.back().tracks[0].box_at(260)->box, truth) > 0.6);
  }

  void an_untrained_network_does_not_win() {
    const TeachingOutcome outcome = teach(marked_, kCamera, stock_, {.steps = 1});
    QVERIFY(outcome.taught == nullptr);
    VERIFY_SAYS(outcome.report().c_str(), "no clear gain");
    // One more of six is chance; thirty more of sixty is not.
    QVERIFY(!wins_clearly({6, 0, 0}, {5, 1, 0}) && wins_clearly({55, 5, 3}, {25, 35, 3}));
  }

  void a_second_round_goes_on_from_the_first_and_is_repeatable() {
    Scene more = taught_;
    put_marks(more.cameras[0].marks, ceiling_marks(206));
    // Far too few steps to learn from nothing.
    const TeachingOutcome second = teach(more, kCamera, stock_, {.steps = 4});
    QVERIFY2(second.taught != nullptr, second.report().c_str());
    QCOMPARE(second.before.found, std::ssize(ceiling_marks(206).people));
    QCOMPARE(teach(more, kCamera, stock_, {.steps = 4}).taught->fingerprint,
             second.taught->fingerprint);
  }

  void training_reports_each_step_and_can_be_cancelled() {
    int steps = 0;
    const TeachOptions options{.on_step = [&](int, int, double) { ++steps; }};
    QVERIFY_THROWS_EXCEPTION(Cancelled, teach(marked_, kCamera, stock_, options,
                                              {.should_stop = [&] { return steps == 3; }}));
    QCOMPARE(steps, 3);
  }

  void kinds_of_people_that_were_not_marked_are_still_found() {
    write_demo_clip(scratch_ / "south.mp4", "south", 40);
    Scene square =
        project_for_inputs(scratch_ / "south.floortrace", {scratch_ / "south.mp4"}).load_scene();
    const std::size_t untaught = run(scratch_ / "south.floortrace").people.size();
    TaughtDetector of_blobs = *taught_.cameras[0].taught;
    of_blobs.size = square.cameras[0].size;
    square.cameras[0].taught = std::make_shared<const TaughtDetector>(of_blobs);
    QVERIFY(untaught > 0 && run(project_of(square, "square")).people.size() >= untaught);
  }

  void libtorch_and_openvino_find_the_same_boxes() {
    StockSearch by_torch = stock_;
    by_torch.hardware.torch_device = resolve_device(Device::automatic);
    const Detection one = Spotter(taught_.cameras[0], stock_, {}).find_in(picture_at(260)).at(0);
    const Detection other =
        Spotter(taught_.cameras[0], by_torch, {}).find_in(picture_at(260)).at(0);
    QVERIFY(overlap(one.box, other.box) > 0.9);
    COMPARE_NEAR(one.score, other.score, 0.05);
  }

  void what_was_taught_serves_another_project_and_its_shards() {
    const std::string file = scratch_ / "door.taught";
    QCOMPARE(floortrace({"export", project_of(taught_, "march"), "taught", file}).status, 0);
    Scene bare = marked_;
    bare.cameras[0].marks.clear();
    const std::string april = project_of(bare, "april");
    const std::string untaught_shard = shards_of(Project(april), {}, on_cpu_).at(0).name;
    QCOMPARE(floortrace({"import", april, "taught", file}).status, 0);
    const std::string shard = shards_of(Project(april), {}, on_cpu_).at(0).name;
    QVERIFY(shard != untaught_shard);
    QCOMPARE(floortrace({"detect", april, shard, "-o", scratch_ / "shard"}).status, 0);
    QCOMPARE(floortrace({"merge", april, scratch_ / "shard"}).status, 0);
    VERIFY_SAYS(floortrace({"run", april}).output.c_str(), "8 people");

    QCOMPARE(floortrace({"learn", april, "--forget"}).status, 0);
    QVERIFY(run(april).people.empty());
    scratch_.write("door.taught", read_file(file).substr(0, 5000));
    VERIFY_SAYS(floortrace({"import", april, "taught", file}).errors.c_str(),
                "door.taught: is damaged");
  }

  void the_command_teaches_a_project_that_has_not_been_run() {
    const std::string file = scratch_ / "door.floortrace";
    VERIFY_SAYS(floortrace({"learn", file}).errors.c_str(), "door.floortrace: has no marks");
    QCOMPARE(floortrace({"import", file, "marks",
                         scratch_.write("any.txt", marks_text(marked_.cameras[0]))})
                 .status,
             0);
    VERIFY_SAYS(floortrace({"learn", file, "--steps", "120"}).output.c_str(), "Kept door");
    const std::string first = Project(file).load_scene().cameras[0].taught->fingerprint;
    VERIFY_SAYS(floortrace({"learn", file, "--steps", "1"}).output.c_str(), "Not kept");
    // Neither a failure nor a repeated `track` loses anything.
    const Camera after = project_for_inputs(file, {scratch_ / "door.mp4"}).load_scene().cameras[0];
    QCOMPARE(after.taught->fingerprint, first);
    QCOMPARE(after.marks.size(), marked_.cameras[0].marks.size());
  }

  void partial_marks_make_nobody_background() {
    Scene scene = marked_;
    Camera& camera = scene.cameras[0];
    camera.marks.clear();
    const Box drawn = ceiling_marks(56).people.at(0);
    scene.corrections = {{CorrectionId{1}, Fact::box_here, {kCamera, 56, drawn}}};
    const std::vector<MarkedPicture> pictures = marked_pictures(camera, scene.corrections, {});
    QVERIFY(pictures.size() == 1 && !pictures[0].marks.is_complete);
    const SearchPlan plan({.top_px = 44, .least_px = 30, .most_px = 80}, kCeilingView,
                          {.person_px = 56});
    Examples examples(camera, plan, true, 1);
    examples.add(pictures[0], 1);
    const ConvBatch batch = examples.next_batch();
    const std::size_t side = batch.side_px / kCellPx;
    const std::size_t cells = side * side;
    int taught_cells = 0;
    for (std::size_t crop = 0; crop < batch.targets.size(); crop += kTargetPlanes * cells) {
      for (std::size_t cell = crop; cell < crop + cells; ++cell) {
        if (batch.targets[cell + kCentreWeight * cells] == 0) continue;
        ++taught_cells;
        QVERIFY(batch.targets[cell + kCentre * cells] >= 0.3F);
      }
    }
    QVERIFY(taught_cells > 0);
  }

  void suggested_frames_show_people_and_keep_away_from_marked_ones() {
    const std::vector<MarkedFrame> frames = suggest_frames(taught_.cameras[0], 3, stock_);
    QCOMPARE(frames.size(), 3U);
    for (const MarkedFrame& each : frames) {
      QVERIFY(!each.is_complete);
      for (const MarkedFrame& marked : marked_.cameras[0].marks)
        QVERIFY(std::abs(each.frame - marked.frame) > 10);
    }
    Camera bare = marked_.cameras[0];
    bare.marks.clear();
    for (const MarkedFrame& each : suggest_frames(bare, 4, stock_))
      QVERIFY(!ceiling_marks(each.frame).people.empty());
  }

  void marks_come_back_from_their_file_as_they_were() {
    Camera camera = marked_.cameras[0];
    camera.marks = {{.frame = 0, .is_complete = true},
                    {.frame = 4, .people = {{10, 20, 30, 40}}},
                    {9, {{1.5, 2, 30, 40}, {50, 60, 20, 25}}, {{100, 100, 20, 20}}, true}};
    Camera other = camera;
    other.marks = {{.frame = 4, .is_complete = true}};
    import_marks(other, scratch_.write("marks.txt", marks_text(camera)));
    QVERIFY(other.marks == camera.marks);
  }

  void bad_input_is_named_and_changes_nothing() {
    Camera camera = marked_.cameras[0];
    const auto importing = [&](std::string_view rows) {
      return failure_of([&] { import_marks(camera, scratch_.write("bad.txt", rows)); });
    };
    VERIFY_SAYS(importing("1,-1,10,10,30,30,1\n2,-1,900,10,30,30,1\n"),
                "bad.txt: frame 2 has a box at 900, 10");
    VERIFY_SAYS(importing("999,-1,10,10,30,30,1\n"), "the camera has frames 1 to 300");
    VERIFY_SAYS(importing(""), "bad.txt");
    QVERIFY(camera.marks == marked_.cameras[0].marks);

    Scene scene = marked_;
    const auto teaching = [&] { return failure_of([&] { teach(scene, kCamera, stock_, {}); }); };
    scene.cameras[0].marks.resize(1);
    VERIFY_SAYS(teaching(), "at least two frames");
    scene.cameras[0].footage = nullptr;
    VERIFY_SAYS(teaching(), "camera door has no footage");
    VERIFY_SAYS(failure_of([&] { feature_layers_of(choose_model(on_cpu_, "embedder", "")); }),
                ".onnx: cannot be taught");
    StockSearch other = stock_;
    other.model.source = "other weights";
    VERIFY_SAYS(failure_of([&] { other.options_for(taught_.cameras[0]); }),
                "taught on another detector");
  }

  void a_damaged_mark_is_named_and_the_others_are_rescued() {
    const std::string file = project_of(marked_, "damaged");
    std::string bytes = read_file(file);
    bytes.at(bytes.find(pack(marked_.cameras[0].marks[1].people)) + 30) ^= 1;
    write_file(file, bytes);
    VERIFY_SAYS(check_project(file).own_work.at(0).c_str(), "the marks of frame 89 of camera door");
    rescue_project(file, scratch_ / "rescued.floortrace");
    QCOMPARE(Project(scratch_ / "rescued.floortrace").load_scene().cameras[0].marks.size(), 3U);
  }

  void people_seen_from_above_stand_under_the_middle_of_their_box() {
    Calibration calibration{.size = kCeilingView};
    for (const Pixel pixel : {Pixel{10, 10}, Pixel{210, 10}, Pixel{210, 150}, Pixel{10, 150}})
      calibration.pairs.push_back({pixel, {pixel.x / 50, -pixel.y / 50}});
    const Projection projection(calibration, kCeilingView, {});
    const FootLocator feet(projection, {}, {.is_from_above = true});
    const FloorPoint point = feet.locate({.box = Box::around({112, 80}, 44, 44)}).value().point;
    COMPARE_NEAR(distance(point, {112.0 / 50, -80.0 / 50}), 0, 0.03);
  }
};

FLOORTRACE_SUITE("teaching/teach", TeachingTest);

}  // namespace
}  // namespace floortrace::testing

#include "teach_test.moc"
