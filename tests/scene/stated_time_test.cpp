#include "core/scene/scene.h"
#include "core/scene/time_of_day.h"
#include "tests/support/suites.h"

namespace floortrace::testing {
namespace {

class StatedTimeTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void a_time_is_read_with_or_without_seconds() {
    QCOMPARE(parse_time_of_day("1970-01-02 01:02:03").since_1970_s, 86400 + 3723);
    for (const char* text : {"2026-03-01 09:00", "2026-03-01T09:00:00", " 2026-3-1 9:00 "})
      QCOMPARE(parse_time_of_day(text).iso_text(), "2026-03-01T09:00:00.000");
  }

  void a_time_that_is_impossible_or_could_mean_two_things_is_refused() {
    for (const char* text : {"", "09:00", "2026-03-01", "01/03/2026 09:00", "2026-02-29 09:00",
                             "2026-03-01 25:00", "2026-03-01 09:60", "2026-03-01 9:00 PM"})
      VERIFY_SAYS(failure_of([&] { parse_time_of_day(text); }), "is given as 2026-03-01 09:00:00");
  }

  void a_zone_is_read_as_minutes_ahead_of_utc() {
    const std::map<std::string, int> zones{{"+01:00", 60},  {"UTC", 0},     {"Z", 0},
                                           {"utc-5", -300}, {"+0545", 345}, {"GMT+14", 840},
                                           {"-3:30", -210}, {"-00:30", -30}};
    for (const auto& zone : zones) {
      QCOMPARE(parse_zone(zone.first), zone.second);
      QCOMPARE(parse_zone(zone_text(zone.second)), zone.second);
    }
    for (const char* text : {"", "CET", "Europe/Berlin", "1", "+15", "+5.5", "+01:60"})
      VERIFY_SAYS(failure_of([&] { parse_zone(text); }), "such as +01:00");
  }

  void a_zone_moves_a_time_in_utc_and_only_labels_a_local_one() {
    Scene scene{.cameras = {{.clock = {.offset_s = 10}}}};
    QVERIFY(!scene.time_of_day(0));
    TimeOfDay& start =
        scene.cameras[0].clock.started_at.emplace(parse_time_of_day("2026-03-01 23:30"));
    start.is_utc = true;
    QCOMPARE(scene.time_of_day(10).value().iso_text(), "2026-03-01T23:30:00.000Z");
    scene.stated_time.zone_min = 60;
    QCOMPARE(scene.time_of_day(10).value().iso_text(), "2026-03-02T00:30:00.000+01:00");
    start.is_utc = false;
    QCOMPARE(scene.time_of_day(10).value().iso_text(), "2026-03-01T23:30:00.000+01:00");
  }

  void a_stated_time_goes_before_the_cameras() {
    Scene scene{.cameras = {{.clock = {.started_at = parse_time_of_day("2000-01-01 00:00")}}},
                .stated_time = {.zone_min = -300}};
    scene.stated_time.update({parse_time_of_day("2026-03-01 09:00").since_1970_s});
    QCOMPARE(scene.time_of_day(90).value().iso_text(), "2026-03-01T09:01:30.000-05:00");
  }
};

FLOORTRACE_SUITE("scene/stated_time", StatedTimeTest);

}  // namespace
}  // namespace floortrace::testing

#include "stated_time_test.moc"
