#include <random>

#include <opencv2/imgproc.hpp>

#include "core/analysis/excerpt.h"
#include "core/detection/shift_search.h"
#include "core/projection/diagnosis.h"
#include "core/scene/turning.h"
#include "core/video/video_writer.h"
#include "tests/support/clips.h"
#include "tests/support/reviewing.h"
#include "tests/support/site_suite.h"
#include "tests/support/suites.h"

// A floor position is right, or there is none.
namespace floortrace::testing {
namespace {

class TrueMetresTest : public SiteSuite {
  Q_OBJECT

  static constexpr int kFrames = 200;

  static Site walkers_in_view(const Pinhole& camera = {}) {
    Site site{.cameras = {camera}, .duration_s = kFrames / 10.0};
    for (int i = 0; i < 6; ++i)
      site.walks.push_back(
          {.corners = {{-4, 7.0 + 1.5 * i}, {4, 7.0 + 1.5 * i}}, .start_s = 2.5 * i});
    return site;
  }

  static Options without_looks() {
    Options options = quick_options();
    options.embed.enabled = false;
    return options;
  }

  // A textured wall with a burnt-in name and clock. During `away` the camera shows another wall.
  std::shared_ptr<const Footage> film_of_wall(
      FrameSpan away, const std::function<void(cv::Mat&)>& instead = {}) const {
    std::array<cv::Mat, 2> walls;
    for (int i = 0; i < 2; ++i) {
      cv::Mat coarse(45, 80, CV_8UC3);
      cv::RNG(i + 1).fill(coarse, cv::RNG::UNIFORM, 60, 200);
      cv::resize(coarse, walls.at(i), {}, 4, 4, cv::INTER_CUBIC);
      for (const cv::Point place : {cv::Point(4, 16), cv::Point(190, 174)})
        cv::putText(walls.at(i), "2026-03-01 09:00", place, cv::FONT_HERSHEY_PLAIN, 0.8,
                    cv::Scalar::all(255));
    }
    if (instead) instead(walls[1] = walls[0].clone());
    VideoWriter writer(*scratch_ / "wall.mp4", {320, 180}, 10);
    for (int frame = 0; frame < kFrames; ++frame) writer.write(walls.at(away.holds(frame) ? 1 : 0));
    writer.finish();
    return footage_of(*scratch_ / "wall.mp4");
  }

 private Q_SLOTS:
  void wrong_pairs_are_left_out_however_they_are_wrong() {
    const Pinhole camera;
    std::mt19937 chance(1);
    for (unsigned trial = 0; trial < 24; ++trial) {
      const Calibration sound = camera.pairs(14, 1, trial);
      QCOMPARE(without_wrong_pairs(sound), sound);

      std::vector<int> places(sound.pairs.size());
      std::iota(places.begin(), places.end(), 0);
      std::ranges::shuffle(places, chance);
      Calibration spoilt = sound;
      std::vector<PointPair>& pairs = spoilt.pairs;
      if (trial % 2 == 0) std::swap(pairs[places[2]].floor, pairs[places[3]].floor);
      for (unsigned i = 0; i < std::max(trial % 2, trial % 3); ++i) pairs[places[i]].floor.x += 4;
      const Projection projection(spoilt, camera.size, {ProjectionMethod::fit});
      for (const FloorPoint point : {FloorPoint{-2, 8}, FloorPoint{2, 10}, FloorPoint{0, 13}})
        COMPARE_NEAR(
            distance(projection.floor_from_image(camera.see(point).value()).value(), point), 0,
            0.15);
    }
  }

  void a_run_names_the_pairs_that_it_leaves_out() {
    const Site site = walkers_in_view();
    Scene scene = site.scene();
    std::vector<PointPair>& pairs =
        (scene.cameras[0].calibration = site.cameras[0].pairs(14, 1)).pairs;
    std::swap(pairs[0].floor, pairs[7].floor);
    const RunOutcome outcome = run(scene);
    VERIFY_SAYS(warnings_of_run(outcome),
                "pairs 1 and 8 have changed places, so both are left out");
    COMPARE_NEAR(quantile(misses_m(site, outcome.result), 0.9), 0, 0.2);
  }

  void pairs_that_make_giants_give_no_positions() {
    Scene scene = walkers_in_view().scene();
    for (PointPair& pair : scene.cameras[0].calibration.pairs)
      pair.floor = {pair.floor.x / 0.3048, pair.floor.y / 0.3048};
    scene.area = {{-20, 0}, {20, 0}, {20, 60}, {-20, 60}};
    const RunOutcome outcome = run(scene);
    VERIFY_SAYS(warnings_of_run(outcome), "floor_x (ft)");
    VERIFY_SAYS(outcome.json().c_str(), "\"on_floor\": false");
    QCOMPARE(count_people(outcome.result, scene), 6U);
    for (const Person& person : outcome.result.people) QVERIFY(person.path.empty());
  }

  void only_pairs_from_a_file_are_said_to_be_of_a_smaller_picture() {
    Scene scene = walkers_in_view().scene();
    Camera& camera = scene.cameras[0];
    for (PointPair& pair : camera.calibration.pairs)
      pair.pixel = {pair.pixel.x / 2, pair.pixel.y / 2};
    const QString if_clicked = warnings_of_run(run(scene));
    VERIFY_SAYS(if_clicked, "its pairs keep to the top left");
    QVERIFY(!if_clicked.contains("smaller") && !if_clicked.contains("frame rate"));
    camera.as_read.pairs = camera.calibration.pairs;
    VERIFY_SAYS(warnings_of_run(run(scene)), "clicked on a smaller size");
  }

