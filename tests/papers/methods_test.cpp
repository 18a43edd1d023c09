#include <algorithm>
#include <numbers>

#include "core/detection/environment.h"
#include "core/papers/fused_feature.h"
#include "core/papers/graph_clustering.h"
#include "core/papers/learned_cleaving.h"
#include "core/papers/motion_cues.h"
#include "core/papers/networks.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

namespace floortrace::testing {
namespace {

using Clusters = std::vector<std::vector<int>>;

Options options_of(const QString& method) {
  Options options = quick_options();
  set_option(options, "method", method.toStdString());
  return options;
}

Clusters sorted_clusters(const std::vector<GraphVertex>& vertices,
                         const std::vector<GraphEdge>& edges) {
  Clusters clusters = cluster_graph(vertices, edges);
  std::ranges::sort(clusters);
  return clusters;
}

Detection posed(std::optional<Orientation> orientation, float visibility) {
  Pose pose{.orientation = orientation};
  pose.keypoints.fill({0.5, 0.5, visibility});
  return {.pose = std::make_shared<const Pose>(pose)};
}

Look look_along(std::size_t axis) {
  Look look{std::vector<float>(8), 1, 1};
  look.sum[axis] = 1;
  return look;
}

class MethodsTest : public QObject {
  Q_OBJECT

  static void add_methods() {
    QTest::addColumn<QString>("method");
    for (const std::string_view name : option_spec("method").choices)
      QTest::newRow(std::string(name).c_str()) << QString::fromUtf8(name.data(), std::ssize(name));
  }

 private Q_SLOTS:
  void every_method_follows_people_through_an_occlusion_and_a_blind_gap_data() { add_methods(); }
  void every_method_follows_people_through_an_occlusion_and_a_blind_gap() {
    QFETCH(const QString, method);
    Site site = street_site();
    // Its tracklets have no velocity, so only looks can keep two apart who cross head-on.
    site.has_embeddings = method == "trackletnet";
    site.is_hidden = [](std::size_t, std::size_t walk, double time_s) {
      return walk == 0 && time_s > 2 && time_s < 3.1;
    };
    const Result result = track(site.scene(), options_of(method));
    QCOMPARE(result.people.size(), 3U);
    QVERIFY(site.floor_scores(result).idf1() > 98);
  }

  void no_method_puts_anybody_twice_in_a_frame_data() { add_methods(); }
  void no_method_puts_anybody_twice_in_a_frame() {
    QFETCH(const QString, method);
    for (unsigned seed = 0; seed < 3; ++seed) {
      Site site = square_site(12, seed);
      site.box_noise = 0.04;
      site.miss_chance = 0.15;
      site.has_embeddings = seed == 0;
      const Result result = track(site.scene(), options_of(method));
      QVERIFY(!result.links.empty());
      QVERIFY(!has_doubled_boxes(result));
    }
  }

  void the_gate_counts_the_pairs_it_removes() {
    // Each of three people in each of two cameras: 3 + 3 pairs within cameras, then 15 among all
    // six.
    const GateCount gate =
        track(street_site().scene(), without_rival_cuts(options_of("ma2021"))).gate;
    QCOMPARE(gate.pairs, 21);
    // At most the nine pairs across cameras can pass, and the three true ones must.
    QVERIFY(gate.removed >= 12 && gate.removed <= 18);
  }

  void the_motion_network_foresees_a_steady_walk() {
    const auto lstm = make_network(shipped_weights(default_models_folder(), NetworkKind::motion));
    const FrameClock clock{.rate_hz = 10, .frame_count = 100};
    const CameraMotion still;
    const auto at = [](int frame) { return Detection{frame, {8.0 * frame, 50, 40, 100}}; };
    const std::unique_ptr<MotionCue> cue = lstm_cue(*lstm, true, clock, still)(at(0));
    for (int frame = 1; frame <= 12; ++frame) {
      cue->predict(frame - 1, frame);
      cue->update(at(frame));
    }
    cue->predict(12, 17);
    const auto [least, most] = cue->range_px();
    COMPARE_NEAR((least + most) / 2, at(17).box.centre().x, 8);
  }

  void a_box_is_moved_onto_its_epipolar_lines() {
    // The camera has panned and tilted so that whatever was at y is now somewhere along y + 30.
    const Fundamental lower{0, 0, 0, 0, 0, 1, 0, -1, -30};
    const Box box{100, 50, 40, 100};
    const Box predicted = predict_epipolar(box, lower, {112, 70, 40, 100});
    COMPARE_NEAR(predicted.top, 80, 1.5);
    COMPARE_NEAR(predicted.left, 112, 1e-6);
    COMPARE_NEAR(predicted.height, 100, 1e-6);
    COMPARE_NEAR(predict_epipolar(box, {}, box).top, 50, 1e-6);
  }

