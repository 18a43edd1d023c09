#include <fmt/core.h>
#include <opencv2/imgproc.hpp>

#include "core/formats/points.h"
#include "core/projection/camera_model.h"
#include "core/projection/joint_fit.h"
#include "core/projection/rectangle.h"
#include "core/projection/upright.h"
#include "core/video/video_writer.h"
#include "tests/support/clips.h"
#include "tests/support/site_suite.h"
#include "tests/support/suites.h"

namespace floortrace::testing {
namespace {

// One camera on a wall, and six adults who pass one after another in 24 s.
Site hall_site() {
  Site site{.cameras = {Pinhole{.height_m = 3.5, .looking_at = {0, 8}}}, .duration_s = 32};
  for (const double lane : {5.0, 11.0, 6.5, 13.0, 8.0, 9.5})
    site.walks.push_back({{{-3, lane}, {3, lane}}, 4.0 * static_cast<double>(site.walks.size())});
  return site;
}

class GeometryTest : public SiteSuite {
  Q_OBJECT

  Calibration read_back(const std::string& floor_header,
                        const std::function<FloorPoint(FloorPoint)>& convert, MapGrid& grid) {
    std::string text = "image_x,image_y," + floor_header + '\n';
    for (const PointPair& pair : Pinhole().pairs(8).pairs) {
      text += fmt::format("{},{},{:.9f},{:.9f}\n", pair.pixel.x, pair.pixel.y,
                          convert(pair.floor).x, convert(pair.floor).y);
    }
    return read_pairs(scratch_->write("pairs.csv", text), {.size = Pinhole().size}, grid);
  }

  static Scene scaled(Scene scene, double floor_factor, double pixel_factor = 1) {
    for (PointPair& pair : scene.cameras[0].calibration.pairs) {
      pair.floor = {pair.floor.x * floor_factor, pair.floor.y * floor_factor};
      pair.pixel = {pair.pixel.x * pixel_factor, pair.pixel.y * pixel_factor};
    }
    scene.cameras[0].as_read.pairs = scene.cameras[0].calibration.pairs;
    return scene;
  }

 private Q_SLOTS:
  void the_pairs_tell_where_a_camera_hangs_and_looks() {
    for (const Pinhole& camera :
         {Pinhole{}, Pinhole{.place = {9, 4}, .height_m = 3, .focal_px = 700},
          Pinhole{.place = {-2, 30}, .height_m = 12, .focal_px = 1800}}) {
      const CameraPose pose = camera_of_pairs({camera.pairs(12), camera.size}).value().pose();
      const double reach_m = distance(camera.place, camera.looking_at);
      QVERIFY(distance(pose.place, camera.place) < 0.05 * reach_m);
      COMPARE_NEAR(pose.height_m, camera.height_m, 0.05 * camera.height_m);
      COMPARE_NEAR(reach_m * std::cos(pose.heading), camera.looking_at.x - camera.place.x, 0.2);
      COMPARE_NEAR(reach_m * std::sin(pose.heading), camera.looking_at.y - camera.place.y, 0.2);
    }
  }

  void good_input_is_placed_right_and_gets_no_warning() {
    for (const Site& site : {hall_site(), square_site(8, 2), street_site()}) {
      const RunOutcome outcome = run(site.scene());
      QCOMPARE(warnings_of_run(outcome), "");
      COMPARE_NEAR(quantile(misses_m(site, outcome.result), 0.5), 0, 0.06);
    }
  }

  void a_camera_on_its_side_or_upside_down_gives_the_same_floor() {
    const Site site = hall_site();
    for (const int turns : {1, 2, 3}) {
      Scene scene = site.scene();
      turn_camera(scene, scene.cameras[0].id, turns);
      QCOMPARE(turns_to_upright(scene.cameras[0]), 4 - turns);
      const RunOutcome outcome = run(scene);
      QCOMPARE(outcome.result.people.size(), 6U);
      COMPARE_NEAR(quantile(misses_m(site, outcome.result), 0.9), 0, 0.12);
      // Boxes come back in the picture as it was filmed.
      QVERIFY(distance(outcome.result.tracklets[0].detections[0].box.centre(),
                       scene.cameras[0].given_boxes()->front().box.centre()) < 1e-6);
    }
  }

