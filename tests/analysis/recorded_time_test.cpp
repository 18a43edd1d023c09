#include "core/analysis/recorded_time.h"

#include "core/formats/measure_tables.h"
#include "core/formats/total_tables.h"
#include "tests/support/scripted.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

// Time that was not recorded is no data, and never a zero.
namespace floortrace::testing {
namespace {

using Spans = std::vector<TimeSpan>;

// One camera that recorded only then, with a door across x = 0.
Scene recorded_only_in(const Spans& spans) {
  Scene scene = recording_of(0, {{"door", {{0, 1}, {0, -1}}}});
  FrameClock& clock = scene.cameras[0].clock;
  for (const TimeSpan& span : spans) {
    for (int frame = 0; frame < (span.to_s - span.from_s) * kTicksPerS; ++frame)
      clock.uneven_times_s.push_back(span.from_s + frame / kTicksPerS);
  }
  clock.frame_count = static_cast<int>(clock.uneven_times_s.size());
  return scene;
}

// The recording's frames are not its ticks, so a scripted person's boxes would be out of place.
std::vector<Person> without_boxes(std::vector<Person> people) {
  for (Person& person : people) person.tracks = {};
  return people;
}

Scene starting_at(const char* time_of_day) {
  return {.stated_time = {parse_time_of_day(time_of_day).since_1970_s}};
}

// Over the cells within a metre or so.
double density_about(const Density& density, FloorPoint place) {
  double sum = 0;
  for (int row = -4; row < 4; ++row) {
    for (int column = -4; column < 4; ++column)
      sum += density.at(FloorPoint{place.x + (column + 0.5) * density.cell_m,
                                   place.y + (row + 0.5) * density.cell_m});
  }
  return sum;
}

class RecordedTimeTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void spans_are_united_cut_and_turned_inside_out() {
    const RecordedTime recorded({{20, 30}, {0, 5}, {3, 8}, {8, 10}, {40, 40}});
    QVERIFY(recorded.spans() == (Spans{{0, 10}, {20, 30}}));
    QCOMPARE(recorded.total_s(), 20);
    QVERIFY(recorded.within({5, 25}).spans() == (Spans{{5, 10}, {20, 25}}));
    QVERIFY(recorded.within({10, 20}).spans().empty());
    QVERIFY(recorded.gaps_in({5, 35}) == (Spans{{10, 20}, {30, 35}}));
    QVERIFY(recorded.is_near(10.5, 1) && !recorded.is_near(15, 1));
    const RecordedTime other({{8, 22}});
    QVERIFY(RecordedTime::of_at_least(1, {recorded, other}).spans() == (Spans{{0, 30}}));
    QVERIFY(RecordedTime::of_at_least(2, {recorded, other}).spans() == (Spans{{8, 10}, {20, 22}}));
  }

  void a_pause_is_not_recorded_but_a_dropped_frame_is() {
    const FrameClock clock{2, 6, 100, {0, 0.5, 1.5, 2, 60, 60.5}};
    QVERIFY(RecordedTime::of_frames(clock, {0, 6}).spans() == (Spans{{100, 102.5}, {160, 161}}));
    QVERIFY(RecordedTime::of_frames(clock, {1, 3}).spans() == (Spans{{100.5, 102}}));
  }

  void an_interval_with_nobody_has_a_zero_and_one_that_was_not_recorded_has_no_row() {
    const Scene scene = recorded_only_in({{0, 120}, {600, 630}});
    const Measures measures = measures_of(
        scene, without_boxes({passer_at(1, 10), passer_at(2, 20, -1), passer_at(3, 610)}),
        {.interval_s = 60});
    QCOMPARE(table_of(Topic::flow, measures, scene),
             "line,time,duration,forward,back,flow,specific_flow,clock_time\n"
             "door,0.0000,60.0000,1,1,0.0333333,0.0166667,\n"
             "door,60.0000,60.0000,0,0,0,0,\n"
             "door,600.0000,30.0000,1,0,0.0333333,0.0166667,\n");
    QCOMPARE(measures.site_attendance().size(), 3U);
    // Three in 150 s, over a line of 2 m.
    VERIFY_SAYS(lines_table(measures, scene).c_str(), "\ndoor,150.0000,2,1,3,72,2.000,0.6,,,,");
  }

  void a_span_inside_a_pause_has_no_rows() {
    Scene scene = recorded_only_in({{0, 20}, {600, 620}});
    scene.gauges.push_back(rectangle_of("hall", {-1, -1}, {1, 1}));
    const Measures measures =
        measures_of(scene, without_boxes({passer_at(1, 10)}), {.from_s = 100, .to_s = 200});
    for (const std::string& table :
         {table_of(Topic::flow, measures, scene), table_of(Topic::counts, measures, scene),
          table_of(Topic::zone_counts, measures, scene), lines_table(measures, scene),
          zones_table(measures, scene)})
      QVERIFY2(std::ranges::count(table, '\n') == 1, table.c_str());
  }

  void a_zone_is_as_dense_as_it_was_while_it_was_recorded() {
    Scene scene = recorded_only_in({{0, 20}, {600, 620}});
    scene.gauges = {rectangle_of("hall", {-1, -1}, {1, 1})};
    const Person there_at_first = scripted_person(1, 20, [](double) { return FloorPoint(); });
    const Measures measures = measures_of(scene, without_boxes({there_at_first}));
    COMPARE_NEAR(measures.crowding[0].density, 0.5 / 4, 1e-9);
    const ZoneUse& zone = measures.zones[0];
    QVERIFY(zone.occupancy_at(10) == 1 && !zone.occupancy_at(300) && zone.occupancy_at(610) == 0);
    VERIFY_SAYS(table_of(Topic::occupancy, measures, scene).c_str(),
                "hall,20.0000,\nhall,600.0000,0\n");
  }

