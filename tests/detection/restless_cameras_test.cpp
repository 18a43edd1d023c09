#include <opencv2/imgcodecs.hpp>
#include <opencv2/imgproc.hpp>

#include "core/analysis/measures.h"
#include "core/detection/movement.h"
#include "core/detection/shift_search.h"
#include "core/projection/ground.h"
#include "core/tracking/tracker.h"
#include "tests/support/clips.h"
#include "tests/support/site_suite.h"
#include "tests/support/suites.h"

// Fixed cameras that sway, or are steered to other views.
namespace floortrace::testing {
namespace {

constexpr PictureSize kRestlessSize{480, 270};
constexpr int kRestlessFrames = 160;

// The map from the calibrated view to each frame.
using Moves = std::function<Affine(int frame)>;

Moves sway_of(double px, double roll = 0) {
  return [=](int frame) {
    const double angle = roll * std::sin(0.3 * frame);
    return Affine{std::cos(angle), -std::sin(angle), 0.6 * px * std::sin(0.37 * frame),
                  std::sin(angle), std::cos(angle),  px * std::sin(0.45 * frame)};
  };
}

Moves trips_of(const std::vector<FrameSpan>& trips, double zoom, int turning_frames) {
  return [=](int frame) {
    double share = 0;
    for (const FrameSpan trip : trips)
      share += std::clamp(1.0 * std::min(frame - trip.first, trip.end - frame) / turning_frames,
                          0.0, 1.0);
    const double scale = std::lerp(1, zoom, share);
    return Affine{scale, 0, (1 - scale) * 330, 0, scale, (1 - scale) * 110};
  };
}

cv::Mat yard() {
  cv::Mat picture(kRestlessSize.height, kRestlessSize.width, CV_8UC3, cv::Scalar::all(128));
  cv::RNG chance(1);
  for (int i = 0; i < 700; ++i)
    cv::rectangle(picture,
                  cv::Rect(chance.uniform(-10, picture.cols), chance.uniform(-10, picture.rows),
                           chance.uniform(5, 30), chance.uniform(5, 30)),
                  cv::Scalar::all(chance.uniform(70, 220)), cv::FILLED);
  cv::GaussianBlur(picture, picture, {}, 0.8);
  return picture;
}

// With a burnt-in clock.
cv::Mat filmed(const cv::Mat& view, const Affine& map, int frame) {
  cv::Mat picture;
  cv::warpAffine(view, picture, cv::Matx23d(map.xx, map.xy, map.tx, map.yx, map.yy, map.ty),
                 view.size(), cv::INTER_LINEAR, cv::BORDER_REPLICATE);
  cv::putText(picture, "Gate 2026-03-01 09:00:" + std::to_string(10 + frame / 10), {4, 16},
              cv::FONT_HERSHEY_PLAIN, 1, cv::Scalar::all(255));
  return picture;
}

class RestlessCamerasTest : public SiteSuite {
  Q_OBJECT

  const Site site_{.cameras = {{.focal_px = 340, .size = kRestlessSize}},
                   .walks = {{{{-5, 8}, {5, 8}}, 0, 0.7},
                             {{{5, 10}, {-5, 10}}, 0, 0.7},
                             {{{-6, 13}, {6, 13}}, 0, 0.8},
                             {{{-5, 6}, {-5, 16}}, 0, 0.65}},
                   .duration_s = kRestlessFrames / 10.0};

  Scene scene_with(const Moves& moves) const {
    const cv::Mat view = yard();
    // Any picture of a folder can be compared, as the keyframes of a camera's video can.
    std::filesystem::create_directories(*scratch_ / "yard");
    for (int frame = 0; frame < kRestlessFrames; ++frame)
      cv::imwrite(*scratch_ / "yard" / (std::to_string(1000 + frame) + ".jpg"),
                  filmed(view, moves(frame), frame));
    Scene scene = site_.scene();
    Camera& camera = scene.cameras[0];
    camera.clock.frame_count = kRestlessFrames;
    camera.footage = footage_of(*scratch_ / "yard");
    change_boxes(camera, [&](Detection& each) {
      each.box = moves(each.frame)(each.box);
      return each.frame < kRestlessFrames && !cut_sides(each.box, kRestlessSize).any();
    });
    return scene;
  }