  void under_a_ceiling_camera_feet_are_not_at_the_bottom_of_the_box() {
    Site site{.cameras = {Pinhole{{0, 9.9}, 5, {0, 10}, 520, 0, {1024, 1024}}}, .duration_s = 20};
    for (const double lane : {-2.0, 1.5, -0.5, 2.5})
      site.walks.push_back({{{lane, 7}, {lane, 13}}, 5.0 * static_cast<double>(site.walks.size())});
    const RunOutcome outcome = run(site.scene());
    QCOMPARE(outcome.result.people.size(), 4U);
    COMPARE_NEAR(quantile(misses_m(site, outcome.result), 0.95), 0, 0.3);
  }

  void a_child_stands_at_their_feet() {
    Site site = hall_site();
    site.walks.push_back({{{-3, 9}, {3, 10}}, 26, 1.1, 1.05});
    const RunOutcome outcome = run(site.scene());
    QCOMPARE(warnings_of_run(outcome), "");
    COMPARE_NEAR(quantile(misses_m(site, outcome.result, 26), 0.5), 0, 0.2);
  }

  void whoever_is_behind_a_counter_stands_under_their_head() {
    Site site = hall_site();
    const FloorPoint till{1, 9};
    site.walks.push_back({{till, {1, 9.1}}, 26, 0.01});
    Scene scene = site.scene();
    const double counter_top_px = site.cameras[0].see(till, 0.95).value().y;
    change_boxes(scene.cameras[0], [=](Detection& each) {
      if (each.frame >= 260) each.box.height = counter_top_px - each.box.top;
      return true;
    });
    COMPARE_NEAR(quantile(misses_m(site, run(scene).result, 26), 0.5), 0, 0.4);
  }

  void giants_and_dwarfs_name_the_unit() {
    for (const auto& [factor, words] :
         {std::pair(100.0, "floor_x (cm)"), std::pair(1000.0, "floor_x (mm)"),
          std::pair(3.281, "floor_x (ft)"), std::pair(0.5, "by a factor of about 0.")})
      VERIFY_SAYS(warnings_of_run(run(scaled(hall_site().scene(), factor))), words);
  }

  void pairs_from_a_smaller_stream_name_the_picture_size() {
    for (const double factor : {0.5, 0.25, 2 / 3.0})
      VERIFY_SAYS(warnings_of_run(run(scaled(hall_site().scene(), 1, factor))),
                  "clicked on a smaller size than 1280 x 720");
  }

  void swapped_pairs_are_named_whether_or_not_they_still_fit() {
    for (std::size_t other = 3; other < 12; other += 2) {
      Scene scene = hall_site().scene();
      std::vector<PointPair>& pairs = scene.cameras[0].calibration.pairs;
      std::swap(pairs[1].floor, pairs[other].floor);
      QString said;
      const QString failure = failure_of([&] { said = warnings_of_run(run(scene)); });
      VERIFY_SAYS(said + failure, QString("pairs 2 and %1 have changed places").arg(other + 1));
    }
  }

  void pairs_may_state_a_unit() {
    MapGrid grid;
    for (const auto& [header, per_metre] :
         {std::pair("floor_x (cm),floor_y (cm)", 100.0), std::pair("floor_x [mm],floor_y", 1000.0),
          std::pair("Floor X (feet),Floor Y (feet)", 1 / 0.3048)}) {
      const auto convert = [factor = per_metre](FloorPoint point) {
        return FloorPoint{point.x * factor, point.y * factor};
      };
      QVERIFY(distance(read_back(header, convert, grid).pairs[5].floor,
                       Pinhole().pairs(8).pairs[5].floor) < 1e-6);
    }
    VERIFY_SAYS(failure_of([&] { read_back("floor_x (paces),floor_y", std::identity(), grid); }),
                "the unit \"paces\"");
  }

  void latitude_and_longitude_give_true_metres() {
    // Sydney, where a degree is 110,920 m northwards and 92,530 m eastwards.
    const auto in_degrees = [](FloorPoint point) {
      return FloorPoint{-33.87 + point.y / 110'920, 151.21 + point.x / 92'530};
    };
    MapGrid grid;
    const std::vector<PointPair> read = read_back("latitude,longitude", in_degrees, grid).pairs;
    const std::vector<PointPair> truth = Pinhole().pairs(8).pairs;
    QCOMPARE(grid.epsg, 32756);
    for (std::size_t i = 1; i < truth.size(); ++i)
      COMPARE_NEAR(
          distance(read[0].floor, read[i].floor) / distance(truth[0].floor, truth[i].floor), 1,
          0.002);
    VERIFY_SAYS(failure_of([&] { read_back("floor_x,floor_y", in_degrees, grid); }),
                "look like degrees");
  }

