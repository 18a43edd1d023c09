#include "core/tracking/belief.h"

#include <random>

#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

namespace floortrace::testing {
namespace {

constexpr int kFrames = 600;
constexpr Box kSeat{600, 20, 30, 50};

// A minute of one camera's boxes, at 10 frames a second.
struct View {
  Camera camera{.size = {1280, 720}, .clock = {.rate_hz = 10, .frame_count = kFrames}};
  Observations seen;

  // Each crosses in five seconds, one after the other, in one of four lanes from `top` down.
  void add_walkers(int count, double score, double top) {
    for (int walker = 0; walker < count; ++walker) {
      for (int step = 0; step < 50; ++step)
        seen.detections.push_back(
            {25 * walker + step, {100.0 + 6 * step, top + 70 * (walker % 4), 25, 60}, score});
    }
  }

  void add_chance_boxes(double score) {
    std::mt19937 random(1);
    std::uniform_real_distribution<double> place(100, 600);
    for (int frame = 0; frame < kFrames; ++frame)
      seen.detections.push_back({frame, {600 + place(random), place(random), 25, 60}, score});
  }

  // It is found for `found` frames in every 60.
  void add_seated(double score, int found) {
    for (int frame = 0; frame < kFrames; ++frame) {
      if (frame % 60 < found) seen.detections.push_back({frame, kSeat, score});
    }
  }

  std::vector<Tracklet> people() {
    std::ranges::stable_sort(seen.detections, {}, &Detection::frame);
    return people_by_motion(camera, seen);
  }

  double probability_of_score(double score) {
    people();
    return std::ranges::find(seen.detections, score, &Detection::score)->probability;
  }
};

// Which boxes and tracklets count as people.
class BeliefTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void one_score_is_a_person_in_a_crowd_and_chance_in_a_square() {
    View crowd;
    crowd.add_walkers(8, 0.9, 100);
    crowd.add_walkers(20, 0.2, 400);
    QVERIFY(crowd.probability_of_score(0.2) > 0.8);
    QCOMPARE(crowd.people().size(), 28U);

    View square;
    square.add_walkers(8, 0.9, 100);
    square.add_chance_boxes(0.2);
    QVERIFY(square.probability_of_score(0.2) < 0.2);
    QCOMPARE(square.people().size(), 8U);
  }

  void a_detector_may_score_on_any_scale() {
    for (const double clear : {0.15, 0.4, 1.0}) {
      View view;
      view.add_walkers(8, clear, 100);
      view.add_chance_boxes(clear / 5);
      QCOMPARE(view.people().size(), 8U);
    }
  }

  void somebody_faint_who_sits_counts_from_their_first_frame() {
    for (const double score : {0.3, 0.5, 0.9}) {
      View view;
      view.add_walkers(8, 0.9, 100);
      view.add_seated(score, 60);
      const std::vector<Tracklet> people = view.people();
      QCOMPARE(people.size(), 9U);
      QVERIFY(std::ranges::any_of(people, [](const Tracklet& each) {
        return each.detections.front().box == kSeat && each.detections.size() == kFrames;
      }));
    }
  }

  void a_chair_that_comes_and_goes_is_nobody() {
    for (const double score : {0.3, 0.5}) {
      View view;
      view.add_walkers(8, 0.9, 100);
      view.add_seated(score, 25);
      QCOMPARE(view.people().size(), 8U);
    }
  }

  void a_second_box_on_one_body_is_no_second_person() {
    View view;
    view.add_walkers(8, 0.9, 100);
    for (Detection upper_half : std::vector(view.seen.detections)) {
      upper_half.box.height /= 2;
      upper_half.score = 0.6;
      view.seen.detections.push_back(upper_half);
    }
    QCOMPARE(view.people().size(), 8U);
  }

  void whoever_is_not_looked_for_waits_and_whoever_is_missed_does_not() {
    const auto people_if = [](const std::vector<Box>& searched_meanwhile) {
      View view;
      for (int frame = 0; frame <= 60; ++frame) {
        const bool is_found = frame % 30 == 0;
        view.seen.searches.push_back(
            {frame, is_found ? std::vector{whole_of(view.camera.size)} : searched_meanwhile});
        if (is_found) view.seen.detections.push_back({frame, kSeat, 0.9});
      }
      return view.people();
    };
    const std::vector<Tracklet> waiting = people_if({{0, 300, 200, 200}});
    QCOMPARE(waiting.size(), 1U);
    QCOMPARE(waiting[0].detections.size(), 61U);
    for (const Detection& each : waiting[0].detections)
      QCOMPARE(each.is_assumed, each.frame % 30 != 0);
    QCOMPARE(people_if({{500, 0, 200, 200}}).size(), 3U);
  }

  void a_start_score_that_is_set_decides_instead() {
    Scene scene = crossing_site().scene();
    Given given = *scene.cameras[0].given;
    for (Detection& detection : given.detections.value()) detection.score = 0.5;
    scene.cameras[0].given = std::make_shared<const Given>(given);
    Options options = quick_options();
    options.tracklets.start_score = 0.6;
    QVERIFY(track(scene, options).people.empty());
    options.tracklets.start_score = 0.4;
    QCOMPARE(track(scene, options).people.size(), 2U);
  }
};

FLOORTRACE_SUITE("tracking/belief", BeliefTest);

}  // namespace
}  // namespace floortrace::testing

#include "belief_test.moc"
