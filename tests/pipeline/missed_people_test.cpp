#include <QJsonDocument>

#include "core/pipeline/run.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

// Nobody is dropped or doubled in silence, and no path is invented.
namespace floortrace::testing {
namespace {

std::size_t filled_boxes_in(const Result& result) {
  std::size_t count = 0;
  for (const Person& person : result.people)
    count += std::ranges::count(person.tracks[0].boxes, Source::filled, &TrackBox::source);
  return count;
}

class LossesTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void somebody_who_stands_in_the_open_is_one_person_however_they_are_missed() {
    for (const double missed_s : {6, 25}) {
      for (const bool has_pairs : {true, false}) {
        const Site site{.cameras = {Pinhole{}},
                        .walks = {Walk{{{0, 10}, {0.06, 10}}, 0, 0.001}},
                        .duration_s = 60,
                        .is_hidden = [&](std::size_t, std::size_t, double time_s) {
                          return time_s > 20 && time_s < 20 + missed_s;
                        }};
        Scene scene = site.scene();
        if (!has_pairs) scene.cameras[0].calibration = {};
        Options options = quick_options();
        options.link.follows_returns = has_pairs;
        QCOMPARE(track(scene, options).people.size(), 1U);
      }
    }
  }

  void cameras_that_are_not_recording_doubt_nobody() {
    Site site = square_site(0, 1);
    site.cameras.push_back({.place = {14, 10}});
    site.walks = {Walk{{{-4, 10.5}, {4, 10.5}}}, Walk{{{-4, 10.5}, {4, 10.5}}, 10}};
    site.is_hidden = [](std::size_t camera, std::size_t walk, double) {
      return walk == 1 && camera > 0;
    };
    Scene scene = site.scene();
    scene.cameras[1].clock.frame_count = scene.cameras[2].clock.frame_count = 80;
    QVERIFY(track(scene).people.at(1).path.size() > 55);
  }

  void boxes_given_for_only_some_frames_are_followed_and_filled_between() {
    for (const int step : {5, 15, 25}) {
      const Site site{.cameras = {Pinhole{}},
                      .walks = {Walk{{{-6, 8}, {6, 8}}}, Walk{{{6, 13}, {-6, 13}}}},
                      .duration_s = 9,
                      .rate_hz = 25,
                      .is_hidden = [step](std::size_t, std::size_t, double time_s) {
                        return std::lround(time_s * 25) % step != 0;
                      }};
      const Result result = track(site.scene());
      QCOMPARE(result.stride_of(CameraId{1}), step);
      QCOMPARE(result.people.size(), 2U);
      QVERIFY(site.floor_scores(result).idf1() > 90);
    }
  }

  void riders_among_walkers_are_one_person_each_at_their_speed() {
    for (const auto& [speed_mps, rate_hz] : {std::pair(6.0, 5.0), {9.0, 6.0}, {4.0, 3.0}}) {
      const Site site{.cameras = {Pinhole{}},
                      .walks = {Walk{{{-8, 10}, {8, 10}}, 1, speed_mps},
                                Walk{{{8, 12}, {-8, 12}}, 6, speed_mps}, Walk{{{-5, 16}, {5, 16}}}},
                      .rate_hz = rate_hz};
      const Result result = track(site.scene());
      QCOMPARE(result.people.size(), 3U);
      QVERIFY(site.floor_scores(result).idf1() > 93);
    }
  }

  void a_camera_that_moves_in_an_unknown_way_has_only_flickers_filled() {
    Site site = crossing_site();
    site.is_hidden = [](std::size_t, std::size_t walk, double time_s) {
      return walk == 0 && ((time_s > 1.05 && time_s < 1.25) || (time_s > 5.05 && time_s < 6.05));
    };
    Scene scene = site.scene();
    QCOMPARE(filled_boxes_in(track(scene)), 12U);
    scene.cameras[0].moving = true;
    const Result result = track(scene);
    QCOMPARE(result.people.size(), 2U);
    QCOMPARE(filled_boxes_in(result), 2U);
  }

  void a_gap_on_the_floor_is_filled_only_where_the_walk_led_across_it() {
    // They go behind something at x = 0: straight on, or there and back again.
    for (const bool turns_back : {false, true}) {
      Site site{.cameras = {Pinhole{}},
                .walks = {Walk{{{-5, 10}, {3, 10}, {turns_back ? -5.0 : 8.0, 10.2}}},
                          Walk{{{7, 14}, {-7, 14}}}, Walk{{{-5, 7}, {5, 7}}}},
                .has_embeddings = true};
      site.is_hidden = [](std::size_t, std::size_t walk, double time_s) {
        return walk == 0 && time_s > 3.9 && time_s < 8.4;
      };
      Options options = quick_options();
      options.link.gap_prior = 10;
      const Result result = track(site.scene(), options);
      QCOMPARE(result.people.size(), 3U);
      const auto is_there = [](const Person& person) { return person.point_at(60) != nullptr; };
      QCOMPARE(std::ranges::count_if(result.people, is_there), turns_back ? 2 : 3);
    }
  }

  void strong_detections_in_nobody_are_counted_and_many_are_warned_of() {
    const auto run = [](const Site& site) {
      const Scratch scratch;
      Project project = Project::create(scratch / "site.floortrace", site.scene());
      QString heard;
      const RunOutcome outcome =
          run_project(project, quick_options(), {},
                      {.on_notice = [&](const std::string& message) { heard += message.c_str(); }});
      return std::pair(
          QJsonDocument::fromJson(outcome.json().c_str())["unassigned_share"].toDouble(-1), heard);
    };
    Site site = crossing_site();
    QCOMPARE(run(site), std::pair(0.0, QString()));
    // Sixty more are each seen in one frame only, far from each other.
    site.duration_s = 130;
    for (int i = 0; i < 60; ++i) {
      const FloorPoint place{-6.0 + i * 7 % 12, 14.0 + i * 3 % 8};
      site.walks.push_back({{place, {place.x + 0.1, place.y}}, 9.99 + 2 * i});
    }
    const auto [share, heard] = run(site);
    COMPARE_NEAR(share, 60.0 / (60 + 154), 0.02);
    VERIFY_SAYS(heard, "of the strong detections belong to nobody");
    VERIFY_SAYS(heard, "camera c1");
  }
};

FLOORTRACE_SUITE("pipeline/missed_people", LossesTest);

}  // namespace
}  // namespace floortrace::testing

#include "missed_people_test.moc"
