#include <algorithm>

#include "core/pipeline/stages.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

namespace floortrace::testing {
namespace {

void edit_detections(Camera& camera, const std::function<void(Given&)>& change) {
  Given given = *camera.given;
  change(given);
  camera.given = std::make_shared<const Given>(std::move(given));
}

auto count_of(const Result& result, LinkKind kind) {
  return std::ranges::count(result.links, kind, &Link::kind);
}

class TrackingTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void whoever_walks_off_the_site_is_not_who_comes_in_next() {
    // The picture's edge is at about x = 8.3; the second walk turns round beyond it.
    const Site site{.cameras = {Pinhole{}},
                    .walks = {Walk{{{0, 10}, {8.6, 10}, {0, 10.3}}}},
                    .duration_s = 15,
                    .has_embeddings = true};
    Options options = quick_options();

    options.link.gap_prior = 8;
    QCOMPARE(track(site.scene(), options).people.size(), 1U);
    options.link.follows_returns = false;
    QCOMPARE(track(site.scene(), options).people.size(), 2U);
  }

  void what_only_one_of_several_cameras_finds_is_left_off_the_floor() {
    Site site = square_site(0, 1);
    site.cameras.push_back({.place = {14, 10}});
    site.walks = {Walk{{{-4, 10.5}, {4, 10.5}}}, Walk{{{-4, 10.5}, {4, 10.5}}, 10}};
    site.is_hidden = [](std::size_t camera, std::size_t walk, double) {
      return walk == 1 && camera > 0;
    };
    const Result result = track(site.scene());
    QCOMPARE(result.people.size(), 2U);
    QVERIFY(result.people[0].path.size() > 55);
    QVERIFY(result.people[1].path.size() < 10 && result.people[1].tracks[0].boxes.size() > 55);
  }

  void thresholds_follow_a_detector_that_scores_low() {
    Scene scene = crossing_site().scene();
    Given given = *scene.cameras[0].given;
    for (Detection& detection : given.detections.value()) detection.score = 0.5;
    scene.cameras[0].given = std::make_shared<const Given>(given);
    QCOMPARE(track(scene).people.size(), 2U);
  }
  void people_who_cross_keep_their_identities_at_any_rate() {
    for (const double rate_hz : {2, 7, 30, 60}) {
      Site site = crossing_site();
      site.rate_hz = rate_hz;
      const Result result = track(site.scene());
      QCOMPARE(result.people.size(), 2U);
      QCOMPARE(site.floor_scores(result).idf1(), 100);
    }
  }

  void an_occlusion_is_reconnected_and_filled() {
    Site site = crossing_site();
    site.is_hidden = [](std::size_t, std::size_t walk, double time_s) {
      return walk == 0 && time_s > 3.05 && time_s < 4.55;
    };
    const Result result = track(site.scene());
    QCOMPARE(result.people.size(), 2U);
    const auto link = std::ranges::max_element(
        result.links, {}, [](const Link& each) { return each.evidence.gap_s; });
    QCOMPARE(link->kind, LinkKind::reconnection);
    COMPARE_NEAR(link->evidence.gap_s, 1.6, 1e-6);
    QVERIFY(link->evidence.miss_m.value() < 0.4);

    const Person& hidden = *std::ranges::min_element(
        result.people, {}, [](const Person& each) { return each.path.front().point.x; });
    const TrackBox* box = hidden.tracks.front().box_at(38);
    QCOMPARE(box->source, Source::filled);
    QVERIFY(distance(box->box.foot(), site.cameras[0].see(site.walks[0].at(3.8).value()).value()) <
            5);
    QCOMPARE(hidden.point_at(38)->source, Source::filled);
    QVERIFY(distance(hidden.point_at(38)->point, site.walks[0].at(3.8).value()) < 0.1);
  }

  // Two people meet and each turns back. By motion alone, they walked through each other.
  void appearance_undoes_a_swap_that_motion_cannot_see() {
    Site site{.cameras = {Pinhole{}},
              .walks = {Walk{{{-5, 10}, {0, 10}, {-5, 10}}}, Walk{{{5, 10}, {0, 10}, {5, 10}}},
                        Walk{{{-5, 14}, {5, 14}}}, Walk{{{4, 7}, {-4, 7}}}},
              .duration_s = 8};
    QVERIFY(site.floor_scores(track(site.scene())).idf1() < 80);
    site.has_embeddings = true;
    QVERIFY(site.floor_scores(track(site.scene())).idf1() > 97);
  }

  void a_spliced_tracklet_is_cut_where_the_look_changes() {
    Site site = square_site(6, 2);
    site.has_embeddings = true;
    const Scene scene = site.scene();
    const AppearanceModel appearance(scene, embedded_tracklets(scene));
    const auto look = [](std::size_t who) {
      Embedding values(32);
      values[who] = 1;
      return make_embedding(values);
    };
    Tracklet spliced{.camera = CameraId{1}};
    for (int frame = 0; frame < 90; ++frame)
      spliced.detections.push_back({frame, {frame * 2.0, 100, 40, 100}, 0.9, look(frame / 30)});
    const CleaveVerdict verdict = find_cuts(spliced, scene.cameras[0].clock, appearance, {});
    QCOMPARE(verdict.cuts.size(), 2U);
    QCOMPARE(verdict.cuts[0].index, 30U);
    QCOMPARE(verdict.cuts[1].index, 60U);
    QVERIFY(std::ranges::find(verdict.purity, 30, &Purity::frame)->probability < 0.1);
    spliced.detections.edit().resize(30);
    QVERIFY(find_cuts(spliced, scene.cameras[0].clock, appearance, {}).cuts.empty());
  }

