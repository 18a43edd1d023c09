#include "core/analysis/measures.h"

#include <numeric>

#include "core/analysis/speed.h"
#include "core/evaluation/marking.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

namespace floortrace::testing {
namespace {

Gauge square_about(const std::string& name, FloorPoint centre, double reach_m) {
  return {name,
          {{centre.x - reach_m, centre.y - reach_m},
           {centre.x + reach_m, centre.y - reach_m},
           {centre.x + reach_m, centre.y + reach_m},
           {centre.x - reach_m, centre.y + reach_m}}};
}

// One point a second, along y = 0. NaN leaves a gap.
Person walker_at(int id, const std::vector<double>& xs) {
  Person person{.id = PersonId{id}};
  for (int tick = 0; tick < std::ssize(xs); ++tick) {
    if (!std::isnan(xs[tick])) person.path.push_back({tick, {xs[tick], 0}});
  }
  return person;
}

class AnalysisTest : public QObject {
  Q_OBJECT

  Scene ten_seconds_{.cameras = {{.clock = {.rate_hz = 1, .frame_count = 10}}}};

 private Q_SLOTS:
  // Three walk at 1.3 m/s: two from the camera at x = -6 to that at x = 6, and one the other way.
  void a_tracked_street_gives_the_figures_that_it_was_made_with() {
    Scene scene = street_site().scene();
    scene.gauges = {{"gate", {{-5, 13}, {-5, 7}}},
                    square_about("west", {-6, 10}, 1.95),
                    square_about("east", {6, 10}, 1.95),
                    {"kerb", {{5, 8}, {5, 9.5}}}};
    const Result result = track(scene);
    const Excerpt excerpt = excerpt_of(result, scene, {});
    const Measures measures = measure(excerpt);
    QCOMPARE(measures.people, 3);
    COMPARE_NEAR(measures.speeds.median_mps.value(), 1.3, 0.02);
    QCOMPARE(measures.lines[0].count(true), 2);
    QCOMPARE(measures.lines[0].count(false), 1);
    COMPARE_NEAR(measures.lines[0].crossings[0].time_s, 4 / 1.3, 0.15);
    QCOMPARE(measures.lines[1].count(false), 1);
    QCOMPARE(measures.lines[1].people(), 1);
    QCOMPARE(measures.zones[0].people(), 3);
    COMPARE_NEAR(measures.zones[0].median_dwell_s().value(), 3, 0.15);
    const std::map<std::pair<int, int>, int> two_east_one_west{{{0, 1}, 2}, {{1, 0}, 1}};
    QCOMPARE(measures.journeys.between_zones.counts, two_east_one_west);
    QCOMPARE(measures.camera_flows.counts, two_east_one_west);
    // Density over the floor and over time adds up to the time that people spent there.
    const Density& density = measures.density;
    const double spent_s =
        std::reduce(measures.speeds.seconds.begin(), measures.speeds.seconds.end());
    COMPARE_NEAR(std::reduce(density.values.begin(), density.values.end()) * density.cell_m *
                     density.cell_m * measures.recorded.total_s(),
                 spent_s, 1e-6);
    COMPARE_NEAR(measures.kinds.at("walker").travelled_m, 1.3 * spent_s, 1.5);
  }

  void touching_a_line_is_no_crossing_and_nor_is_a_gap() {
    Scene scene = ten_seconds_;
    scene.gauges = {{"line", {{0, 1}, {0, -1}}}};
    const Result result{.clock = {1},
                        .people = {walker_at(1, {-1, 0, 0, -1}), walker_at(2, {-1, 0, 1, -1, 1}),
                                   walker_at(3, {-1, NAN, 1})}};
    const LineCount line = measure(excerpt_of(result, scene, {})).lines.front();
    QCOMPARE(line.count(true), 2);
    QCOMPARE(line.count(false), 1);
    QCOMPARE(line.people(), 1);
    QCOMPARE(line.crossings.front().time_s, 2);
  }

