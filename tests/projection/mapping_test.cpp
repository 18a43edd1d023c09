#include <algorithm>
#include <numbers>

#include "core/projection/diagnosis.h"
#include "core/projection/feet.h"
#include "core/projection/footprint.h"
#include "core/projection/relief.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

namespace floortrace::testing {
namespace {

template <typename Map>
double mean_error_m(const Map& map, const Pinhole& camera, const GroundHeight& height_at = {}) {
  double total = 0;
  double count = 0;
  for (int x = -8; x <= 8; ++x) {
    for (int y = 5; y <= 18; ++y) {
      const FloorPoint point{x + 0.3, y + 0.3};
      const std::optional<Pixel> pixel = camera.see(point, height_at ? height_at(point) : 0);
      if (!pixel) continue;
      total += distance(map.floor_from_image(*pixel).value(), point);
      ++count;
    }
  }
  return total / count;
}

Projection trained(const Calibration& calibration, ProjectionMethod method) {
  Projection projection(calibration, calibration.size, {.method = method});
  if (projection.wants_network()) projection.use(projection.train(Device::cpu));
  return projection;
}

QString refusal(const std::vector<PointPair>& pairs) {
  return failure_of([&] { static_cast<void>(FloorFit({{1280, 720}, pairs}, {1280, 720})); });
}

class ProjectionTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void four_exact_pairs_give_the_exact_floor_both_ways() {
    const Pinhole camera;
    const FloorFit fit(camera.pairs(4), camera.size);
    QVERIFY(mean_error_m(fit, camera) < 1e-3);
    QVERIFY(distance(fit.image_from_floor({1, 9}).value(), camera.see({1, 9}).value()) < 0.05);
    QVERIFY(!fit.image_from_floor({0, -30}));
  }

  void a_wide_lens_is_learned_where_a_homography_fails() {
    const Pinhole camera{.focal_px = 750, .barrel = -0.15};
    const Calibration calibration = camera.pairs(18, 1);
    const FloorFit fit(calibration, camera.size);
    QVERIFY(mean_error_m(fit, camera) < 0.06);
    QVERIFY(mean_error_m(FloorFit(calibration, camera.size, FloorFit::Model::one_homography),
                         camera) > 0.12);
    QVERIFY(distance(fit.image_from_floor(fit.floor_from_image({40, 690}).value()).value(),
                     Pixel{40, 690}) < 0.01);
  }

  void named_planes_give_a_floor_with_stairs() {
    const Pinhole camera;
    const GroundHeight height_at = [](FloorPoint point) {
      return 0.5 * std::clamp(point.y - 9, 0.0, 3.0);
    };
    Calibration calibration{.size = camera.size};
    const std::vector<std::pair<double, std::vector<std::string>>> rows{
        {5, {"low"}}, {9, {"low", "stairs"}}, {12, {"stairs", "high"}}, {19, {"high"}}};
    for (const auto& [y, planes] : rows) {
      for (const double x : {-0.5 * y, 0.0, 0.5 * y})
        calibration.pairs.push_back(
            {camera.see({x, y}, height_at({x, y})).value(), {x, y}, planes});
    }
    QVERIFY(mean_error_m(trained(calibration, ProjectionMethod::ppn), camera, height_at) < 0.06);
    QVERIFY(mean_error_m(trained(calibration, ProjectionMethod::homography), camera, height_at) >
            0.2);
  }

  void the_midpoint_rule_is_worse_under_perspective() {
    const Pinhole camera;
    const double ours = mean_error_m(trained(camera.pairs(12), ProjectionMethod::ppn), camera);
    const double midpoints =
        mean_error_m(trained(camera.pairs(12), ProjectionMethod::ppn_midpoint), camera);
    QVERIFY(ours < 0.03);
    QVERIFY(midpoints > 3 * ours && midpoints < 2);
  }