  RunOutcome run_by_motion(const Scene& scene) const {
    Options options = quick_options();
    options.embed.enabled = false;
    return run(scene, options);
  }

  // The most that any frame is misplaced by; infinite unless just those of other views are lost.
  static double worst_px(const ShiftSearch& found, const Camera& camera, const Moves& moves) {
    const CameraMotion motion = motion_of(found.shifts, kRestlessFrames);
    const ViewHistory history(camera, motion, found.lost);
    const int home = camera.calibration.frame;
    double worst = 0;
    for (int frame = 0; frame < kRestlessFrames; ++frame) {
      const Affine truth = moves(home) * moves(frame).inverse();
      const double beyond = share_apart(truth, {}, kRestlessSize) - kOtherViewShare;
      if (std::abs(beyond) > 0.01 && history.calibrated_from(frame).has_value() == (beyond > 0))
        return INFINITY;
      worst =
          std::max(worst, share_apart(motion_between(motion, frame, home), truth, kRestlessSize));
    }
    return worst * kRestlessSize.width;
  }

 private Q_SLOTS:
  void sway_and_roll_are_followed_to_a_pixel() {
    for (const Moves& moves : {sway_of(2), sway_of(25), sway_of(4, 0.015)}) {
      Camera camera = scene_with(moves).cameras[0];
      camera.calibration.frame = 53;
      const double error_px = worst_px(find_view_shifts(camera), camera, moves);
      COMPARE_NEAR(error_px, 0, 1.3);
    }
  }

  void each_trip_is_followed_whether_it_is_a_turn_or_a_cut() {
    for (const int turning_frames : {1, 6}) {
      const Moves moves = trips_of({{20, 60}, {85, 135}}, 1.8, turning_frames);
      const Camera camera = scene_with(moves).cameras[0];
      const double error_px = worst_px(find_view_shifts(camera), camera, moves);
      COMPARE_NEAR(error_px, 0, 2);
    }
  }

  void a_trip_between_two_compared_frames_is_found_by_the_search_for_people() {
    const Moves moves = trips_of({{149, 158}}, 1.5, 2);
    const Camera camera = scene_with(moves).cameras[0];
    const cv::Mat view = yard();
    MovementFinder finder(kRestlessSize, 1, 10);
    std::vector<SearchedFrame> searches;
    searches.reserve(kRestlessFrames);
    for (int frame = 0; frame < kRestlessFrames; ++frame)
      searches.push_back(
          {frame, {}, finder.next(Frame(filmed(view, moves(frame), frame))).view_step});
    const double error_px = worst_px(find_view_shifts(camera, searches), camera, moves);
    COMPARE_NEAR(error_px, 0, 2);
  }

  void a_crowd_noise_flicker_and_a_clock_are_no_unrest() {
    MovementFinder finder(kRestlessSize, 1, 10);
    const cv::Mat view = yard();
    for (int frame = 0; frame < 60; ++frame) {
      cv::Mat picture = filmed(view, {}, frame) * (1 + 0.1 * std::sin(frame));
      cv::RNG chance(2);
      for (int i = 0; i < 90; ++i)
        cv::rectangle(
            picture,
            cv::Rect((chance.uniform(0, 480) + 2 * frame) % 480, chance.uniform(20, 240), 14, 36),
            cv::Scalar::all(i % 2 * 250), cv::FILLED);
      cv::Mat noise(picture.size(), CV_16SC3);
      cv::RNG(frame + 1).fill(noise, cv::RNG::NORMAL, 0, 6);
      cv::add(picture, noise, picture, cv::noArray(), CV_8U);
      QVERIFY(!finder.next(Frame(picture)).view_step);
    }
  }

  void in_a_swaying_view_only_the_walker_moves() {
    MovementFinder finder(kRestlessSize, 1, 10);
    const Moves moves = sway_of(8);
    for (int frame = 0; frame < 50; ++frame) {
      const Box walker{60.0 + 6 * frame, 100, 20, 60};
      cv::Mat view = yard();
      cv::rectangle(view, cv::Rect2d(walker.left, walker.top, walker.width, walker.height), 0,
                    cv::FILLED);
      const Movement movement = finder.next(Frame(filmed(view, moves(frame), frame)));
      if (frame < 30) continue;
      std::vector<Box> figures = movement.figures;
      std::erase_if(figures, [](const Box& each) { return !could_be_people(each, kRestlessSize); });
      QCOMPARE(figures.size(), 1U);
      QVERIFY(shared_area(figures[0], moves(frame)(walker)) > 0.8 * walker.area());
      QVERIFY(figures[0].area() < 0.1 * whole_of(kRestlessSize).area());
    }
  }

