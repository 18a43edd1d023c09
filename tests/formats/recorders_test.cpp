#include <fmt/format.h>

#include "core/analysis/intervals.h"
#include "core/formats/part_names.h"
#include "core/formats/photo_times.h"
#include "core/formats/repeated_hour.h"
#include "core/scene/part_layout.h"
#include "core/scene/scene.h"
#include "tests/support/suites.h"

// What recorders' names and clocks say. No file is read.
namespace floortrace::testing {
namespace {

class RecordersTest : public QObject {
  Q_OBJECT

  static std::vector<std::filesystem::path> paths_of(const QStringList& names) {
    std::vector<std::filesystem::path> paths;
    for (const QString& name : names) paths.emplace_back("/2025/site 7/" + name.toStdString());
    return paths;
  }
  static QString text_of_time(const std::optional<TimeOfDay>& time) {
    return time ? time->iso_text().c_str() : "";
  }

  // At one frame a second. `zone_h` is how far its name is ahead of its metadata.
  static FootagePart part_from(const std::string& start, int seconds,
                               std::optional<double> zone_h = {}) {
    FootagePart part{.path = start, .frame_count = seconds, .clock = FrameClock{1, seconds}};
    const TimeOfDay& named = part.starts_at.emplace(parse_time_of_day(start));
    if (zone_h) part.created_at = {named.since_1970_s - 3600 * *zone_h, true};
    return part;
  }
  // The parts are given in the order of their filming, which must be found again from their names.
  static Scene scene_of(const std::vector<FootagePart>& filmed) {
    std::vector<FootagePart> parts = filmed;
    std::ranges::sort(parts, {}, &FootagePart::path);
    order_repeated_hour(parts);
    if (parts != filmed) throw std::runtime_error("the parts are in another order");
    mark_overlaps(parts);
    return {.cameras = {{.clock = lay_out(parts).clock,
                         .footage = std::make_shared<const Footage>(parts)}}};
  }

  // Seven a second, from frame 3 to 27 and from 140 to 157.
  static std::vector<int> frames_of_bursts() {
    std::vector<int> frames;
    for (int frame = 3; frame < 158; frame += frame == 27 ? 113 : 1) frames.push_back(frame);
    return frames;
  }

