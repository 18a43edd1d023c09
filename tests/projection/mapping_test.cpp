#include <algorithm>

#include "core/projection/diagnosis.h"
#include "core/projection/feet.h"
#include "core/projection/footprint.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

namespace floortrace::testing {
namespace {

using Ground = std::function<double(FloorPoint)>;

template <typename Map>
double mean_error_m(const Map& map, const Pinhole& camera, const Ground& height_at = {}) {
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

  void the_network_learns_a_floor_with_stairs() {
    const Pinhole camera;
    const Ground height_at = [](FloorPoint point) {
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
    QVERIFY(ours > 1e-4);  // It is the network that answers, not the exact fit.
    QVERIFY(ours < 0.03);
    QVERIFY(midpoints > 3 * ours && midpoints < 2);
  }

  void training_is_repeatable_and_keeps_map_coordinates() {
    Calibration calibration = Pinhole().pairs(8);
    for (PointPair& pair : calibration.pairs)
      pair.floor = {pair.floor.x + 500'000, pair.floor.y + 5'400'000};
    Projection projection(calibration, calibration.size, {.steps = 200});
    const PositionNetwork network = projection.train(Device::cpu);
    QCOMPARE(network.parameters, projection.train(Device::cpu).parameters);
    projection.use(network);
    QVERIFY(distance(projection.floor_from_image({640, 360}).value(),
                     FloorPoint{500'000, 5'400'010}) < 0.1);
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
