#include <random>

#include "core/analysis/fixtures.h"
#include "core/analysis/measures.h"
#include "core/base/files.h"
#include "core/formats/exports.h"
#include "core/formats/measure_tables.h"
#include "core/formats/shapes.h"
#include "core/formats/total_tables.h"
#include "core/pipeline/run.h"
#include "tests/support/scratch.h"
#include "tests/support/scripted.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

// Counts that must survive ordinary behaviour, and the field's standard measures.
namespace floortrace::testing {
namespace {

// Comes along x at 1 m/s, trembles at `wait_x` from 3 s to 33 s, and goes on or back.
Person waiter_at(double wait_x, bool goes_on, unsigned seed, double lost_s = 0) {
  std::mt19937 random(seed);
  std::uniform_real_distribution<double> tremble(-0.08, 0.08);
  return scripted_person(1, 36, [&](double time_s) -> std::optional<FloorPoint> {
    if (time_s > 10 && time_s < 10 + lost_s) return std::nullopt;
    const double walked =
        std::min(time_s - 3, 0.0) + (goes_on ? 1 : -1) * std::max(time_s - 33, 0.0);
    return FloorPoint{wait_x + walked + tremble(random), 0};
  });
}

// Two lanes in a corridor 2 m wide, with somebody every metre of each, at 1.25 m/s.
std::vector<Person> corridor_people(double seconds) {
  std::vector<Person> people;
  for (int id = 0; id < 2 * (1.25 * seconds + 20); ++id) {
    const int place_in_lane = id / 2;
    Person person = scripted_person(id + 1, seconds, [=](double time_s) {
      const double x = 19.53 - place_in_lane + 1.25 * time_s;
      return x > 0 && x < 20 ? std::optional(FloorPoint{x, 0.5 + id % 2}) : std::nullopt;
    });
    if (!person.path.empty()) people.push_back(std::move(person));
  }
  return people;
}

class CountsTest : public QObject {
  Q_OBJECT

  Gauge door_{"door", {{0, 1}, {0, -1}}};

 private Q_SLOTS:
  void waiting_on_a_line_is_one_crossing_or_none() {
    for (unsigned seed = 0; seed < 20; ++seed) {
      const double wait_x = 0.01 * (seed % 11) - 0.05;
      const double lost_s = seed % 2 == 0 ? 0 : 15;
      const Scene scene = recording_of(36, {door_});
      const LineCount through =
          measures_of(scene, {waiter_at(wait_x, true, seed, lost_s)}).lines[0];
      QCOMPARE(std::pair(through.count(true), through.count(false)), std::pair(1, 0));
      QVERIFY(
          measures_of(scene, {waiter_at(wait_x, false, seed, lost_s)}).lines[0].crossings.empty());
    }
    Gauge bare = door_;
    bare.dead_band_m = 0;
    QVERIFY(measures_of(recording_of(36, {bare}), {waiter_at(0, true, 1)}).lines[0].count(false) >
            20);
  }

  void a_line_at_the_edge_of_the_view_counts_those_who_walk_and_not_those_who_go_round() {
    const Scene scene = recording_of(5, {door_});
    const auto crossings = [&](FloorPoint start) {
      return measures_of(scene, {scripted_person(1, 5,
                                                 [=](double time_s) {
                                                   return FloorPoint{start.x + time_s, start.y};
                                                 })})
          .lines[0]
          .crossings.size();
    };
    QCOMPARE(crossings({-0.05, 0}), 1U);
    QCOMPARE(crossings({-4.85, 0}), 1U);
    QCOMPARE(crossings({-2, 1.2}), 0U);
  }

  void waiting_at_a_zones_edge_is_one_stay_inside_it_and_none_outside() {
    const Scene scene = recording_of(36, {rectangle_of("queue", {0, -2}, {4, 2})});
    for (unsigned seed = 0; seed < 10; ++seed) {
      const double lost_s = seed % 2 == 0 ? 0 : 15;
      const ZoneUse inside = measures_of(scene, {waiter_at(0.05, false, seed, lost_s)}).zones[0];
      QCOMPARE(inside.visits.size(), 1U);
      COMPARE_NEAR(inside.visits[0].dwell_s, 30, 0.7);
      QVERIFY(measures_of(scene, {waiter_at(-0.05, false, seed, lost_s)}).zones[0].visits.empty());
    }
    const Scene narrow = recording_of(36, {rectangle_of("mat", {1, -2}, {1.3, 2})});
    QCOMPARE(measures_of(narrow, {waiter_at(0, true, 1)}).zones[0].visits.size(), 1U);
  }