  void the_frames_of_another_view_are_found_data() {
    QTest::addColumn<int>("first");
    QTest::addColumn<int>("end");
    QTest::addColumn<int>("clicked_on");
    QTest::newRow("for good") << 83 << kFrames << 0;
    QTest::newRow("at the very end") << kFrames - 4 << kFrames << 0;
    QTest::newRow("for a while") << 57 << 131 << 0;
    QTest::newRow("before the pairs' frame") << 0 << 44 << 120;
  }

  void the_frames_of_another_view_are_found() {
    QFETCH(const int, first);
    QFETCH(const int, end);
    QFETCH(const int, clicked_on);
    Camera camera = walkers_in_view().scene().cameras[0];
    camera.clock.frame_count = kFrames;
    camera.footage = film_of_wall({first, end});
    camera.calibration.frame = clicked_on;
    const ShiftSearch found = find_view_shifts(camera);
    QVERIFY(found.shifts.empty());
    QCOMPARE(found.lost, (std::vector<FrameSpan>{{first, end}}));
  }

  void a_change_of_light_or_a_crowd_loses_no_view() {
    Camera camera = walkers_in_view().scene().cameras[0];
    camera.clock.frame_count = kFrames;
    const auto darken = [](cv::Mat& wall) { wall *= 0.25; };
    const auto cover = [](cv::Mat& wall) {
      cv::flip(wall.rowRange(60, 180).clone(), wall.rowRange(60, 180), -1);
    };
    for (const auto& change : std::vector<std::function<void(cv::Mat&)>>{darken, cover}) {
      camera.footage = film_of_wall({83, kFrames}, change);
      QVERIFY(find_view_shifts(camera).lost.empty());
    }
  }

  void a_crowd_on_a_plain_floor_loses_no_view() {
    Camera camera = walkers_in_view().scene().cameras[0];
    camera.clock.frame_count = kFrames;
    VideoWriter writer(*scratch_ / "floor.mp4", {320, 180}, 10);
    for (int frame = 0; frame < kFrames; ++frame) {
      cv::Mat floor(180, 320, CV_8UC3, cv::Scalar::all(220));
      cv::RNG chance(1);
      for (int i = 0; i < 60; ++i) {
        const int x = (chance.uniform(0, 320) + frame * chance.uniform(1, 5)) % 320;
        const int y = (chance.uniform(0, 180) + frame * chance.uniform(0, 3)) % 180;
        cv::rectangle(floor, cv::Rect(i % 2 == 0 ? x : 320 - x, y, 5, 14), 0, cv::FILLED);
      }
      writer.write(floor);
    }
    writer.finish();
    camera.footage = footage_of(*scratch_ / "floor.mp4");
    QVERIFY(find_view_shifts(camera).lost.empty());
  }

  void a_camera_that_is_turned_away_gives_boxes_but_no_positions() {
    const Site site = walkers_in_view();
    Scene scene = site.scene();
    scene.cameras[0].clock.frame_count = kFrames;
    scene.cameras[0].footage = film_of_wall({100, kFrames});
    scene.area = {{-20, 0}, {20, 0}, {20, 60}, {-20, 60}};
    const RunOutcome outcome = run(scene, without_looks());
    VERIFY_SAYS(warnings_of_run(outcome), "no floor positions for 10.0 s in all, first at 10.0 s");
    QCOMPARE(count_people(outcome.result, scene), 6U);

    Review review{Project(*scratch_ / "run.floortrace")};
    review.adopt(review.editor().draw({CameraId{1}, 150, site.cameras[0].box_of({0, 6})}, {}));
    int last_tick = 0;
    for (const Person& person : review.revision().result.people) {
      if (!person.path.empty()) last_tick = std::max(last_tick, person.path.back().tick);
    }
    QCOMPARE(last_tick, 99);
  }

  void a_drawn_box_is_placed_as_a_detected_one_data() {
    QTest::addColumn<QString>("method");
    QTest::addColumn<int>("quarter_turns");
    QTest::newRow("fit") << "fit" << 0;
    QTest::newRow("on its side") << "fit" << 1;
    QTest::newRow("a network that is far from the fit") << "ppn-midpoint" << 0;
  }

  void a_drawn_box_is_placed_as_a_detected_one() {
    QFETCH(const QString, method);
    QFETCH(const int, quarter_turns);
    Site site = walkers_in_view({.focal_px = 600, .barrel = -0.12});
    site.box_noise = 0;
    Scene scene = site.scene();
    scene.cameras[0].calibration = site.cameras[0].pairs_on(rolling_ground, 20);
    scene.cameras[0] = turned(scene.cameras[0], quarter_turns);
    Options options;
    set_option(options, "projection.method", method.toStdString());
    options.projection.steps = 60;
    run(scene, options);
    Review review(Project(*scratch_ / "run.floortrace").load_result().value(), scene, options);

    // The first walker's first box, drawn again when they have long gone.
    const Tracklet first = review.revision().result.tracklets.front();
    review.adopt(review.editor().draw({CameraId{1}, 190, first.detections.front().box}, {}));
    const Tracklet& drawn = review.revision().result.tracklets.back();
    QVERIFY(drawn.detections.front().is_drawn);
    COMPARE_NEAR(distance(drawn.feet.get().at(0).estimate.point, first.feet.front().estimate.point),
                 0, 0.03);
  }
};

FLOORTRACE_SUITE("projection/true_metres", TrueMetresTest);

}  // namespace
}  // namespace floortrace::testing

#include "true_metres_test.moc"
