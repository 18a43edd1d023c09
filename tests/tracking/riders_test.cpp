#include "core/tracking/box_filter.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

// Perspective changes a rider's speed in the picture far more than a walker's.
namespace floortrace::testing {
namespace {

class RidersTest : public QObject {
  Q_OBJECT

  // How well a filter that has followed somebody towards the camera expects them after a gap.
  static double density_after_gap(double speed_mps, const BoxMotionOptions& options) {
    const auto seen_at = [=](double time_s) {
      return Detection{.box = Pinhole().box_of({3, 9 - speed_mps * time_s}), .score = 0.9};
    };
    BoxFilter filter(seen_at(-2), options);
    for (int frame = -49; frame <= 0; ++frame) {
      filter.predict(0.04, {});
      filter.update(seen_at(0.04 * frame));
    }
    filter.predict(0.5, {});
    return filter.log_density(seen_at(0.5));
  }

 private Q_SLOTS:
  void the_filter_allows_for_a_rider_and_is_no_looser_for_a_walker() {
    const BoxMotionOptions never_in_haste{.usual_speed = 100};
    QVERIFY(density_after_gap(7, {}) > density_after_gap(7, never_in_haste) + 1);
    COMPARE_NEAR(density_after_gap(1.3, {}), density_after_gap(1.3, never_in_haste), 0.05);
  }

  void a_rider_who_is_missed_for_half_a_second_stays_one_person() {
    const Site site{.cameras = {Pinhole{}},
                    .walks = {Walk{{{2, 29}, {2, 3}}, 0, 9}},
                    .duration_s = 3,
                    .rate_hz = 25,
                    .is_hidden = [](std::size_t, std::size_t, double time_s) {
                      return time_s > 2.01 && time_s < 2.5;
                    }};
    Scene scene = site.scene();
    // On the floor the speed is steady, so only a camera without pairs is put to the test.
    scene.cameras[0].calibration.pairs.clear();
    const Result result = track(scene);
    QCOMPARE(result.people.size(), 1U);
    const CameraTrack& rider = result.people[0].tracks.front();
    QVERIFY(rider.box_at(45) != nullptr && rider.box_at(64) != nullptr);
    QVERIFY(rider.box_at(56) != nullptr && rider.box_at(56)->source == Source::filled);
  }
};

FLOORTRACE_SUITE("tracking/riders", RidersTest);

}  // namespace
}  // namespace floortrace::testing

#include "riders_test.moc"