  void a_corridor_gives_the_flow_and_the_density_that_it_was_made_with() {
    Scene scene = recording_of(40, {{"start", {{5, 2}, {5, 0}}},
                                    rectangle_of("middle", {8, 0}, {12, 2}),
                                    {"finish", {{15, 2}, {15, 0}}}});
    scene.area = rectangle_of("", {0, 0}, {20, 2}).corners;
    const Measures measures = measures_of(scene, corridor_people(40), {.interval_s = 20});
    const std::vector<LineFlow> flows = flow_at(measures.lines[0], measures.grid);
    QCOMPARE(flows.size(), 2U);
    for (const LineFlow& flow : flows) {
      COMPARE_NEAR(flow.rate().per_hour(), 2.5 * kHourS, 1e-6);
      QCOMPARE(flow.back, 0);
    }
    VERIFY_SAYS(table_of(Topic::flow, measures, scene).c_str(),
                "start,20.0000,20.0000,50,0,2.5,1.25,\n");
    const ZoneCrowding& zone = measures.crowding[0];
    COMPARE_NEAR(zone.area_m2, 8, 1e-9);
    QCOMPARE(zone.states.size(), 400U);
    for (const ZoneState& state : zone.states) {
      COMPARE_NEAR(state.density, 1, 1e-9);
      COMPARE_NEAR(state.voronoi_density, 1, 1e-6);
      COMPARE_NEAR(state.speed_mps.value(), 1.25, 1e-9);
    }
    QCOMPARE(diagram_points(zone).size(), 40U);
    for (const Trip& trip : measures.journeys.trips.at({0, 2}))
      COMPARE_NEAR(trip.travel_s, 8, 0.11);
    QCOMPARE(measures.journeys.origins.counts.at({0, 2}),
             std::ssize(measures.journeys.trips.at({0, 2})));
    QVERIFY(!measures.journeys.trips.contains({2, 0}));
    QVERIFY(!measures.field.cells.empty());
    for (const FieldCell& cell : measures.field.cells)
      COMPARE_NEAR(distance(cell.velocity_mps, FloorPoint{1.25, 0}), 0, 1e-9);
  }