  void a_shaking_camera_is_followed_through_its_motion() {
    Scene scene = crossing_site().scene();
    scene.cameras[0].moving = true;
    const auto shake = [](int frame) { return frame % 3 * 70.0; };
    edit_detections(scene.cameras[0], [&](Given& given) {
      for (Detection& detection : given.detections.value())
        detection.box.left += shake(detection.frame);
    });
    QVERIFY(track(scene).tracklets.size() > 4);
    edit_detections(scene.cameras[0], [&](Given& given) {
      given.motion = CameraMotion(1);
      for (int frame = 1; frame < scene.cameras[0].clock.frame_count; ++frame)
        given.motion->push_back({.tx = shake(frame) - shake(frame - 1)});
    });
    const Result result = track(scene);
    QCOMPARE(result.people.size(), 2U);
    QVERIFY(result.people[0].path.empty());
    const std::vector<TrackBox>& boxes = result.people[0].tracks[0].boxes;
    COMPARE_NEAR(boxes[11].box.left - boxes[10].box.left, 70, 15);
  }

  void overlapping_cameras_give_one_path_a_person() {
    for (const double rate_hz : {2, 25}) {
      // These walkers turn on the spot, which at 2 frames a second can hide a swap.
      constexpr int kSites = 10;
      double mean_idf1 = 0;
      for (int seed = 1; seed <= kSites; ++seed) {
        Site site = square_site(8, seed);
        site.rate_hz = rate_hz;
        site.miss_chance = 0.05;
        const Result result = track(site.scene());
        QVERIFY(count_of(result, LinkKind::overlap) >= 8);
        mean_idf1 += site.floor_scores(result).idf1() / kSites;
      }
      QVERIFY2(mean_idf1 > 94, qPrintable(QString("%1 at %2 Hz").arg(mean_idf1).arg(rate_hz)));
    }
  }

  void people_are_handed_over_across_a_blind_gap() {
    const Site site = street_site();
    const Result result = track(site.scene());
    QCOMPARE(result.people.size(), 3U);
    QCOMPARE(count_of(result, LinkKind::handover), 3);
    QVERIFY(site.floor_scores(result).idf1() > 99);
  }

  void clock_offsets_are_obeyed() {
    const Site site = square_site(5, 6);
    Scene scene = site.scene();
    // The second camera is switched on three seconds late.
    edit_detections(scene.cameras[1], [](Given& given) {
      std::erase_if(given.detections.value(),
                    [](const Detection& each) { return each.frame < 30; });
      for (Detection& detection : given.detections.value()) detection.frame -= 30;
    });
    QVERIFY(site.floor_scores(track(scene)).idf1() < 75);
    scene.cameras[1].clock.offset_s = 3;
    QVERIFY(site.floor_scores(track(scene)).idf1() > 97);
  }

  void positions_outside_the_area_are_not_reported() {
    Scene scene = crossing_site().scene();
    scene.area = {{0, 0}, {9, 0}, {9, 20}, {0, 20}};
    for (const Person& person : track(scene).people) {
      COMPARE_NEAR(std::ssize(person.path), 39, 2);
      QVERIFY(std::ranges::all_of(person.path,
                                  [](const PathPoint& each) { return each.point.x >= 0; }));
    }
  }

  void empty_frames_cameras_and_scenes_are_fine() {
    Site site = street_site();
    site.is_hidden = [](std::size_t camera, std::size_t, double) { return camera == 1; };
    QCOMPARE(track(site.scene()).people.size(), 3U);
    site.walks.clear();
    QVERIFY(track(site.scene()).people.empty());
    // Tracks age through frames in which nothing is seen.
    site = {.cameras = {Pinhole{}},
            .walks = {Walk{{{0, 10}, {0.1, 10}}, 0, 0.05}, Walk{{{0, 10}, {0.1, 10}}, 40, 0.05}},
            .duration_s = 45};
    QCOMPARE(track(site.scene()).people.size(), 2U);
  }

  void nobody_is_ever_twice_in_a_frame() {
    for (unsigned seed = 0; seed < 25; ++seed) {
      Site site = square_site(25, seed);
      site.rate_hz = 2 + seed % 9;
      site.box_noise = 0.05;
      site.miss_chance = 0.25;
      site.has_embeddings = seed % 2 == 0;
      const Result result = track(site.scene());
      QVERIFY(result.people.size() > 10);
      QVERIFY2(!has_doubled_boxes(result), qPrintable(QString::number(seed)));
    }
  }

  void each_stage_can_be_looked_at_afterwards() {
    Site site = street_site();
    site.is_hidden = [](std::size_t, std::size_t walk, double time_s) {
      return walk == 0 && time_s > 2.05 && time_s < 2.45;
    };
    const Scene scene = site.scene();
    const Result result = track(scene, without_rival_cuts());
    std::vector<std::size_t> counts;
    for (const Stage stage : {Stage::tracklets, Stage::cleave, Stage::reconnect, Stage::link})
      counts.push_back(result_after(stage, result, scene).people.size());
    QCOMPARE(counts, (std::vector<std::size_t>{6, 7, 6, 3}));
  }
};

FLOORTRACE_SUITE("tracking/tracker", TrackingTest);

}  // namespace
}  // namespace floortrace::testing

#include "tracker_test.moc"
