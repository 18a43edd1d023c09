#include <algorithm>
#include <numeric>
#include <random>

#include "core/base/assignment.h"
#include "core/evaluation/matching.h"
#include "tests/support/suites.h"

namespace floortrace::testing {
namespace {

std::vector<NumberedBox> standing(int id, double left, int first, int end) {
  std::vector<NumberedBox> boxes;
  for (int frame = first; frame < end; ++frame) boxes.push_back({frame, id, {left, 0, 10, 20}});
  return boxes;
}

std::vector<NumberedBox> operator+(std::vector<NumberedBox> a, const std::vector<NumberedBox>& b) {
  a.insert(a.end(), b.begin(), b.end());
  return a;
}

class EvaluationTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void assignment_is_as_good_as_trying_everything() {
    constexpr int kSide = 6;
    std::mt19937 random(1);
    for (int trial = 0; trial < 300; ++trial) {
      std::vector<Offer> offers;
      std::array<std::array<double, kSide>, kSide> gains{};
      for (int cell = 0; cell < kSide * kSide; ++cell) {
        if (random() % 2 == 0) continue;
        offers.push_back(
            {10 * (cell / kSide), -(cell % kSide), static_cast<double>(random() % 12) - 2});
        gains[cell / kSide][cell % kSide] = std::max(0.0, offers.back().gain);
      }
      std::array<int, kSide> order{0, 1, 2, 3, 4, 5};
      double best = 0;
      do {
        double total = 0;
        for (int row = 0; row < kSide; ++row) total += gains[row][order[row]];
        best = std::max(best, total);
      } while (std::next_permutation(order.begin(), order.end()));
      double found = 0;
      for (const int taken : best_assignment(offers)) found += offers[taken].gain;
      QCOMPARE(found, best);
    }
  }

  void a_margin_is_the_price_of_the_best_swap() {
    const std::vector<Offer> offers{{0, 0, 5}, {0, 1, 4}, {1, 0, 3}, {1, 1, 5}, {2, 2, 1}};
    const std::vector<int> taken = best_assignment(offers);
    QCOMPARE(taken, (std::vector{0, 3, 4}));
    const std::vector<double> margins = assignment_margins(offers, taken);
    QCOMPARE(margins[0], 3);
    QCOMPARE(margins[1], 3);
    QVERIFY(std::isinf(margins[2]));
  }

  void a_perfect_result_scores_a_hundred() {
    const Scores scores =
        score_sequence(compare_boxes(standing(1, 0, 0, 10) + standing(2, 50, 0, 10),
                                     standing(8, 0, 0, 10) + standing(3, 50, 0, 10)));
    QCOMPARE(scores.hota(), 100);
    QCOMPARE(scores.mota(), 100);
    QCOMPARE(scores.idf1(), 100);
    QCOMPARE(scores.mostly_tracked, 2);
  }

  void a_switch_halfway_has_its_known_price() {
    const Scores scores = score_sequence(
        compare_boxes(standing(1, 0, 0, 10), standing(1, 0, 0, 5) + standing(2, 0, 5, 10)));
    QCOMPARE(scores.switches, 1);
    QCOMPARE(scores.mota(), 90);
    QCOMPARE(scores.idf1(), 50);
    COMPARE_NEAR(scores.hota(), 100 * std::sqrt(0.5), 1e-9);
  }

  void misses_false_boxes_and_fragments_are_counted() {
    const Scores scores = score_sequence(
        compare_boxes(standing(1, 0, 0, 10) + standing(2, 50, 0, 10),
                      standing(1, 0, 0, 4) + standing(1, 0, 6, 10) + standing(9, 200, 0, 10)));
    QCOMPARE(scores.mota(), -10);
    QCOMPARE(scores.fragments, 1);
    QCOMPARE(scores.mostly_lost, 1);
    QCOMPARE(scores.mostly_tracked, 0);
  }

  void finding_a_distractor_costs_nothing() {
    std::vector<NumberedBox> labels = standing(1, 0, 0, 1) + standing(2, 50, 0, 1);
    const std::vector<NumberedBox> found = labels;
    labels[1].role = NumberedBox::Role::distractor;
    QCOMPARE(score_sequence(compare_boxes(labels, found)).mota(), 100);
    labels[1].role = NumberedBox::Role::ignored;
    QCOMPARE(score_sequence(compare_boxes(labels, found)).mota(), 0);
  }

  void on_the_floor_a_match_is_within_a_metre() {
    QCOMPARE(score_sequence(compare_points({{0, 1, {0, 0}}}, {{0, 1, {0.99, 0}}})).idf1(), 100);
    QCOMPARE(score_sequence(compare_points({{0, 1, {0, 0}}}, {{0, 1, {1.01, 0}}})).idf1(), 0);
    QCOMPARE(score_sequence({}).hota(), 0);
  }
};

FLOORTRACE_SUITE("evaluation/scores", EvaluationTest);

}  // namespace
}  // namespace floortrace::testing

#include "scores_test.moc"