  void voronoi_cells_stop_at_walls_and_hold_on_a_map_grid_and_for_two_in_one_place() {
    for (const double east : {0.0, 500'000.0}) {
      const double north = 11 * east;
      Scene scene = recording_of(1, {rectangle_of("left", {east, north}, {east + 1, north + 4})});
      // A U, whose arms the cell of somebody in the left one must not both take.
      for (const FloorPoint corner :
           {FloorPoint{0, 0}, {3, 0}, {3, 4}, {2, 4}, {2, 1}, {1, 1}, {1, 4}, {0, 4}})
        scene.area.push_back({east + corner.x, north + corner.y});
      const auto standing = [&](int id, double y) {
        return scripted_person(id, 1, [=](double) { return FloorPoint{east + 0.5, north + y}; });
      };
      const ZoneState state =
          measures_of(scene, {standing(1, 0.5), standing(2, 3.5), standing(3, 3.5)})
              .crowding[0]
              .states[0];
      COMPARE_NEAR(state.voronoi_density, (2 + 2.0 / 5) / 4, 1e-6);
    }
    const Scene crossed = recording_of(
        1, {{"bow", {{0, 0}, {2, 2}, {2, 0}, {0, 2}}}, {"flat", {{0, 0}, {1, 0}, {2, 0}}}});
    const Measures measures = measures_of(crossed, {waiter_at(3.2, true, 1)});
    COMPARE_NEAR(measures.crowding[0].area_m2, 2, 1e-9);
    QCOMPARE(measures.crowding[1].mean_voronoi_density(), 0);
  }

  void every_voronoi_cell_of_a_crowd_is_counted_once() {
    Scene scene = recording_of(1, {rectangle_of("all", {0, 0}, {10, 10})});
    scene.area = scene.gauges[0].corners;
    std::vector<Person> crowd;
    crowd.reserve(60);
    // Several share each x, and the last ten stand where the first ten do.
    for (int i = 0; i < 60; ++i) {
      const FloorPoint place{1.0 + i % 50 % 7, 0.5 + 0.18 * (i % 50)};
      crowd.push_back(scripted_person(i + 1, 1, [=](double) { return place; }));
    }
    COMPARE_NEAR(measures_of(scene, crowd).crowding[0].states[0].voronoi_density, 0.6, 1e-9);
  }

  void the_hull_of_many_points_keeps_every_corner() {
    constexpr int kCorners = 1000;
    constexpr double kAngle = 2 * M_PI / kCorners;
    std::vector<FloorPoint> points;
    for (const double radius : {3.0, 10.0, 9.9}) {
      for (int i = 0; i < kCorners; ++i)
        points.push_back({radius * std::cos(i * kAngle), radius * std::sin(i * kAngle)});
    }
    COMPARE_NEAR(Shape::around(points, 0).area_m2(), kCorners * 50 * std::sin(kAngle), 1e-9);
    QVERIFY(Shape::around({{1, 0}, {1, 2}, {1, 4}}, 0.5).area_m2() > 4);
  }

  void intervals_begin_on_the_quarter_of_the_day_and_visits_are_not_people() {
    Scene scene = recording_of(1800, {});
    scene.cameras[0].clock.started_at = TimeOfDay::of(2026, 3, 1, 9, 10, 0);
    const Person twice = scripted_person(1, 1800, [](double time_s) {
      return time_s < 20 || (time_s > 100 && time_s < 400) ? std::optional(FloorPoint{time_s, 0})
                                                           : std::nullopt;
    });
    QCOMPARE(table_of(Topic::counts, measures_of(scene, {twice}, {.interval_s = 900}), scene),
             "time,duration,people,visits,clock_time\n"
             "0.0000,300.0000,1,2,2026-03-01T09:10:00.000\n"
             "300.0000,900.0000,1,0,2026-03-01T09:15:00.000\n"
             "1200.0000,600.0000,0,0,2026-03-01T09:30:00.000\n");
  }

  void a_dummy_is_counted_and_pointed_out_and_somebody_who_sits_down_is_only_counted() {
    const Scratch scratch;
    Site site = crossing_site();
    site.duration_s = 70;
    site.walks = {{.corners = {{3, 14}, {3, 14.01}}, .speed_mps = 1e-4}, {{{-5, 10}, {5, 10}}, 20}};
    Project project = Project::create(scratch / "shop.floortrace", site.scene());
    const RunOutcome outcome = run_project(project, quick_options(), {});
    QCOMPARE(outcome.result.people.size(), 2U);
    QCOMPARE(outcome.result.warnings.size(), 1U);
    VERIFY_SAYS(outcome.result.warnings[0].text().c_str(), "person 1 never moves");

    Scene masked = site.scene();
    masked.cameras[0].masks = {fixtures_in(outcome.result, masked).at(0).mask()};
    project.save_scene(masked);
    const RunOutcome after = run_project(project, quick_options(), {});
    QVERIFY(after.result.people.size() == 1 && after.result.warnings.empty());

    Result sitter = outcome.result;
    std::vector<TrackBox>& boxes = sitter.people[0].tracks.edit()[0].boxes.edit();
    for (int frame = 0; frame < 10; ++frame) boxes[frame].box.left -= 15.0 * (10 - frame);
    QVERIFY(fixtures_in(sitter, site.scene()).empty());
  }

  void whoever_stays_outside_the_area_is_in_no_count_and_no_export() {
    const Scratch scratch;
    Site site = crossing_site();
    site.walks = {{{{-5, 10}, {5, 10}}}, {{{-5, 14}, {5, 14}}}};
    Scene scene = site.scene();
    scene.area = rectangle_of("", {-9, 0}, {9, 12}).corners;
    Project project = Project::create(scratch / "hall.floortrace", scene);
    const RunOutcome outcome = run_project(project, quick_options(), {});
    QVERIFY(outcome.one_line().starts_with("1 person"));
    VERIFY_SAYS(outcome.json().c_str(), "\"people_outside_area\": 1");
    const Excerpt all = excerpt_of(outcome.result, scene, {});
    QCOMPARE(measure(all).people, 1);
    QCOMPARE(std::ranges::count(people_table(all, measure(all)), '\n'), 2);
    const PersonId outsider{3 - number_of(all.people.at(0).id)};
    VERIFY_SAYS(why_empty({.format = "mot", .choice = {{outsider}}}, scene, outcome.result).c_str(),
                "nobody is in this export");
    VERIFY_SAYS(why_empty({.format = "gallery"}, scene, outcome.result).c_str(), "have no footage");
    QCOMPARE(why_empty({.format = "pedpy"}, scene, outcome.result), "");
  }

  void a_dead_band_outlasts_a_table_and_a_project() {
    const Scratch scratch;
    Scene scene = crossing_site().scene();
    scene.gauges = {door_, rectangle_of("zone", {0, 0}, {1, 1})};
    scene.gauges[1].dead_band_m = 0.35;
    QVERIFY(read_gauges(scratch.write("shapes.csv", gauges_text(scene)), scene) == scene.gauges);
    QVERIFY(Project::create(scratch / "p.floortrace", scene).load_scene().gauges == scene.gauges);
    VERIFY_SAYS(failure_of([&] {
                  read_gauges(scratch.write("bad.csv", "name,x,y,dead_band\na,0,0,-1\na,1,1,\n"),
                              scene);
                }),
                "dead_band must be from 0 to 5");
  }
};

FLOORTRACE_SUITE("analysis/counts", CountsTest);

}  // namespace
}  // namespace floortrace::testing

#include "counts_test.moc"
