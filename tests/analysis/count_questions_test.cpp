#include "tests/support/reviewing.h"
#include "tests/support/scripted.h"
#include "tests/support/suites.h"

namespace floortrace::testing {
namespace {

class CountQuestionsTest : public QObject {
  Q_OBJECT

  // Two walk east, far apart. Each is hidden for a while and left as two people: the near one about
  // x = -3, and the far one about x = 3.
  static Review review_with(std::vector<Gauge> gauges) {
    Site site{.cameras = {Pinhole{}},
              .walks = {Walk{{{-6, 9}, {6, 9}}}, Walk{{{-6, 16}, {6, 16}}}},
              .duration_s = 10};
    site.is_hidden = [walks = site.walks](std::size_t, std::size_t walk, double time_s) {
      return std::abs(walks[walk].at(time_s).value().x - (walk == 0 ? -3 : 3)) < 0.9;
    };
    Scene scene = site.scene();
    scene.gauges = std::move(gauges);
    Options options = quick_options();
    options.link.enabled = false;
    options.reconnect.enabled = false;
    return {track(scene, options), scene, options};
  }

  static Measures measures_in(const Review& review) {
    return measure(excerpt_of(review.revision().result, review.scene(), {}));
  }

 private Q_SLOTS:
  void only_the_gap_that_hides_a_crossing_is_asked_about() {
    Review review = review_with({{"door", {{-3, 18}, {-3, 7}}}});
    QVERIFY(review.queue().questions.size() >= 2);
    QCOMPARE(both_ways(measures_in(review).lines[0]), std::pair(1, 0));
    const std::vector<Question> questions = review.queue_for_counts().questions;
    QCOMPARE(questions.size(), 1U);
    review.answer(questions[0], Fact::same_person);
    QCOMPARE(both_ways(measures_in(review).lines[0]), std::pair(2, 0));
    QVERIFY(review.queue_for_counts().questions.empty() && !review.queue().questions.empty());
  }

  void a_gap_near_a_line_that_changes_no_count_is_not() {
    const Review review = review_with({{"door", {{-1, 18}, {-1, 7}}}});
    QCOMPARE(both_ways(measures_in(review).lines[0]), std::pair(2, 0));
    QVERIFY(review.queue_for_counts().questions.empty());
  }

  void a_gap_that_parts_a_stay_in_two_is() {
    Review review = review_with({rectangle_of("hall", {0.5, 14}, {5.5, 18})});
    QCOMPARE(measures_in(review).zones[0].visits.size(), 2U);
    const std::vector<Question> questions = review.queue_for_counts().questions;
    QCOMPARE(questions.size(), 1U);
    review.answer(questions[0], Fact::same_person);
    QCOMPARE(measures_in(review).zones[0].visits.size(), 1U);
  }

  void with_nothing_to_count_it_says_so() {
    VERIFY_SAYS(failure_of([] { review_with({}).queue_for_counts(); }), "no line or zone");
  }
};

FLOORTRACE_SUITE("analysis/count_questions", CountQuestionsTest);

}  // namespace
}  // namespace floortrace::testing

#include "count_questions_test.moc"