  void somebody_who_stands_unsearched_sways_with_the_view() {
    const Camera camera = site_.scene().cameras[0];
    const Moves moves = sway_of(20);
    const Box stander{200, 100, 16, 44};
    std::vector<SearchedFrame> searches;
    std::vector<Detection> found;
    CameraMotion motion;
    for (int frame = 0; frame <= 30; ++frame) {
      motion.push_back(moves(frame) * moves(frame - 1).inverse());
      searches.push_back({frame, {}, motion.back()});
      if (frame % 10 != 0) continue;
      searches.back().areas = {whole_of(kRestlessSize)};
      found.push_back({frame, moves(frame)(stander)});
    }
    const AppearanceModel no_looks;
    const std::vector<Tracklet> tracklets = find_tracklets(
        camera, found, searches, kalman_cues(camera.clock, motion, no_looks, {}), no_looks, {}, {});
    QCOMPARE(tracklets.size(), 1U);
    for (const Detection& each : tracklets[0].detections)
      QVERIFY(overlap(each.box, moves(each.frame)(stander)) > 0.99);
  }

  void sway_changes_no_position_or_crossing_and_gets_no_warning() {
    Scene scene = scene_with(sway_of(15));
    const Scene before = scene;
    // Along one lane and just beside it, so that each swing would cross it.
    scene.put({.name = "kerb",
               .camera = scene.cameras[0].id,
               .pixels = {site_.cameras[0].see({-4, 10.3}).value(),
                          site_.cameras[0].see({4, 10.3}).value()}});
    keep_on_ground(before, scene);
    const RunOutcome outcome = run_by_motion(scene);
    QCOMPARE(warnings_of_run(outcome), "");
    QCOMPARE(outcome.result.people.size(), 4U);
    COMPARE_NEAR(quantile(misses_m(site_, outcome.result), 0.9), 0, 0.15);
    QVERIFY(measure(excerpt_of(outcome.result, scene, {})).lines.at(0).crossings.empty());
  }

  void a_trip_changes_no_number_and_is_neither_placed_nor_counted_as_recorded() {
    Scene scene = scene_with(trips_of({{50, 110}}, 2, 5));
    scene.put({.name = "floor", .corners = {{2, 10}, {2, 12}}});
    scene.put(
        {.name = "picture", .camera = scene.cameras[0].id, .pixels = {{300, 50}, {300, 250}}});
    const RunOutcome outcome = run_by_motion(scene);
    QCOMPARE(outcome.result.people.size(), 4U);
    COMPARE_NEAR(quantile(misses_m(site_, outcome.result), 0.98), 0, 0.2);
    for (const Person& person : outcome.result.people) {
      QVERIFY(person.point_at(40) != nullptr && person.point_at(120) != nullptr);
      QVERIFY(person.point_at(80) == nullptr);
    }
    for (const LineCount& line : measure(excerpt_of(outcome.result, scene, {})).lines)
      COMPARE_NEAR(line.recorded.total_s(), 10.2, 0.3);
  }

  void pairs_from_a_file_find_their_view_in_a_tour_that_starts_elsewhere() {
    for (const FrameSpan trip : {FrameSpan{-10, 70}, FrameSpan{40, 200}}) {
      Scene scene = scene_with(trips_of({trip}, 1.6, 5));
      scene.cameras[0].as_read.pairs = scene.cameras[0].calibration.pairs;
      const RunOutcome outcome = run_by_motion(scene);
      QVERIFY(!trip.holds(outcome.scene.cameras[0].calibration.frame));
      COMPARE_NEAR(quantile(misses_m(site_, outcome.result), 0.9), 0, 0.15);
    }
  }
};

FLOORTRACE_SUITE("detection/restless_cameras", RestlessCamerasTest);

}  // namespace
}  // namespace floortrace::testing

#include "restless_cameras_test.moc"