  void stays_that_a_recording_cuts_off_are_marked_and_kept_out_of_the_median() {
    Scene scene = recorded_only_in({{0, 60}, {600, 660}});
    scene.gauges = {rectangle_of("hall", {-1, -1}, {1, 1})};
    const auto staying = [](int id, double from_s, double to_s) {
      return scripted_person(id, to_s, [=](double time_s) {
        return time_s < from_s ? std::nullopt : std::optional(FloorPoint());
      });
    };
    const std::vector<Person> people =
        without_boxes({staying(1, 0, 3), staying(2, 10, 30), staying(3, 58, 60),
                       staying(4, 600, 601), staying(5, 610, 640), staying(6, 656, 660)});
    const Measures measures = measures_of(scene, people);
    QCOMPARE(table_of(Topic::visits, measures, scene),
             "zone,time,id,dwell,cut_off,kind\n"
             "hall,0.0000,1,3.0000,1,walker\nhall,10.0000,2,20.0000,0,walker\n"
             "hall,58.0000,3,2.0000,1,walker\nhall,600.0000,4,1.0000,1,walker\n"
             "hall,610.0000,5,30.0000,0,walker\nhall,656.0000,6,4.0000,1,walker\n");
    COMPARE_NEAR(measures.zones[0].median_dwell_s().value(), 25, 1e-6);
    // The chosen span cuts a stay off too.
    const ZoneUse part = measures_of(scene, people, {.from_s = 20, .to_s = 40}).zones[0];
    QVERIFY(part.cut_off_visits() == 1 && !part.median_dwell_s());
  }

  void a_place_is_recorded_only_while_a_camera_that_sees_it_is() {
    Site site = street_site();
    site.walks = {Walk{{{9, 11}, {-9, 11}}}};
    site.is_hidden = [](std::size_t camera, std::size_t, double time_s) {
      return camera == 1 && time_s > 8.95;
    };
    Scene scene = site.scene();
    scene.cameras[1].clock.frame_count = 90;
    scene.gauges = {{"west", {{-6, 12}, {-6, 8}}}, {"east", {{6, 12}, {6, 8}}}};
    const Result result = track(scene);
    const Measures measures = measure(excerpt_of(result, scene, {}));
    COMPARE_NEAR(measures.recorded.total_s(), 18, 1e-6);
    COMPARE_NEAR(measures.lines[0].recorded.total_s(), 18, 1e-6);
    COMPARE_NEAR(measures.lines[1].recorded.total_s(), 9, 1e-6);
    COMPARE_NEAR(measures.lines[1].rate().per_hour(), kHourS / 9, 1e-3);
    // The one walk passes both places, and the east was watched for half as long.
    COMPARE_NEAR(
        density_about(measures.density, {6, 11}) / density_about(measures.density, {-6, 11}), 2,
        0.3);
  }

  void time_that_was_not_tracked_is_not_recorded() {
    const Scene scene = recording_of(100, {});
    const Result result{.clock = {kTicksPerS}, .span = {20, 29.9}};
    COMPARE_NEAR(Watch(result, scene).site().total_s(), 10, 1e-6);
  }

  void intervals_suit_the_recorded_time_and_not_the_days_between() {
    const RecordedTime two_hours({{0, kHourS}, {5 * kDayS, 5 * kDayS + kHourS}});
    const IntervalGrid grid = IntervalGrid::to_suit(two_hours, {});
    QCOMPARE(grid.length_s(), 300);
    QCOMPARE(grid.over(two_hours).size(), 24U);
    VERIFY_SAYS(failure_of([&] { IntervalGrid(1e-4, {}).over(two_hours); }), "is unfit");
  }

  void the_peak_hour_starts_on_a_quarter_and_was_recorded_whole() {
    const Scene scene = starting_at("2026-03-02 07:50");
    const RecordedTime recorded({{0, 2 * kHourS}, {kDayS, kDayS + 1800}});
    // Three lie between 08:15 and 09:15. The next day is busier, but was recorded too briefly.
    const std::vector<double> times_s{100,       1600,      4300,      5000,
                                      kDayS + 1, kDayS + 2, kDayS + 3, kDayS + 4};
    const PeakHour peak = peak_hour_of(times_s, recorded, scene).value();
    QCOMPARE(scene.time_of_day(peak.from_s).value().plain_text(), "2026-03-02 08:15:00");
    QCOMPARE(peak.count, 3);
    QVERIFY(!peak_hour_of(times_s, recorded.within({kHourS + 600, 2 * kDayS}), scene));
  }

  void the_daily_profile_sums_the_days_by_their_recorded_time() {
    const RecordedTime recorded({{0, kHourS}, {kDayS, kDayS + 900}});
    const std::vector<double> times_s{10, 20, 1900, kDayS + 5};
    const std::vector<Rate> hours =
        daily_profile_of(times_s, recorded, starting_at("2026-03-02 23:30"));
    QCOMPARE(hours.size(), 24U);
    QCOMPARE(std::pair(hours[23].count, hours[23].recorded_s), std::pair(3, 2700.0));
    QCOMPARE(hours[23].per_hour(), 4);
    QCOMPARE(std::pair(hours[0].count, hours[0].recorded_s), std::pair(1, 1800.0));
    QCOMPARE(std::ranges::count(hours, 0.0, &Rate::recorded_s), 22);
    QVERIFY(daily_profile_of(times_s, recorded, {}).empty());
  }
};

FLOORTRACE_SUITE("analysis/recorded_time", RecordedTimeTest);

}  // namespace
}  // namespace floortrace::testing

#include "recorded_time_test.moc"
