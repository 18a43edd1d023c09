#include "core/detection/bicycles.h"

#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

namespace floortrace::testing {
namespace {

class BicyclesTest : public QObject {
  Q_OBJECT

  Camera camera_{.size = Pinhole().size, .clock = {.rate_hz = 10, .frame_count = 100}};

  // `box_at` takes seconds.
  static Tracklet tracklet_over(int frames, const std::function<Box(double)>& box_at) {
    Tracklet tracklet;
    for (int frame = 0; frame < frames; ++frame)
      tracklet.detections.push_back({frame, box_at(frame / 10.0)});
    return tracklet;
  }

  std::vector<int> frames_looked_at(const Tracklet& tracklet,
                                    const CameraMotion& motion = {}) const {
    std::vector<int> frames;
    for (const Detection& each : boxes_to_look_under(tracklet, camera_, motion))
      frames.push_back(each.frame);
    return frames;
  }

  static Tracklet going_across(double speed_mps) {
    return tracklet_over(31, [=](double time_s) {
      return Pinhole().box_of({speed_mps * (time_s - 1.5), 12});
    });
  }

 private Q_SLOTS:
  void a_bicycle_is_theirs_only_if_it_is_under_them_and_of_their_size() {
    const Box rider{100, 100, 40, 100};
    QVERIFY(sits_on(rider, {70, 150, 100, 65}));    // From the side.
    QVERIFY(sits_on(rider, {110, 150, 20, 70}));    // From behind.
    QVERIFY(!sits_on(rider, {135, 150, 100, 65}));  // Beside them.
    QVERIFY(!sits_on(rider, {5, 150, 100, 65}));
    QVERIFY(!sits_on(rider, {100, 130, 40, 25}));  // Far behind them.
    QVERIFY(!sits_on(rider, {70, 195, 100, 65}));  // In front of their feet.
    QVERIFY(!sits_on(rider, {0, 150, 300, 200}));  // Much nearer.
  }

  void a_rider_gets_three_looks_along_their_way_and_a_walker_none() {
    QCOMPARE(frames_looked_at(going_across(4)), (std::vector{5, 15, 25}));
    QVERIFY(frames_looked_at(going_across(1.6)).empty());
  }

  void a_rider_who_comes_straight_on_is_known_by_growing() {
    const auto coming_at = [](double speed_mps) {
      return tracklet_over(21, [=](double time_s) {
        const double height = 900 * kWalkerStatureM / (8 + speed_mps * (1 - time_s));
        return Box::around({640, 360}, 0.4 * height, height);
      });
    };
    QCOMPARE(frames_looked_at(coming_at(4)).size(), 3U);
    QVERIFY(frames_looked_at(coming_at(1.4)).empty());
  }

  void somebody_whose_legs_become_hidden_gets_no_look() {
    QVERIFY(frames_looked_at(tracklet_over(11, [](double time_s) {
              return Box{600, 300, 60, 160 - 70 * time_s};
            })).empty());
  }

  void a_rider_who_waits_is_looked_at_while_riding_and_a_box_that_jumps_once_is_not() {
    const std::vector<int> frames = frames_looked_at(tracklet_over(100, [](double time_s) {
      return Pinhole().box_of({-7 + 3.5 * std::max(0.0, time_s - 6), 12});
    }));
    QVERIFY(frames.size() == 3 && frames.front() >= 60);
    QVERIFY(frames_looked_at(tracklet_over(100, [](double time_s) {
              return Pinhole().box_of({time_s < 5.5 ? 0.0 : 5.0, 12});
            })).empty());
  }

  void a_panning_camera_makes_no_rider_of_somebody_who_stands() {
    const Tracklet swept = tracklet_over(31, [](double time_s) {
      return Box{100 + 300 * time_s, 300, 40, 100};
    });
    QCOMPARE(frames_looked_at(swept).size(), 3U);
    QVERIFY(frames_looked_at(swept, CameraMotion(100, {.tx = 30})).empty());
  }

  void boxes_that_are_cut_or_assumed_get_no_look() {
    QVERIFY(frames_looked_at(tracklet_over(31, [](double time_s) {
              return Box{100 + 300 * time_s, 620, 40, 100};
            })).empty());
    Tracklet rider = going_across(4);
    for (Detection& each : rider.detections.edit()) each.is_assumed = each.frame % 2 == 1;
    const std::vector<int> frames = frames_looked_at(rider);
    QCOMPARE(std::ranges::count_if(frames, [](int frame) { return frame % 2 == 0; }), 3);
  }
};

FLOORTRACE_SUITE("detection/bicycles", BicyclesTest);

}  // namespace
}  // namespace floortrace::testing

#include "bicycles_test.moc"
