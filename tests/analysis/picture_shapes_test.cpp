#include <utility>

#include "core/formats/measure_tables.h"
#include "core/formats/total_tables.h"
#include "core/projection/ground.h"
#include "tests/support/scripted.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

// Lines and zones that are drawn on a camera's picture.
namespace floortrace::testing {
namespace {

// With the shapes as the first camera shows them.
Scene with_shapes_in_picture(const Site& site, const std::vector<Gauge>& shapes,
                             bool is_calibrated) {
  Scene scene = site.scene();
  if (!is_calibrated) scene.cameras[0].calibration.pairs.clear();
  const Scene before = scene;
  for (Gauge gauge : shapes) {
    gauge.camera = scene.cameras[0].id;
    for (const FloorPoint corner : std::exchange(gauge.corners, {}))
      gauge.pixels.push_back(site.cameras[0].see(corner).value());
    scene.put(gauge);
  }
  keep_on_ground(before, scene);
  return scene;
}

class PictureShapesTest : public QObject {
  Q_OBJECT

  Gauge door_{
      .name = "door", .corners = {{0, 12}, {0, 8}}, .forward_name = "in", .back_name = "out"};
  // Two go in and one out. The last passes beyond the door's end.
  Site site_{.cameras = {Pinhole{}},
             .walks = {Walk{{{-4, 9}, {4, 9}}}, Walk{{{-4, 10}, {4, 10}}, 2},
                       Walk{{{4, 11}, {-4, 11}}, 1}, Walk{{{-4, 14}, {4, 14}}}},
             .duration_s = 10};

 private Q_SLOTS:
  void a_line_counts_alike_with_and_without_pairs() {
    for (const bool is_calibrated : {false, true}) {
      const Scene scene = with_shapes_in_picture(site_, {door_}, is_calibrated);
      const Result result = track(scene);
      const Measures measures = measure(excerpt_of(result, scene, {}));
      const LineCount& line = measures.lines.at(0);
      QCOMPARE(both_ways(line), std::pair(2, 1));
      for (int i = 0; i < 3; ++i) COMPARE_NEAR(line.crossings[i].time_s, i + 4 / 1.3, 0.15);
      // Only the floor gives a length, and so a flow to the metre.
      VERIFY_SAYS(lines_table(measures, scene).c_str(), is_calibrated
                                                            ? "door,10.0000,2,1,3,1080,4.000,4.5"
                                                            : "door,10.0000,2,1,3,1080,,,");
    }
  }

  void directions_have_their_names_and_turning_the_line_round_swaps_them() {
    Scene scene = with_shapes_in_picture(site_, {door_}, false);
    const Result result = track(scene);
    const auto table = [&] {
      return QString::fromStdString(
          table_of(Topic::crossings, measure(excerpt_of(result, scene, {})), scene));
    };
    const auto counts = [&] {
      return std::pair<int, int>(table().count(",forward,in,"), table().count(",back,out,"));
    };
    QCOMPARE(counts(), std::pair(2, 1));
    scene.gauges[0].turn_round();
    QCOMPARE(counts(), std::pair(1, 2));
  }

  void forward_is_the_same_side_in_the_picture_and_on_a_mirrored_floor() {
    const Scene before = with_shapes_in_picture(site_, {door_}, true);
    Scene scene = before;
    for (PointPair& pair : scene.cameras[0].calibration.pairs) pair.floor.x *= -1;
    keep_on_ground(before, scene);
    scene.put({"on the floor", scene.gauges[0].corners});
    const Result result = track(scene);
    for (const LineCount& line : measure(excerpt_of(result, scene, {})).lines)
      QCOMPARE(both_ways(line), std::pair(2, 1));
  }

  void somebody_who_sways_on_the_line_crosses_once_near_and_far() {
    for (const double y : {6.0, 25.0}) {
      Site site{.cameras = {Pinhole{}}, .walks = {Walk{{{-2, y}}, 0, 0.4}}, .duration_s = 20};
      for (int i = 0; i < 20; ++i) site.walks[0].corners.push_back({i % 2 == 0 ? 0.07 : -0.07, y});
      site.walks[0].corners.push_back({2, y});
      Scene scene = with_shapes_in_picture(site, {{"door", {{0, y + 1}, {0, y - 1}}}}, false);
      const Result result = track(scene);
      QCOMPARE(both_ways(measure(excerpt_of(result, scene, {})).lines[0]), std::pair(1, 0));
      scene.gauges[0].dead_band_m = 0;
      QVERIFY(measure(excerpt_of(result, scene, {})).lines[0].count(false) > 0);
    }
  }

  void a_zone_has_stays_without_pairs_and_a_density_only_with_them() {
    for (const bool is_calibrated : {false, true}) {
      const Scene scene = with_shapes_in_picture(
          site_, {rectangle_of("mat", {-1.3, 8}, {1.3, 10.5})}, is_calibrated);
      const Result result = track(scene);
      const Measures measures = measure(excerpt_of(result, scene, {}));
      QCOMPARE(measures.zones.at(0).people(), 2);
      COMPARE_NEAR(measures.zones[0].median_dwell_s().value(), 2, 0.15);
      // Two people are there for a fifth of the time.
      COMPARE_NEAR(measures.crowding[0].density, is_calibrated ? 0.4 / 6.5 : 0, 0.005);
      VERIFY_SAYS(zones_table(measures, scene).c_str(),
                  is_calibrated ? "mat,6.500,2,2," : "mat,,2,2,");
    }
  }

  void a_line_counts_only_in_its_own_camera() {
    Site site = street_site();
    site.walks = {Walk{{{3, 10}, {9, 10}}}};
    // The second camera sees this walk pass the same pixels.
    const Scene scene = with_shapes_in_picture(site, {{"door", {{-6, 12}, {-6, 8}}}}, true);
    const Result result = track(scene);
    QCOMPARE(result.people.size(), 1U);
    QCOMPARE(both_ways(measure(excerpt_of(result, scene, {})).lines[0]), std::pair(0, 0));
  }
};

FLOORTRACE_SUITE("analysis/picture_shapes", PictureShapesTest);

}  // namespace
}  // namespace floortrace::testing

#include "picture_shapes_test.moc"
