#include <random>

#include "core/analysis/audit.h"
#include "core/formats/total_tables.h"
#include "tests/support/scripted.h"
#include "tests/support/suites.h"

namespace floortrace::testing {
namespace {

// A line with a rush hour, a counter that errs at known rates, and a user who tallies without
// fault.
class AuditedSite {
 public:
  explicit AuditedSite(unsigned seed) : random_(seed) {
    const double duration_s = between(1200, 7200);
    recorded_ = RecordedTime({{0, duration_s}});
    const double peak_per_s = between(0.1, 0.8);
    const double miss_rate = between(0.02, 0.3);
    const double false_rate = between(0, 0.15);
    for (double time_s = 0; time_s < duration_s; time_s -= std::log(between(0, 1)) / peak_per_s) {
      if (between(0, 1) > 0.25 + 0.75 * std::sin(M_PI * time_s / duration_s)) continue;
      // People come in groups.
      do {
        true_times_s_.push_back(time_s);
        const int counted =
            (between(0, 1) < miss_rate ? 0 : 1) + (between(0, 1) < false_rate ? 1 : 0);
        found_.insert(found_.end(), counted, {.time_s = time_s, .is_forward = true});
      } while (between(0, 1) < 0.3);
    }
  }

  int truth() const { return static_cast<int>(true_times_s_.size()); }
  int automatic() const { return static_cast<int>(found_.size()); }

  // After tallying so many more of the spans that the audit asks for, or all that are left.
  Estimate estimate_after(int spans) {
    for (int i = 0; i < spans; ++i) {
      const std::optional<TimeSpan> span = next_span_to_tally(line_, recorded_, scene_);
      if (!span) break;
      const auto seen = std::ranges::lower_bound(true_times_s_, span->to_s) -
                        std::ranges::lower_bound(true_times_s_, span->from_s);
      line_.tallies.push_back({{}, span->from_s, span->to_s, static_cast<int>(seen)});
    }
    return accuracy_of(line_, true, found_, recorded_, {}, scene_).estimate.value();
  }

 private:
  // The standard's distributions differ between libraries.
  double between(double least, double most) {
    return std::lerp(least, most, (static_cast<double>(random_()) + 0.5) / 0x1p32);
  }

  std::mt19937 random_;
  Scene scene_ = recording_of(0, {});
  Gauge line_;
  RecordedTime recorded_;
  std::vector<double> true_times_s_;
  std::vector<Crossing> found_;
};

class AccuracyTest : public QObject {
  Q_OBJECT

  Scene scene_ = recording_of(100, {{"door", {{0, 1}, {0, -1}}}});

 private Q_SLOTS:
  void the_interval_holds_the_truth_on_most_sites_but_not_on_all_data() {
    QTest::addColumn<int>("spans");
    for (const int spans : {5, 10, 20}) QTest::addRow("%d spans", spans) << spans;
  }
  void the_interval_holds_the_truth_on_most_sites_but_not_on_all() {
    QFETCH(const int, spans);
    constexpr int kSites = 200;
    int held = 0;
    int automatic_error = 0;
    int corrected_error = 0;
    for (unsigned seed = 0; seed < kSites; ++seed) {
      AuditedSite site(seed);
      const Estimate estimate = site.estimate_after(spans);
      held += estimate.low <= site.truth() && site.truth() <= estimate.high ? 1 : 0;
      automatic_error += std::abs(site.automatic() - site.truth());
      corrected_error += std::abs(estimate.total - site.truth());
    }
    qInfo("The interval holds the truth on %d of %d sites. Mean error: %.1f before, %.1f after.",
          held, kSites, 1.0 * automatic_error / kSites, 1.0 * corrected_error / kSites);
    QVERIFY(held >= 0.90 * kSites && held <= 0.99 * kSites);
    QVERIFY(spans < 20 || corrected_error < automatic_error);
  }

  void more_tallies_narrow_the_interval_down_to_the_truth() {
    AuditedSite site(3);
    const Estimate early = site.estimate_after(5);
    const Estimate later = site.estimate_after(25);
    QVERIFY(later.high - later.low < early.high - early.low);
    const Estimate last = site.estimate_after(1000);
    QVERIFY(site.automatic() != site.truth());
    QCOMPARE((std::array{last.low, last.total, last.high}),
             (std::array{site.truth(), site.truth(), site.truth()}));
  }

  void a_steady_share_of_misses_is_made_up_for() {
    QCOMPARE(estimate_total(800, 1000, std::vector<AuditedSpan>(10, {10, 8, 10})).total, 1000);
  }

  void finding_no_mistake_still_leaves_a_doubt() {
    for (const std::size_t count : {1, 10}) {
      const Estimate estimate =
          estimate_total(800, 1000, std::vector<AuditedSpan>(count, {10, 8, 8}));
      QVERIFY(estimate.low < 800 && estimate.total == 800 && estimate.high > 800);
    }
  }

  void a_counter_that_sees_nobody_is_corrected_by_time_and_never_below_the_tally() {
    const Estimate estimate = estimate_total(0, 1000, {{50, 0, 2}, {50, 0, 0}});
    QCOMPARE(estimate.total, 20);
    QCOMPARE(estimate.low, 2);
  }

  void spans_are_drawn_once_each_from_the_recorded_time_and_cannot_be_passed_over() {
    const RecordedTime recorded({{0, 47}, {500, 553}});
    Gauge line;
    std::vector<TimeSpan> drawn;
    double drawn_s = 0;
    while (const std::optional<TimeSpan> span = next_span_to_tally(line, recorded, scene_)) {
      QVERIFY(span == next_span_to_tally(line, recorded, scene_) && drawn.size() < 100);
      line.tallies.push_back({{}, span->from_s, span->to_s});
      drawn.push_back(*span);
      drawn_s += span->to_s - span->from_s;
    }
    QVERIFY(RecordedTime(drawn).spans() == recorded.spans());
    COMPARE_NEAR(drawn_s, 100, 1e-6);
    QVERIFY(!std::ranges::is_sorted(drawn, {}, &TimeSpan::from_s));
  }

  void the_table_has_each_direction_and_only_the_tallies_of_the_chosen_span() {
    const std::vector<Person> people{passer_at(1, 10), passer_at(2, 50), passer_at(3, 70, -1)};
    Scene scene = scene_;
    const auto rows = [&](const Choice& choice) {
      const std::string table = accuracy_table(measures_of(scene, people, choice), scene);
      return table.substr(table.find('\n') + 1);
    };
    QCOMPARE(rows({}), "door,forward,2,0,0,,,\ndoor,back,1,0,0,,,\n");
    // The crossing on the bound is in the second span alone.
    scene.gauges[0].tallies = {{{}, 0, 50, 3, 0}, {{}, 50, 100, 1, 0}};
    QCOMPARE(rows({}), "door,forward,2,2,4,4,4,4\ndoor,back,1,1,0,0,0,0\n");
    QCOMPARE(rows({.from_s = 50}), "door,forward,1,1,1,1,1,1\ndoor,back,1,1,0,0,0,0\n");
    // A tally is of everybody.
    QCOMPARE(rows({.kind = "walker"}), "");
  }
};

FLOORTRACE_SUITE("analysis/accuracy", AccuracyTest);

}  // namespace
}  // namespace floortrace::testing

#include "accuracy_test.moc"