 private Q_SLOTS:
  void a_recorders_files_are_one_camera_data() {
    QTest::addColumn<QString>("own");
    QTest::addColumn<QString>("others");
    QTest::addColumn<QString>("start");
    const auto row = [](const char* name, const QString& own, const QString& others,
                        const QString& start = "2026-03-01T09:00:05.000") {
      QTest::newRow(name) << own << others << start;
    };
    const QString nine = "2026-03-01T09:00:05.000";
    row("GoPro", "GX010042.MP4|GX020042.MP4", "GX010043.MP4", "");
    row("older GoPro", "GOPR0042.MP4|GP010042.MP4", "GOPR0043.MP4", "");
    row("DJI", "DJI_0007_001.MP4|DJI_0007_002.MP4", "DJI_0008_001.MP4", "");
    row("parts", "hall part 9.avi|hall part 10.avi", "yard part 9.avi", "");
    row("channel first", "ch01_20260301_090005.mp4|ch01_20260302_000000.mp4",
        "ch02_20260301_100005.mp4");
    row("channel last", "2026-03-01 09-00-05_cam1.ts|2026-03-01 09-10-00_cam1.ts",
        "2026-03-01 09-20-00_cam2.ts");
    row("channel between", "20260301_01_090005.mp4|20260302_01_100000.mp4",
        "20260301_02_093000.mp4");
    row("channel and count", "20260301090005_001_101.mp4|20260301091005_002_101.mp4",
        "20260301090505_001_201.mp4|20260301091505_003_201.mp4");
    row("one file each", "door_1_20260301_090005.mp4", "door_2_20260301_100005.mp4");
    row("dash camera", "2026_0301_090005_001.MOV|2026_0301_090305_002.MOV",
        "2026_0301_090305_002R.MOV");
    row("two-digit year", "P260301_090005_091005.264|P260302_091005_092005.264", "");
    row("day first", "door 01.03.2026 09.00.05.mp4|door 02.03.2026 09.00.05.mp4", "");
    row("day first, compact", "door_01032026_090005.mp4|door_28022026_090005.mp4", "");
    row("month first", "door_03-01-2026_09-00-05.mp4|door_03-02-2026_09-00-05.mp4", "");
    row("units", "2026Y03M01D09H/00M05S55.mp4|2026Y03M01D10H/01M00S60.mp4", "");
    row("to the minute", "20260301/09/07.mp4|20260301/10/00.mp4", "", "2026-03-01T09:07:00.000");
    row("Frigate", "2026-03-01/09/door/00.05.mp4|2026-03-02/00/door/59.54.mp4",
        "2026-03-01/09/yard/00.15.mp4");
    row("older Frigate", "2026-03/01/09/cam2/00.05.mp4|2026-04/02/10/cam2/00.15.mp4",
        "2026-03/01/09/cam3/00.15.mp4");
    row("numbered folders",
        "2026-03-01/09/09.00.05.mp4|2026-03-01/09/10.00.00.mp4|2026-03-01/09/11.00.00.mp4",
        "2026-03-01/10/09.30.00.mp4|2026-03-01/10/10.30.00.mp4");
    row("Reolink's card",
        "2026-03-01/RecM01_20260301_090005_090105_6D28808_1A468F9.mp4|"
        "2026-03-01/RecM01_20260301_091005_091105_6D28C08_983366.mp4|"
        "2026-03-29/RecM01_DST20260329_091005_091105_6D28808_B7A46D.mp4",
        "2026-03-01/RecS01_20260301_090005_090105_6D28808_32F1DF.mp4");
    row("Reolink's FTP",
        "2026/03/01/Door_00_20260301090005.mp4|2026/04/02/Door_00_20260402100000.mp4",
        "2026/03/01/Door_01_20260301093000.mp4");
    row("UniFi", "Door - 3-1-2026, 9.00.05am.mp4|Door - 3-1-2026, 12.10.00pm.mp4",
        "Yard - 3-1-2026, 9.10.05am.mp4");
    row("UniFi with its end",
        "G4 3-1-2026, 9.00.05 GMT+1 - 3-1-2026, 9.10.05 GMT+1.mp4|"
        "G4 3-1-2026, 9.10.05 GMT+1 - 3-1-2026, 10.00.00 GMT+1.mp4",
        "", nine + "+01:00");
    row("UniFi's disk",
        "2026/03/01/FCECDA30AF6E_0_rotating_1772355605123.mp4|"
        "2026/03/02/FCECDA30AF6E_0_rotating_1772442005456.mp4",
        "2026/03/01/B4FBE47EEF30_0_rotating_1772355905000.mp4", nine + 'Z');
    row("with a zone", "a_2026-03-01T09.00.05-08.00.mp4|a_2026-03-09T09.00.05-07.00.mp4", "",
        nine + "-08:00");
    row("Axis",
        "20260301/09/20260301_090005_857A_ACCC8EAF31F3/20260301_09/20260301_090005_5E30.mkv|"
        "20260301/09/20260301_090005_857A_ACCC8EAF31F3/20260301_10/20260301_100005_1234.mkv|"
        "20260301/11/20260301_110000_ABCD_ACCC8EAF31F3/20260301_11/20260301_110000_0C1F.mkv",
        "20260301/09/20260301_093000_11AA_ACCC8E000001/20260301_09/20260301_093000_77B0.mkv");
    row("Hikvision",
        "192.168.1.64_01_20260301090005123_20260301091005_123456.mp4|"
        "192.168.1.64_01_20260301091005007_20260301092005_9876543.mp4",
        "192.168.1.65_01_20260301093005123_20260301094005_223456.mp4");
    row("Dahua",
        "NVR_ch1_20260301090005_20260301091500.dav|NVR_ch1_20260301091500_20260301093000.dav",
        "NVR_ch2_20260301091500_20260301093000.dav");
    row("Dahua's card",
        "2026-03-01/001/dav/09/09.00.05-09.15.00[R][0@0][0].dav|"
        "2026-03-02/001/dav/10/10.00.00-10.15.00[M][0@0][0].dav",
        "2026-03-01/002/dav/09/09.15.00-09.30.00[R][0@0][0].dav");
    row("Motion", "1-09-20260301090005.mkv|1-10-20260301091000.mkv|1-11-20260301092000.mkv",
        "2-09-20260301090500.mkv|2-10-20260301091500.mkv|2-11-20260301092500.mkv");
    row("Unix times", "1772355605-1772355665.mkv|1772355665-1772355725.mkv", "lift-1772355725.mkv",
        nine + 'Z');
  }
  void a_recorders_files_are_one_camera() {
    QFETCH(const QString, own);
    QFETCH(const QString, others);
    const QStringList own_names = own.split('|');
    const std::vector<PartName> names =
        read_part_names(paths_of(own_names + others.split('|', Qt::SkipEmptyParts)));
    QTEST(text_of_time(names.front().start), "start");
    for (int i = 0; i < std::ssize(names); ++i) {
      QVERIFY(!names[i].series.empty());
      QCOMPARE(names[i].series == names.front().series, i < own_names.size());
    }
  }