  void occupancy_and_dwell_follow_each_visit() {
    Scene scene = ten_seconds_;
    scene.gauges = {square_about("zone", {0, 0}, 1)};
    const Result result{
        .clock = {1},
        .people = {walker_at(1, {5, 0, 0, 0, 5, 0}), walker_at(2, {5, 5, 0, 0, 0, 0, 0, 0, 0, 0})}};
    const ZoneUse zone = measure(excerpt_of(result, scene, {})).zones.front();
    const std::vector<ZoneUse::Occupancy> expected{{0, 0}, {1, 1}, {2, 2}, {4, 1},
                                                   {5, 2}, {6, 1}, {9, 1}};
    QCOMPARE(zone.occupancy, expected);
    QCOMPARE(zone.visits.size(), 3U);
    // The second person is still there when the recording ends.
    QCOMPARE(zone.cut_off_visits(), 1);
    QCOMPARE(zone.median_dwell_s(), 2);
    QCOMPARE(zone.peak(), 2);
  }

  void speed_is_never_taken_across_a_gap() {
    const std::vector<std::optional<double>> expected{1, 1.5, 2, std::nullopt};
    QCOMPARE(speeds_of(walker_at(1, {0, 1, 3, NAN, 50}).path, {1}), expected);
  }

  void an_excerpt_takes_the_chosen_people_time_and_rate() {
    const Result result{
        .clock = {1},
        .people = {walker_at(1, {0, 1}), walker_at(4, {0, 2, 4, 6, 8, NAN, 12, 14, 16, 18})}};
    const Excerpt excerpt =
        excerpt_of(result, ten_seconds_, {parse_people("2-5", result), 1, 8, 0.4});
    QCOMPARE(excerpt.people.size(), 1U);
    std::vector<std::pair<int, double>> taken;
    for (const PathPoint& each : excerpt.people[0].path)
      taken.emplace_back(each.tick, each.point.x);
    QCOMPARE(taken, (std::vector<std::pair<int, double>>{{1, 5}, {3, 15}}));
    VERIFY_SAYS(failure_of([&] { parse_people("1, 3", result); }), "no person 3");
    VERIFY_SAYS(failure_of([&] { excerpt_of(result, ten_seconds_, {.from_s = 20}); }),
                "runs from 0 to 9 s");
    VERIFY_SAYS(failure_of([&] { excerpt_of(result, ten_seconds_, {.rate_hz = 2}); }),
                "the rate is 2");
  }

  void mistakes_are_found_where_they_were_put() {
    const Scene scene = street_site().scene();
    const Result result = track(scene);
    Labels labels;
    for (const Person& person : result.people) {
      for (const CameraTrack& own : person.tracks) {
        for (const TrackBox& each : own.boxes)
          labels.boxes[own.camera].push_back({each.frame + 1, number_of(person.id), each.box});
      }
    }
    QVERIFY(mark(result, scene, labels).mistakes.empty());
    // In the second camera, labels 1 and 3 change places; in the first, some go and one is added.
    for (NumberedBox& label : labels.boxes[CameraId{2}]) label.id = 4 - label.id;
    std::erase_if(labels.boxes[CameraId{1}], [](const NumberedBox& label) {
      return label.id == 1 && label.frame > 10 && label.frame <= 20;
    });
    labels.boxes[CameraId{1}].push_back({31, 9, {0, 0, 10, 20}});
    const Marking marking = mark(result, scene, labels);
    using Kind = Mistake::Kind;
    std::vector<Kind> kinds(marking.mistakes.size());
    std::ranges::transform(marking.mistakes, kinds.begin(), &Mistake::kind);
    QCOMPARE(kinds, (std::vector{Kind::invented, Kind::missed, Kind::switched, Kind::switched}));
    QCOMPARE(marking.mistakes[0].from_s, 1);
    QCOMPARE(marking.mistakes[0].to_s, 1.9);
    QCOMPARE(marking.mistakes[1].label, 9);
    QCOMPARE(marking.evaluation.multi.value().switches, 2);
  }
};

FLOORTRACE_SUITE("analysis/measures", AnalysisTest);

}  // namespace
}  // namespace floortrace::testing

#include "measures_test.moc"