  void ellipses_overlap_as_circles_are_known_to() {
    const FloorCovariance unit_radius{0.25, 0, 0.25};
    const double lens = 2 * std::numbers::pi / 3 - std::sqrt(3) / 2;
    COMPARE_NEAR(ellipse_overlap({{0, 0}, unit_radius}, {{1, 0}, unit_radius}),
                 lens / (2 * std::numbers::pi - lens), 0.02);
    COMPARE_NEAR(ellipse_overlap({{0, 0}, {1, 0.6, 1}}, {{0, 0}, {4, 2.4, 4}}), 0.25, 1e-9);
    QCOMPARE(ellipse_overlap({{0, 0}, unit_radius}, {{3, 0}, unit_radius}), 0);
  }

  void graph_clustering_finds_its_way_out_of_a_greedy_choice() {
    // 0 and 1 come before 2 and 3. Each of 0 and 1 leans to the wrong one, which only 4 and 5 show.
    const std::vector<GraphVertex> vertices{{0, 9}, {0, 9}, {12, 20}, {12, 20}, {25, 30}, {25, 30}};
    const std::vector<GraphEdge> edges{{0, 3, 5}, {1, 2, 5}, {0, 2, 4}, {1, 3, 4},  {2, 4, 9},
                                       {3, 5, 9}, {0, 4, 3}, {1, 5, 3}, {0, 5, -3}, {1, 4, -3}};
    QCOMPARE(sorted_clusters(vertices, edges), (Clusters{{0, 2, 4}, {1, 3, 5}}));
    // One good edge does not outweigh two bad ones.
    QCOMPARE(sorted_clusters({{0, 1}, {2, 3}, {4, 5}}, {{0, 1, 3}, {1, 2, 1}, {0, 2, -4}}),
             (Clusters{{0, 1}, {2}}));
    QCOMPARE(sorted_clusters({{0, 5}, {5, 9}}, {{0, 1, 9}}), (Clusters{{0}, {1}}));
  }

  void the_fused_feature_keeps_occluded_looks_apart() {
    FusedFeature feature;
    feature.add(posed(Orientation::front, 0.9F), look_along(0));
    feature.add(posed(Orientation::back, 0.9F), look_along(1));
    feature.add(posed(std::nullopt, 0.1F), look_along(2));
    QCOMPARE(feature.distance_to(posed(Orientation::front, 0.9F), look_along(0)), 0);
    QCOMPARE(feature.distance_to(posed(std::nullopt, 0.1F), look_along(2)), 0);
    QCOMPARE(feature.distance_to(posed(Orientation::left, 0.9F), look_along(2)), 1);
    feature.add(posed(Orientation::front, 0.9F), look_along(0));
    QCOMPARE(feature.distance_to(posed(std::nullopt, 0.1F), look_along(2)), 1);

    FusedFeature from_behind;
    from_behind.add(posed(Orientation::back, 0.9F), look_along(1));
    QCOMPARE(feature.overall_distance(from_behind), 0);
  }

  void a_long_tracklet_is_cut_several_times_and_exactly() {
    // A reader that knows the truth, but like a network sees at most 120 embeddings.
    const CleavingReader reader = [](const Sequence& sequence) {
      CleavingReading reading{sequence.size() > kLongestSequence ? NAN : -5, 0,
                              std::vector<double>(sequence.size() - 1)};
      for (std::size_t i = 1; i < sequence.size(); ++i) {
        if (sequence[i]->embedding != sequence[i - 1]->embedding)
          std::tie(reading.impurity_log_odds, reading.step, reading.distances[i - 1]) =
              std::tuple(5, i - 1, 1);
      }
      return reading;
    };
    const std::array looks{make_embedding({1, 0}), make_embedding({0, 1})};
    Tracklet tracklet;
    for (int frame = 0; frame < 1000; ++frame)
      tracklet.detections.push_back(
          {.frame = frame, .embedding = looks[frame >= 333 && frame < 777 ? 1 : 0]});
    const CleaveVerdict verdict = find_cuts_with(reader, tracklet, {.frame_count = 1000}, {});
    QCOMPARE(verdict.cuts.size(), 2U);
    QCOMPARE(verdict.cuts[0].index, 333U);
    QCOMPARE(verdict.cuts[1].index, 777U);
    QCOMPARE(std::ranges::count_if(verdict.purity,
                                   [](const Purity& step) { return step.probability < 0.5; }),
             2);
  }

  void a_parabola_fills_a_gap_in_a_curving_walk() {
    const Camera camera{.size = {1000, 1000}, .clock = {.rate_hz = 10, .frame_count = 40}};
    const auto box_at = [](int frame) {
      return Box{100.0 + 10 * frame, 100 + 0.5 * (frame - 15) * (frame - 15), 40, 100};
    };
    std::vector<Detection> detections;
    for (int frame = 0; frame <= 30; frame += frame == 10 ? 10 : 1)
      detections.push_back({frame, box_at(frame)});
    COMPARE_NEAR(fill_and_smooth(detections, camera, {}, {.smooth_s = 0}, GapCurve::parabola)
                     .box_at(15)
                     ->box.top,
                 100, 0.5);
    COMPARE_NEAR(fill_and_smooth(detections, camera, {}, {.smooth_s = 0}).box_at(15)->box.top,
                 112.5, 1e-6);
  }
};

FLOORTRACE_SUITE("papers/methods", MethodsTest);

}  // namespace
}  // namespace floortrace::testing

#include "methods_test.moc"