  void a_camera_is_named_by_what_its_files_share() {
    const auto channel_of = [](const QStringList& names) {
      return read_part_names(paths_of(names)).front().channel;
    };
    QCOMPARE(channel_of({"RecM01_20260301_090005_090105_6D28808_1A468F9.mp4"}), "RecM01");
    QCOMPARE(channel_of({"Door - 3-1-2026, 9.00.05am.mp4"}), "Door");
    QCOMPARE(channel_of({"2026-03-01/09/door/00.05.mp4"}), "");
    QCOMPARE(
        channel_of({"20260301090005_101.mp4", "20260301091005_101.mp4", "20260301090005_201.mp4"}),
        "101");
  }

  void twelve_o_clock_is_read_right() {
    QCOMPARE(text_of_time(read_part_name("3-1-2026, 12.10.00am.mp4").start),
             "2026-03-01T00:10:00.000");
    QCOMPARE(text_of_time(read_part_name("3-1-2026, 1.10.00 PM.mp4").start),
             "2026-03-01T13:10:00.000");
  }

  void ordinary_names_are_no_parts() {
    for (const char* name :
         {"cam1.mp4", "00001.MTS", "20261399_250000.mp4", "site 2026.mp4", "counterpart2.mp4",
          "2026-03-01/0001.mp4", "2026-03-01/cam12.mp4", "20260301_01.mp4", "2026/12.mp4",
          "survey 2026-03-01/01/02.mp4", "20260301_090000/front.mp4", "1920x1080_000123.mp4"})
      QVERIFY2(read_part_name(name).series.empty(), name);
  }

  void summer_time_makes_no_pause_and_the_time_of_day_follows_it() {
    for (const std::optional<double> zone_h : {std::optional<double>(), std::optional(0.0)}) {
      Scene scene = scene_of({part_from("2026-03-29 01:20", 1800, zone_h),
                              part_from("2026-03-29 01:50", 1800, zone_h),
                              part_from("2026-03-29 03:20", 1800, zone_h)});
      scene.stated_time.zone_min = 60;
      QCOMPARE(scene.end_s(), 5399);
      QCOMPARE(text_of_time(scene.time_of_day(2399)), "2026-03-29T01:59:59.000+01:00");
      QCOMPARE(text_of_time(scene.time_of_day(2400)), "2026-03-29T03:00:00.000+02:00");
      QCOMPARE(text_of_time(scene.time_of_day(5000)), "2026-03-29T03:43:20.000+02:00");
      QCOMPARE(daily_profile_of({5000}, RecordedTime({{0, 5400}}), scene).at(3).count, 1);
    }
  }