  void training_is_repeatable_and_keeps_map_coordinates() {
    Calibration calibration = Pinhole().pairs_on(rolling_ground, 30);
    for (PointPair& pair : calibration.pairs)
      pair.floor = {pair.floor.x + 500'000, pair.floor.y + 5'400'000};
    const PointPair& pair = calibration.pairs.back();
    for (const ProjectionMethod method : {ProjectionMethod::ppn, ProjectionMethod::ppn_midpoint}) {
      const FloorPoint found = trained(calibration, method).floor_from_image(pair.pixel).value();
      QVERIFY(found == trained(calibration, method).floor_from_image(pair.pixel).value());
      QVERIFY(distance(found, pair.floor) < (method == ProjectionMethod::ppn ? 0.05 : 2));
    }
  }

  void the_network_follows_the_clicks_on_uneven_ground_data() {
    QTest::addColumn<int>("kind");
    QTest::newRow("a rolling lawn") << 0;
    QTest::newRow("a ramp") << 1;
    QTest::newRow("a crowned road") << 2;
  }

  void the_network_follows_the_clicks_on_uneven_ground() {
    QFETCH(const int, kind);
    const GroundHeight height_at = std::array<GroundHeight, 3>{
        rolling_ground, [](FloorPoint point) { return std::clamp(0.1 * (point.y - 9), 0.0, 0.6); },
        [](FloorPoint point) { return -0.04 * std::abs(point.x); }}[kind];
    const Pinhole camera;
    const Calibration calibration = camera.pairs_on(height_at, 36, 1);
    QVERIFY(without_wrong_pairs(calibration) == calibration);
    const Projection projection = trained(calibration, ProjectionMethod::ppn);
    const double error_m = mean_error_m(projection, camera, height_at);
    QVERIFY(error_m < 0.08);
    QVERIFY(error_m < 0.6 * mean_error_m(projection.fit(), camera, height_at));
  }

  void on_flat_ground_the_network_is_the_fit() {
    const Pinhole camera;
    double lost_m = 0;
    for (unsigned seed = 1; seed <= 6; ++seed) {
      QVERIFY(!Projection(camera.pairs(16, 1, seed), camera.size, {}).wants_network());
      const Projection careless = trained(camera.pairs(16, 3, seed), ProjectionMethod::ppn);
      lost_m += (mean_error_m(careless, camera) - mean_error_m(careless.fit(), camera)) / 6;
    }
    QVERIFY(lost_m < 0.01);
  }

  void turning_the_axes_turns_the_answer() {
    const Calibration calibration = Pinhole().pairs_on(rolling_ground, 30, 1);
    Calibration turned = calibration;
    for (PointPair& pair : turned.pairs) pair.floor = {-pair.floor.y, pair.floor.x};
    const FloorPoint before =
        trained(calibration, ProjectionMethod::ppn).floor_from_image({300, 250}).value();
    const FloorPoint after =
        trained(turned, ProjectionMethod::ppn).floor_from_image({300, 250}).value();
    QVERIFY(distance(after, {-before.y, before.x}) < 1e-3);
  }

  void a_wrong_pair_is_still_found_on_uneven_ground() {
    Calibration calibration = Pinhole().pairs_on(rolling_ground, 36, 1);
    calibration.pairs[20].floor.x += 4;
    const Calibration trusted = without_wrong_pairs(calibration);
    QVERIFY(!trusted.pairs[20].enabled);
    QCOMPARE(std::ranges::count(trusted.pairs, true, &PointPair::enabled), 35);
  }

  void the_relief_shows_a_mound_and_the_next_pair_goes_into_the_gap() {
    const Pinhole camera;
    const GroundHeight mound = [](FloorPoint point) {
      return 0.6 * std::exp(-std::pow(distance(point, {-3, 11}) / 4, 2));
    };
    Calibration calibration = camera.pairs_on(mound, 60, 1);
    constexpr FloorPoint kGap{4, 14};
    std::erase_if(calibration.pairs,
                  [&](const PointPair& pair) { return distance(pair.floor, kGap) < 4; });
    const Pixel top = camera.see({-3, 11}, 0.6).value();
    const Relief relief = relief_of(trained(calibration, ProjectionMethod::ppn),
                                    {top, camera.see(kGap).value(), camera.see({0, 6}).value()});
    const auto departure_at = [&](Pixel pixel) {
      return std::ranges::min(
                 relief.cells, {},
                 [&](const Relief::Cell& cell) { return distance(cell.area.centre(), pixel); })
          .departure_m;
    };
    QVERIFY(departure_at(top) > 0.3);
    QVERIFY(departure_at(camera.see({4, 8}).value()) < 0.1);
    QVERIFY(relief.wanted_pair == camera.see(kGap));
    QVERIFY(relief_of(trained(camera.pairs(12, 1), ProjectionMethod::ppn), {}).cells.empty());
  }

  void a_fisheye_is_fitted_out_to_its_rim_data() {
    QTest::addColumn<double>("looks_ahead_m");
    QTest::addColumn<double>("radius_px");
    QTest::newRow("on the ceiling") << 0.01 << 360.0;
    QTest::newRow("with a small circle") << 0.01 << 220.0;
    QTest::newRow("filling the picture") << 0.01 << 700.0;
    QTest::newRow("on a wall") << 6.0 << 360.0;
  }

  void a_fisheye_is_fitted_out_to_its_rim() {
    QFETCH(const double, looks_ahead_m);
    QFETCH(const double, radius_px);
    const Pinhole camera{.height_m = 3.5,
                         .looking_at = {0, looks_ahead_m},
                         .focal_px = radius_px / (std::numbers::pi / 2),
                         .is_fisheye = true};
    Calibration calibration = camera.pairs(20, 0.3);
    const FloorFit fit(calibration, camera.size);
    for (const PointPair& pair : camera.pairs(30, 0, 2).pairs)
      QVERIFY(distance(fit.image_from_floor(pair.floor).value(), pair.pixel) < 2);
    QVERIFY(distance(fit.floor_from_image(camera.see({3, 2}).value()).value(), {3, 2}) < 0.05);
    QVERIFY(radius_px > 400 || !fit.floor_from_image({5, 715}));

    std::swap(calibration.pairs[3].floor, calibration.pairs[11].floor);
    const Diagnosis diagnosis = diagnose(calibration);
    QVERIFY(diagnosis.is_swapped(3) && diagnosis.is_swapped(11));
  }

  void a_pincushion_lens_is_learned_though_the_picture_is_cropped() {
    const Pinhole camera{.focal_px = 800, .barrel = 0.25};
    Calibration calibration = camera.pairs(30, 0.3);
    std::erase_if(calibration.pairs, [](const PointPair& pair) { return pair.pixel.x > 1050; });
    calibration.size.width = 1050;
    QVERIFY(FloorFit(calibration, calibration.size).misfit_in_clicks() < 1.5);
  }

  void nothing_lies_at_or_past_the_horizon() {
    const Pinhole camera{.height_m = 2, .looking_at = {0, 12}};
    const double horizon_y = 360 - camera.focal_px * 2 / 12;
    for (const ProjectionMethod method :
         {ProjectionMethod::ppn, ProjectionMethod::ppn_midpoint, ProjectionMethod::homography}) {
      Projection projection(camera.pairs(10), camera.size, {method, 20});
      if (projection.wants_network()) projection.use(projection.train(Device::cpu));
      QVERIFY(!projection.floor_from_image({640, horizon_y}));
      QVERIFY(!projection.floor_from_image({100, 0}));
      QVERIFY(projection.floor_from_image({640, horizon_y + 10}));
    }
    const Footprint footprint = footprint_of(FloorFit(camera.pairs(10), camera.size));
    QVERIFY(std::ranges::all_of(footprint.on_floor,
                                [](FloorPoint point) { return point.y > 0 && point.y < 40; }));
    QVERIFY(depth_inside(footprint.on_floor, FloorPoint{0, 12}) > 0);
  }

  void pairs_keep_the_picture_size_they_were_clicked_on() {
    const FloorFit fit(Pinhole().pairs(8), {640, 360});
    QVERIFY(distance(fit.floor_from_image({320, 180}).value(), FloorPoint{0, 10}) < 1e-3);
  }

  void pairs_that_fix_nothing_are_refused() {
    const Pinhole camera;
    const auto pair_at = [&](double x, double y) {
      return PointPair{camera.see({x, y}).value(), {x, y}};
    };
    VERIFY_SAYS(refusal(camera.pairs(3).pairs), "there are 3, and at least 4 are needed");
    VERIFY_SAYS(
        refusal({pair_at(-2, 8), pair_at(-1, 9), pair_at(0, 10), pair_at(1, 11), pair_at(2, 12)}),
        "collinear");
    VERIFY_SAYS(refusal({pair_at(-2, 8), pair_at(0, 10), pair_at(2, 12), pair_at(3, 7)}),
                "collinear");
    VERIFY_SAYS(refusal({pair_at(-2, 8), pair_at(2, 8), pair_at(2, 12), pair_at(2, 12)}),
                "collinear");
    std::vector<PointPair> crossed{pair_at(-2, 8), pair_at(2, 8), pair_at(2, 12), pair_at(-2, 12)};
    QCOMPARE(refusal(crossed), "");
    std::swap(crossed[0].floor, crossed[1].floor);
    VERIFY_SAYS(refusal(crossed), "mixed up");
  }

  void feet_are_less_sure_far_away_and_are_inferred_when_cut_off() {
    const Site site = square_site(12, 3);
    const Scene scene = site.scene();
    const Pinhole& camera = site.cameras.front();
    const Projection projection(camera.pairs(8), camera.size, quick_options().projection);
    std::vector<Box> seen;
    for (const Detection& detection : scene.cameras.front().given->detections.value())
      seen.push_back(detection.box);
    const FootLocator feet(projection, seen, {});
    const auto box_at = [&](FloorPoint point) { return Detection{0, camera.box_of(point)}; };
    const FloorCovariance far = feet.locate(box_at({0, 20})).value().covariance;
    QVERIFY(far.yy > 2 * far.xx);
    QVERIFY(far.yy > 2 * feet.locate(box_at({0, 6})).value().covariance.yy);

    const Box cut = clipped(camera.box_of({0, 1.8}), camera.size);
    const double naive_error_m =
        distance(projection.floor_from_image(cut.foot()).value(), FloorPoint{0, 1.8});
    QVERIFY(naive_error_m > 0.7);
    QVERIFY(distance(feet.locate({0, cut}).value().point, FloorPoint{0, 1.8}) < naive_error_m / 2);
  }

  void a_pair_a_metre_wrong_among_twelve_is_the_one_flagged() {
    for (unsigned seed = 0; seed < 24; ++seed) {
      Calibration calibration = Pinhole().pairs(12, 1, seed);
      const std::size_t wrong = seed % 12;
      calibration.pairs[wrong].floor.x += std::cos(seed);
      calibration.pairs[wrong].floor.y += std::sin(seed);
      const Diagnosis diagnosis = diagnose(calibration);
      QVERIFY(diagnosis.pairs[wrong].is_suspect);
      QCOMPARE(std::ranges::count_if(diagnosis.pairs, &PairCheck::is_suspect), 1);
      COMPARE_NEAR(diagnosis.pairs[wrong].error_m.value(), 1, 0.35);
    }
  }

  void careful_pairs_raise_no_alarm() {
    for (unsigned seed = 0; seed < 12; ++seed) {
      const Diagnosis diagnosis = diagnose(Pinhole().pairs(12, 1, seed), {{640, 400}});
      QVERIFY(std::ranges::none_of(diagnosis.pairs, &PairCheck::is_suspect));
      QVERIFY(!diagnosis.is_mirrored);
      QCOMPARE(diagnosis.stray_share, 0);
    }
  }

  void a_mirrored_floor_and_distant_walking_are_noticed() {
    Calibration calibration = Pinhole().pairs(8);
    for (PointPair& pair : calibration.pairs) std::swap(pair.floor.x, pair.floor.y);
    const Diagnosis diagnosis = diagnose(calibration, {{640, 400}, {640, 0}});
    QVERIFY(diagnosis.is_mirrored);
    QCOMPARE(diagnosis.stray_share, 0.5);
  }
};

FLOORTRACE_SUITE("projection/mapping", ProjectionTest);

}  // namespace
}  // namespace floortrace::testing

#include "mapping_test.moc"
