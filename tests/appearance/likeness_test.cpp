#include "core/appearance/likeness.h"

#include <QTest>
#include <random>

#include "core/appearance/fitting.h"
#include "tests/support/open_site.h"
#include "tests/support/suites.h"

namespace floortrace::testing {
namespace {

LookModel model_with_lookalikes(double share) {
  return {.axes = {{1}},
          .repeatability = 0.6,
          .in_one_camera = 0.8,
          .across_cameras = 0.6,
          .strangers_deviation = 0.15,
          .lookalike_share = share};
}

// A sum of so many looks, at that cosine to the first axis.
Look look_at(double cosine, int count) {
  return {.sum = {static_cast<float>(cosine), static_cast<float>(std::sqrt(1 - cosine * cosine))},
          .count = count};
}

// People come by in turn, six at once, and each visit is taken for somebody new.
FittedLooks fit_visits(int people, int visits, const std::function<Embedding(int)>& view_of) {
  constexpr int kAtOnce = 6;
  std::mt19937 random(1);
  std::vector<Tracklet> tracklets(visits);
  std::vector<SeenTracklet> seen;
  for (int visit = 0; visit < visits; ++visit) {
    const Embedding view = view_of(visit % people);
    const int start = visit / kAtOnce * 20;
    for (int frame = start; frame < start + 8; ++frame) {
      Embedding crop = view;
      for (float& value : crop) value += std::normal_distribution<float>(0, 0.05F)(random);
      tracklets[visit].detections.push_back({frame, {100.0 * (visit % kAtOnce), 0, 40, 100}});
      tracklets[visit].look_samples.push_back({frame, {unit_vector(crop), 1, 1}});
    }
    seen.push_back({&tracklets[visit], start + 0.0, start + 7.0, visit});
  }
  return fit_looks(seen, {});
}

Embedding unmistakable(int person) {
  std::mt19937 random(person + 1);
  Embedding values(64);
  for (float& value : values) value = std::normal_distribution<float>()(random);
  return unit_vector(values);
}

class LikenessTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void the_tracker_and_the_score_are_on_one_scale() {
    const Likeness likeness(model_with_lookalikes(0.02), {});
    std::mt19937 random(1);
    for (int trial = 0; trial < 50; ++trial) {
      const double cosine = std::uniform_real_distribution(-0.3, 1.0)(random);
      const int count = 1 + trial % 9;
      const Appearance a = likeness.appearance_of(look_at(1, 3), CameraId{1});
      const Appearance b = likeness.appearance_of(look_at(cosine, count), CameraId{1 + trial % 2});
      const auto gain_across = [&](double gap_s) {
        const std::array<Likeness::Sighting, 2> both{{{&a, 0}, {&b, gap_s}}};
        return likeness.score(both) - likeness.score(std::span(both).first(1)) -
               likeness.score(std::span(both).last(1));
      };
      COMPARE_NEAR(gain_across(0.5), likeness.odds(a, b), 1e-3);
      COMPARE_NEAR(gain_across(60), likeness.odds_after_absence(a, b), 1e-3);
      if (trial % 2 == 0) COMPARE_NEAR(likeness.odds(cosine, 3, count), likeness.odds(a, b), 1e-3);
    }
  }

  void where_many_dress_alike_a_likeness_proves_less() {
    const auto odds_at = [](double cosine, double share) {
      const Likeness likeness(model_with_lookalikes(share), {});
      return likeness.odds_after_absence(likeness.appearance_of(look_at(1, 8), CameraId{1}),
                                         likeness.appearance_of(look_at(cosine, 8), CameraId{1}));
    };
    QVERIFY(odds_at(0, 0.001) < -2);
    QVERIFY(odds_at(0.7, 0.001) > 5);
    QVERIFY(odds_at(0.7, 0.2) < odds_at(0.7, 0.001) - 3);
  }

  void the_share_who_dress_alike_is_measured_on_people_seen_at_once() {
    EmbeddingSimulator simulator(600, 1, 1);
    const FittedLooks in_outfits =
        fit_visits(600, 600, [&](int person) { return unit_vector(simulator.view_of(person, 0)); });
    // There are 30 outfits.
    COMPARE_NEAR(in_outfits.model.lookalike_share, 1.0 / 30, 0.015);
    QVERIFY(in_outfits.unrecognised_share < 0.002);
    QVERIFY(fit_visits(600, 600, unmistakable).model.lookalike_share < 0.003);
  }

  void a_site_of_a_few_regulars_shows_before_anybody_is_recognised() {
    // Each is seen ten times. The estimate must err on the low side.
    const double share = fit_visits(12, 120, unmistakable).unrecognised_share;
    QVERIFY(share > 0.04 && share < 9.0 / 119);
  }
};

FLOORTRACE_SUITE("appearance/likeness", LikenessTest);

}  // namespace
}  // namespace floortrace::testing

#include "likeness_test.moc"