  void the_hour_that_comes_twice_is_ordered_by_how_its_parts_join_up() {
    const Scene scene =
        scene_of({part_from("2026-11-01 00:50", 1500), part_from("2026-11-01 01:15", 1500),
                  part_from("2026-11-01 01:40", 1500), part_from("2026-11-01 01:05", 1500),
                  part_from("2026-11-01 01:30", 1500), part_from("2026-11-01 01:55", 1500),
                  part_from("2026-11-01 02:20", 1500)});
    QCOMPARE(scene.end_s(), 7 * 1500 - 1);
    QCOMPARE(text_of_time(scene.time_of_day(4199)), "2026-11-01T01:59:59.000");
    QCOMPARE(text_of_time(scene.time_of_day(4200)), "2026-11-01T01:00:00.000");
    QCOMPARE(scene_of({part_from("2026-10-25 02:59:54", 3), part_from("2026-10-25 02:59:57", 3),
                       part_from("2026-10-25 02:00:00", 3), part_from("2026-10-25 02:00:03", 3)})
                 .end_s(),
             11);
  }

  void with_utc_even_clips_far_apart_keep_their_order_and_distance() {
    const Scene scene =
        scene_of({part_from("2026-10-25 02:40", 10, 2), part_from("2026-10-25 02:10", 10, 1),
                  part_from("2026-10-26 02:10", 10, 1)});
    QCOMPARE(scene.cameras[0].clock.time_of(10), 1800);
    QCOMPARE(text_of_time(scene.time_of_day(scene.end_s())), "2026-10-26T02:10:09.000");
  }

  void a_real_pause_of_an_hour_stays() {
    const auto second_start_s = [](const std::string& day, const char* first, const char* second,
                                   std::optional<double> zone_h = {}) {
      return scene_of({part_from(day + first, 60, zone_h), part_from(day + second, 60, zone_h)})
          .cameras[0]
          .clock.time_of(60);
    };
    QCOMPARE(second_start_s("2026-03-22", " 01:59", " 03:00"), 3660);
    QCOMPARE(second_start_s("2026-03-29", " 09:59", " 11:00"), 3660);
    QCOMPARE(second_start_s("2026-03-29", " 01:59", " 03:00", 9), 3660);
  }

  void photographs_are_timed_by_their_names() {
    for (const char* form : {"202603010900{0:02}-{1:02}.jpg", "07-202603010900{0:02}-{1}.jpg",
                             "20260301_0900{0:02}_{2:03}.jpg", "20260301_0900{0:02}_{2}.jpg",
                             "2026-03-01 09.00.{0:02}.{2:03}.png",
                             "202603010900{0:02}{2:03}_MOTION.jpg", "17723556{0:02}{2:03}.jpg",
                             "17723556{0:02}.{2:03}000.jpg", "20260301_0900{0:02}_{3:05}.jpg"}) {
      const std::vector<int> frames = frames_of_bursts();
      std::vector<std::filesystem::path> photos;
      photos.reserve(frames.size());
      for (const int frame : frames)
        photos.emplace_back(
            fmt::format(fmt::runtime(form), frame / 7, frame % 7, frame % 7 * 1000 / 7, frame));
      const std::optional<FrameClock> clock = clock_of_photos(photos);
      QVERIFY2(clock, form);
      VERIFY_SAYS(text_of_time(clock.value().started_at), "2026-03-01T09:00:00.42");
      COMPARE_NEAR(clock.value().rate_hz, 7, 0.01);
      for (int i = 0; i < std::ssize(frames); ++i)
        COMPARE_NEAR(clock.value().time_of(i), (frames[i] - 3) / 7.0, 0.002);
    }
  }

  void photographs_that_are_only_numbered_have_no_clock() {
    for (const char* form : {"{:06}.jpg", "20260301_090000_{:04}.jpg", "2026-03-01/{:06}.jpg"}) {
      std::vector<std::filesystem::path> photos;
      for (int frame = 1; frame < 50; ++frame)
        photos.emplace_back(fmt::format(fmt::runtime(form), frame));
      QVERIFY2(!clock_of_photos(photos), form);
    }
  }
};

FLOORTRACE_SUITE("formats/recorders", RecordersTest);

}  // namespace
}  // namespace floortrace::testing

#include "recorders_test.moc"