  void after_a_knock_the_calibration_follows_and_the_moment_is_named() {
    const Site site = hall_site();
    const cv::Point knock(36, -20);
    constexpr int kKnockFrame = 137;
    cv::Mat wall(100, 170, CV_8UC3);
    cv::RNG(1).fill(wall, cv::RNG::UNIFORM, 0, 255);
    cv::resize(wall, wall, {}, 4, 4, cv::INTER_CUBIC);
    VideoWriter writer(*scratch_ / "hall.mp4", {640, 360}, site.rate_hz);
    for (int frame = 0; frame < 320; ++frame) {
      const cv::Point corner = cv::Point(20, 20) - (frame < kKnockFrame ? cv::Point() : knock / 2);
      writer.write(wall(cv::Rect(corner, cv::Size(640, 360))).clone());
    }
    writer.finish();
    Scene scene = site.scene();
    scene.cameras[0].footage = footage_of(*scratch_ / "hall.mp4");
    change_boxes(scene.cameras[0], [&](Detection& each) {
      if (each.frame >= kKnockFrame)
        each.box = {each.box.left + knock.x, each.box.top + knock.y, each.box.width,
                    each.box.height};
      return true;
    });
    Options options = quick_options();
    set_option(options, "embed.enabled", "false");
    const RunOutcome outcome = run(scene, options);
    VERIFY_SAYS(warnings_of_run(outcome), "13.7");
    QCOMPARE(outcome.result.people.size(), 6U);
    COMPARE_NEAR(quantile(misses_m(site, outcome.result, 14), 0.9), 0, 0.15);
  }

  void a_rectangle_founds_an_unmirrored_floor_whichever_way_it_is_clicked() {
    const Pinhole camera;
    const auto corner = [&](double x, double y) { return camera.see({x, y}).value(); };
    QVERIFY(!go_round({corner(-2, 8), corner(2, 11), corner(2, 8), corner(-2, 11)}));
    for (const double far : {11, 5}) {
      Scene scene = crossing_site().scene();
      QVERIFY(!may_define_floor(scene));
      const RectangleCorners corners{corner(-2, 8), corner(2, 8), corner(2, far), corner(-2, far)};
      QVERIFY(go_round(corners));
      define_floor(scene, scene.cameras[0].id, corners, 0, 4, 3);
      const FloorFit fit(scene.cameras[0].calibration, camera.size);
      COMPARE_NEAR(distance(fit.floor_from_image(corner(4, 16)).value(), {}), 10, 1e-3);
      QVERIFY(!camera_of_pairs(fit).value().pose().is_mirrored);
    }
  }

  void refining_together_mends_the_far_floor_of_a_small_rectangle() {
    const Site site = square_site(0, 1);
    std::vector<double> ratios;
    for (unsigned seed = 0; seed < 9; ++seed) {
      cv::RNG hand(seed + 1);
      const auto click = [&](std::size_t camera, FloorPoint point) {
        const Pixel pixel = site.cameras[camera].see(point).value();
        return Pixel{pixel.x + hand.gaussian(1), pixel.y + hand.gaussian(1)};
      };
      Scene scene = site.scene();
      std::vector<PointPair>& first = scene.cameras[0].calibration.pairs = {};
      std::vector<PointPair>& second = scene.cameras[1].calibration.pairs = {};
      for (const FloorPoint corner : {FloorPoint{-1, 6}, {1, 6}, {1, 8}, {-1, 8}})
        first.push_back({click(0, corner), corner});
      const FloorFit by_rectangle = try_fit(scene.cameras[0].calibration).value();
      TiePlaces truth;
      for (int tie = 1; tie <= 12; ++tie) {
        const auto [row, column] = std::div(tie - 1, 3);
        truth[tie] = {4.0 * (column - 1), 6.0 + 3 * row};
        const Pixel pixel = click(0, truth[tie]);
        first.push_back(
            {.pixel = pixel, .floor = by_rectangle.floor_from_image(pixel).value(), .tie = tie});
        second.push_back({.pixel = click(1, truth[tie]), .floor = first.back().floor, .tie = tie});
      }
      const double before_m = furthest_move_m(scene, truth);
      move_ties(scene, refine_ties(scene));
      ratios.push_back(furthest_move_m(scene, truth) / before_m);
      QCOMPARE(first[2].floor, (FloorPoint{1, 8}));
      QVERIFY(furthest_move_m(scene, refine_ties(scene)) < 0.05);
    }
    COMPARE_NEAR(quantile(ratios, 0.5), 0, 0.7);
  }
};

FLOORTRACE_SUITE("projection/geometry", GeometryTest);

}  // namespace
}  // namespace floortrace::testing

#include "geometry_test.moc"
