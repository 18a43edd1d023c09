#include "core/pipeline/split_screens.h"

#include <fmt/core.h>

#include "core/detection/environment.h"
#include "core/pipeline/intake.h"
#include "core/scene/parting.h"
#include "core/video/frame_reader.h"
#include "tests/support/clips.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

namespace floortrace::testing {
namespace {

cv::Mat picture_of(const Camera& camera) {
  return FrameReader::open(camera.footage, camera.size)->read(3);
}

class SplitScreensTest : public QObject {
  Q_OBJECT

  Scratch scratch_;

  std::vector<Pane> panes_after(const std::string& filters) {
    ffmpeg({"-i", share_folder() / "demo" / "vtest.avi", "-filter_complex", filters, "-frames:v",
            "3", "-preset", "veryfast", "-y", scratch_ / "made.mp4"});
    return panes_of({.footage = footage_of(scratch_ / "made.mp4")});
  }

 private Q_SLOTS:
  void each_view_becomes_a_camera_that_shows_only_it() {
    for (const std::string stack : {"hstack", "vstack"}) {
      const std::filesystem::path file = scratch_ / (stack + ".mp4");
      write_split_screen(file, stack);
      const Scene whole = scene_of_inputs({file}, {}, {}, {{"", grid_of_panes(1, 1)}});
      const Scene parted =
          project_for_inputs(scratch_ / (stack + ".floortrace"), {file}).load_scene();
      QCOMPARE(parted.cameras.size(), 2U);
      QCOMPARE(parted.cameras[1].name, stack + "-2");
      const cv::Rect second(stack == "hstack" ? 384 : 0, stack == "hstack" ? 0 : 288, 384, 288);
      QCOMPARE(cv::norm(picture_of(parted.cameras[1]), picture_of(whole.cameras.at(0))(second)),
               0.0);
    }
  }

  void one_file_of_pairs_serves_both_views() {
    write_split_screen(scratch_ / "yard.mp4", "vstack");
    std::string table = "image_x,image_y,floor_x,floor_y\n";
    for (const int view : {0, 1}) {
      const Pinhole lens{.place = {0, 20.0 * view}, .focal_px = 300, .size = {384, 288}};
      for (const PointPair& pair : lens.pairs(10).pairs)
        table += fmt::format("{},{},{},{}\n", pair.pixel.x, pair.pixel.y + 288 * view, pair.floor.x,
                             pair.floor.y);
    }
    scratch_.write("yard.pairs.csv", table);
    const Scene scene = scene_of_inputs({scratch_ / "yard.mp4"}, {}, {});
    QCOMPARE(scene.cameras.size(), 2U);
    for (const Camera& camera : scene.cameras)
      QVERIFY(FloorFit(camera.calibration, camera.size).misfit_in_clicks() < 0.1);
  }

  void a_recorders_screens_are_told_from_single_views() {
    QVERIFY(panes_after("scale=384:288,tile=2x2") == grid_of_panes(2, 2));
    QCOMPARE(panes_after("scale=320:240,tile=3x3").size(), 9U);
    QCOMPARE(panes_after("split[a][b];[b]scale=384:288,tile=1x2[c];[a][c]hstack").size(), 3U);
    QCOMPARE(panes_after("null").size(), 1U);
    QCOMPARE(panes_after("pad=1536:576:384:0").size(), 1U);
  }

  void two_stacked_wide_views_are_not_taken_for_a_half_width_picture() {
    QCOMPARE(panes_after("scale=640:360,tile=1x2,setsar=0").size(), 2U);
    QCOMPARE(footage_of(scratch_ / "made.mp4")->size.width, 640);
    QCOMPARE(panes_after("scale=320:360,tile=2x2,setsar=0").size(), 4U);
    QCOMPARE(footage_of(scratch_ / "made.mp4")->size.width, 1280);
  }

  void what_was_done_in_the_whole_picture_goes_with_its_view() {
    write_split_screen(scratch_ / "work.mp4", "vstack");
    Scene scene = scene_of_inputs({scratch_ / "work.mp4"}, {}, {}, {{"work", grid_of_panes(1, 1)}});
    Camera& whole = scene.cameras.front();
    whole.calibration.pairs = {{{10, 20}, {1, 2}, {"upper"}}, {{30, 300}, {3, 4}, {"lower"}}};
    whole.masks = {{{5, 290}, {50, 290}, {50, 350}}};
    whole.marks = {{.frame = 2, .people = {{10, 10, 20, 50}, {40, 400, 20, 50}}}};
    scene.gauges = {{.name = "gate",
                     .camera = whole.id,
                     .pixels = {{0, 400}, {100, 400}},
                     .tallies = {{whole.id}}}};
    scene.corrections = {{.fact = Fact::named, .a = {whole.id, 2, {40, 400, 20, 50}}}};

    const CameraId lower = part_camera(scene, whole.id, grid_of_panes(2, 1)).back();
    const Camera& camera = scene.camera(lower);
    QVERIFY(camera.calibration.pairs == std::vector<PointPair>({{{30, 12}, {3, 4}}}));
    QVERIFY(camera.masks.at(0).front() == Pixel({5, 2}) && scene.cameras.front().masks.empty());
    QVERIFY(camera.marks.at(0).people == std::vector<Box>({{40, 112, 20, 50}}));
    const Gauge& gate = scene.gauges.front();
    QVERIFY(gate.camera == lower && gate.pixels.front() == Pixel({0, 112}));
    QVERIFY(gate.tallies.front().camera == lower);
    QVERIFY(scene.corrections.front().a == Anchor({lower, 2, {40, 112, 20, 50}}));
  }

  void reading_the_inputs_again_keeps_the_users_parting() {
    const std::filesystem::path file = scratch_ / "again.floortrace";
    write_numbered_clip(scratch_ / "hall.mp4", 10);
    Scene scene = project_for_inputs(file, {scratch_ / "hall.mp4"}).load_scene();
    part_camera(scene, scene.cameras.front().id, grid_of_panes(1, 2));
    scene.cameras.erase(scene.cameras.begin());
    scene.cameras.front().name = "stairs";
    scene.cameras.front().calibration.pairs = {{{10, 20}, {1, 2}}};
    Project(file).save_scene(scene);

    const Scene again = project_for_inputs(file, {scratch_ / "hall.mp4"}).load_scene();
    QCOMPARE(again.cameras.size(), 1U);
    const Camera& camera = again.cameras.front();
    QVERIFY(camera.id == scene.cameras.front().id && camera.name == "stairs");
    QVERIFY(camera.footage->pane == grid_of_panes(1, 2).back());
    QCOMPARE(camera.calibration.pairs.size(), 1U);
  }
};

FLOORTRACE_SUITE("pipeline/split_screens", SplitScreensTest);

}  // namespace
}  // namespace floortrace::testing

#include "split_screens_test.moc"
