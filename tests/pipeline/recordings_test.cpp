#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <fmt/format.h>

#include "core/base/files.h"
#include "core/formats/inputs.h"
#include "core/formats/part_names.h"
#include "core/pipeline/intake.h"
#include "core/pipeline/moved_footage.h"
#include "core/pipeline/review.h"
#include "core/pipeline/run.h"
#include "core/scene/warnings.h"
#include "core/video/frame_reader.h"
#include "core/video/video_writer.h"
#include "tests/support/clips.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

namespace floortrace::testing {
namespace {

class RecordingsTest : public QObject {
  Q_OBJECT

  // At 10 frames a second, numbered from `first`.
  std::filesystem::path part(const std::string& name, int first, int count = 20) const {
    VideoWriter writer(*scratch_ / name, {160, 96}, 10);
    for (int number = first; number < first + count; ++number)
      writer.write(numbered_picture(number));
    writer.finish();
    return *scratch_ / name;
  }
  Scene read(const std::string& name) {
    Scene scene;
    add_inputs(scene, {*scratch_ / name},
               {.on_notice = [this](const std::string& text) { said_ += text.c_str(); }});
    return scene;
  }
  static QStringList names_in(const Scene& scene) {
    QStringList names;
    for (const Camera& camera : scene.cameras) names << camera.name.c_str();
    return names;
  }
  static QString warnings_in(const Scene& scene, const Result* result = nullptr) {
    QString text;
    for (const Warning& warning : warnings_of(scene, result))
      text += (warning.text() + '\n').c_str();
    return text;
  }
  static void verify_numbered_on(const Camera& camera, int count) {
    QCOMPARE(camera.clock.frame_count, count);
    const auto reader = FrameReader::open(camera.footage, camera.size);
    for (int frame = 0; frame < count; ++frame) QCOMPARE(number_in(reader->read(frame)), frame);
    for (int frame = count - 1; frame >= 0; --frame)
      QCOMPARE(number_in(reader->read(frame)), frame);
  }
  RunOutcome run(const Scene& scene) const {
    Project project = Project::replace(*scratch_ / "run.floortrace", scene);
    return run_project(project, quick_options(), {});
  }

  std::optional<Scratch> scratch_;
  QString said_;

 private Q_SLOTS:
  void init() {
    scratch_.emplace();
    said_.clear();
  }

  void names_tell_which_files_are_one_recording_data() {
    QTest::addColumn<QString>("next");
    QTest::addColumn<QString>("other");
    QTest::addColumn<QString>("start");
    QTest::newRow("GX010042.MP4") << "GX020042.MP4"
                                  << "GX010043.MP4"
                                  << "";
    QTest::newRow("GOPR0042.MP4") << "GP010042.MP4"
                                  << "GOPR0043.MP4"
                                  << "";
    QTest::newRow("DJI_0007_001.MP4") << "DJI_0007_002.MP4"
                                      << "DJI_0008_001.MP4"
                                      << "";
    QTest::newRow("hall part 9.avi") << "hall part 10.avi"
                                     << "yard part 9.avi"
                                     << "";
    const QString nine = "2026-03-01T09:00:05.000";
    QTest::newRow("ch01_20260301_090005.mp4") << "ch01_20260302_000000.mp4"
                                              << "ch02_20260301_090005.mp4" << nine;
    QTest::newRow("2026-03-01 09-00-05_cam1.ts") << "2026-03-01 09-10-00_cam1.ts"
                                                 << "2026-03-01 09-10-00_cam2.ts" << nine;
    QTest::newRow("NVR_ch1_20260301090005_20260301091500.dav")
        << "NVR_ch1_20260301091500_20260301093000.dav"
        << "NVR_ch2_20260301091500_20260301093000.dav" << nine;
    QTest::newRow("2026_0301_090005_001.MOV") << "2026_0301_090305_002.MOV"
                                              << "2026_0301_090305_002R.MOV" << nine;
    QTest::newRow("a/2026-03-01/09/09.00.05-09.15.00[R][0@0].dav")
        << "a/2026-03-02/10/10.00.00-10.15.00[M][0@0].dav"
        << "b/2026-03-01/09/09.15.00-09.30.00[R][0@0].dav" << nine;
    QTest::newRow("door-1772355605.mkv") << "door-1772355665.mkv"
                                         << "lift-1772355665.mkv" << nine + 'Z';
  }
  void names_tell_which_files_are_one_recording() {
    QFETCH(const QString, next);
    QFETCH(const QString, other);
    const PartName name = read_part_name(QTest::currentDataTag());
    QCOMPARE(read_part_name(next.toStdString()).uncounted_series, name.uncounted_series);
    QVERIFY(read_part_name(other.toStdString()).uncounted_series != name.uncounted_series);
    QTEST(QString(name.start ? name.start->iso_text().c_str() : ""), "start");
  }

  void ordinary_names_are_no_parts() {
    for (const char* name :
         {"cam1.mp4", "00001.MTS", "20261399_250000.mp4", "site 2026.mp4", "counterpart2.mp4"})
      QVERIFY2(read_part_name(name).series.empty(), name);
  }

  void chapters_are_one_camera_with_the_pairs_of_the_first() {
    part("card/GX010042.MP4", 0);
    part("card/GX020042.MP4", 20, 15);
    part("card/GX010043.MP4", 0);
    part("card/GL010042.LRV", 0);
    scratch_->write("card/GX010042.pairs.csv",
                    "image_x,image_y,floor_x,floor_y\n0,0,0,0\n99,0,1,0\n99,90,1,1\n0,90,0,1\n");
    const Scene scene = read("card");
    QCOMPARE(names_in(scene), (QStringList{"GX010042", "GX010043"}));
    verify_numbered_on(scene.cameras[0], 35);
    QCOMPARE(scene.cameras[0].clock, (FrameClock{10, 35}));
    QCOMPARE(scene.cameras[0].calibration.pairs.size(), 4U);
    VERIFY_SAYS(said_, "GL010042.LRV");
    QCOMPARE(warnings_in(scene), "");
    part("card/GX040042.MP4", 0);
    VERIFY_SAYS(warnings_in(read("card")), "GX040042.MP4: the chapter before it is missing");
  }

  void stamped_parts_start_when_they_say_and_outlive_saving_and_moving() {
    part("site/20260301/ch1_20260301_235956.mp4", 0, 24);  // The next is stamped 0.4 s early.
    part("site/20260301/ch1_20260301_235958.mp4", 24);
    part("site/20260302/ch1_20260302_000030.mp4", 44);
    Project::create(*scratch_ / "p.floortrace", read("site"));
    std::filesystem::rename(*scratch_ / "site", *scratch_ / "moved");
    Scene scene = Project(*scratch_ / "p.floortrace").load_scene();
    QCOMPARE(names_in(scene), QStringList{"ch1"});
    Camera& camera = scene.cameras[0];
    QVERIFY(missing_part(camera) != nullptr);
    camera.footage = find_moved_footage(scene, scratch_->path()).at(camera.id);
    verify_numbered_on(camera, 64);
    COMPARE_NEAR(camera.clock.time_of(24), 2.4, 1e-9);
    QCOMPARE(scene.time_of_day(camera.clock.time_of(45)).value().iso_text(),
             "2026-03-02T00:00:30.100");
    QVERIFY(camera.clock.is_paused_at(10) && camera.clock.pause_count() == 1);
    QCOMPARE(camera.clock.nearest_frame(10), 43);
    camera.set_frame_rate(20);
    COMPARE_NEAR(camera.clock.time_of(45), 34.05, 1e-9);
  }

  void frames_that_two_parts_share_are_used_once() {
    part("site/20260301_090000.mp4", 0, 80);
    part("site/20260301_090006.mp4", 60, 30);
    const Scene scene = read("site");
    QCOMPARE(names_in(scene), QStringList{"site"});
    verify_numbered_on(scene.cameras[0], 90);
    QCOMPARE(warnings_in(scene), "");
  }

  void what_was_filmed_at_once_is_two_cameras_unless_it_is_in_one_folder() {
    part("site/VID_20260301_090000.mp4", 0, 90);
    part("site/VID_20260301_090001.mp4", 0, 90);
    QCOMPARE(read("site").cameras.size(), 2U);
    scratch_->write("site/seqinfo.ini", "");
    VERIFY_SAYS(warnings_in(read("site")),
                "090001.mp4: its name gives a start before the end of the part before");
  }

  void plain_names_follow_each_other_or_start_by_their_metadata() {
    part("gate/clip10.mp4", 20);
    part("gate/clip9.mp4", 0);
    scratch_->write("gate/seqinfo.ini", "");
    verify_numbered_on(read("gate").cameras.at(0), 40);
    const auto timed = [this](const std::string& second_start) {
      scratch_->write("timed/seqinfo.ini", "");
      ffmpeg({"-i", *scratch_ / "gate/clip9.mp4", "-c", "copy", "-metadata",
              "creation_time=2026-03-01T09:00:00Z", *scratch_ / "timed/a.mp4"});
      ffmpeg({"-i", *scratch_ / "gate/clip10.mp4", "-c", "copy", "-metadata",
              "creation_time=" + second_start, *scratch_ / "timed/b.mp4"});
      return read("timed").cameras.at(0).clock;
    };
    QCOMPARE(timed("2026-03-01T09:01:00Z").time_of(20), 60);
    QCOMPARE(timed("2026-03-01T09:00:00Z").time_of(20), 2);
    QCOMPARE(timed("2026-03-01T09:01:00Z").started_at.value().plain_text(),
             "2026-03-01 09:00:00 UTC");
  }

  void every_video_at_any_depth_is_a_camera_and_the_rest_is_named() {
    ffmpeg({"-i", part("site/door.mp4", 0), "-c:v", "msmpeg4v3", "-f", "asf",
            *scratch_ / "site/lift.bin"});
    part("site/floor 1/hall/20260301_090000.mp4", 0);
    part("site/east/DCIM/clip.mp4", 0);
    part("site/west/DCIM/clip.mp4", 0);
    part("site/out/film.mp4", 0);
    scratch_->write("site/out/project.floortrace", "");
    scratch_->write("site/papers/permit.pdf", "%PDF");
    scratch_->write("site/broken.mp4", "nothing");
    std::filesystem::create_directory_symlink(*scratch_ / "site", *scratch_ / "site/east/up");
    const Scene scene = read("site");
    QCOMPARE(names_in(scene), (QStringList{"door", "east", "hall", "lift", "west"}));
    VERIFY_SAYS(said_, "footage: papers");
    QCOMPARE(scene.warnings.size(), 1U);
    VERIFY_SAYS(warnings_in(scene), "broken.mp4: is not a video");
  }

  void cameras_that_are_added_one_by_one_are_named_after_their_folders() {
    Scene scene;
    for (const std::string folder : {"north", "south", "west"}) {
      part(folder + "/clip.mp4", 0, 3);
      add_cameras(scene, read(folder + "/clip.mp4").cameras);
    }
    QCOMPARE(names_in(scene), (QStringList{"north", "south", "west"}));
  }

  void many_parts_are_indexed_once_and_opened_one_at_a_time() {
    for (int i = 0; i < 40; ++i) part(fmt::format("gate/x_20260301_0900{:02}.mp4", i), 10 * i, 10);
    Scene known = read("gate");
    const auto open_files = [] { return list_folder("/proc/self/fd").size(); };
    const std::size_t before = open_files();
    const auto reader = FrameReader::open(known.cameras.at(0).footage, {160, 96});
    for (int frame = 0; frame < 400; frame += 3) QCOMPARE(number_in(reader->read(frame)), frame);
    QCOMPARE(open_files(), before + 1);

    // No new index would have this mark.
    Footage marked = *known.cameras[0].footage;
    marked.parts[7].created_at = TimeOfDay{7};
    known.cameras[0].footage = std::make_shared<const Footage>(marked);
    Scene again;
    add_inputs(again, {*scratch_ / "gate"}, {}, known);
    QCOMPARE(*again.cameras.at(0).footage, marked);
  }

  void repeated_frames_are_noticed() {
    write_demo_clip(*scratch_ / "north.mp4", "north", 40);
    ffmpeg({"-i", *scratch_ / "north.mp4", "-vf", "fps=25", *scratch_ / "padded.mp4"});
    QCOMPARE(warnings_in(read("north.mp4")), "");
    VERIFY_SAYS(warnings_in(read("padded.mp4")), "only about 7 different ones a second");
  }

  void nobody_is_followed_through_a_pause() {
    Scene scene = crossing_site().scene();
    for (Camera& camera : scene.cameras) {
      FrameClock& clock = camera.clock;
      for (int frame = 0; frame < clock.frame_count; ++frame)
        clock.uneven_times_s.push_back(frame / clock.rate_hz + (frame > 30 ? 3 : 0));
    }
    const Result result = run(scene).result;
    const FrameClock& clock = scene.cameras[0].clock;
    QVERIFY(!result.people.empty());
    for (const Tracklet& tracklet : result.tracklets)
      QVERIFY(tracklet.last_frame() <= 30 || tracklet.first_frame() > 30);
    for (const Person& person : result.people) {
      for (const PathPoint& point : person.path)
        QVERIFY(!clock.is_paused_at(result.clock.time_of(point.tick)));
    }
  }

  void a_rate_at_which_everybody_runs_or_crawls_is_doubted() {
    const Scene truly = street_site().scene();
    QCOMPARE(run(truly).result.warnings.size(), 0U);
    for (const double factor : {3.0, 0.25}) {
      Scene scene = truly;
      const double true_hz = scene.cameras[0].clock.rate_hz;
      scene.cameras[0].set_frame_rate(factor * true_hz);
      const Warning warning = run(scene).result.warnings.at(0);
      QCOMPARE(warning.camera_number, 1);
      COMPARE_NEAR(warning.likely_rate_hz / true_hz, 1, 0.3);
    }
  }

  void the_commands_the_summary_and_the_report_give_the_same_warnings() {
    make_folder(*scratch_ / "gate");
    ffmpeg(
        {"-i", part("plain.mp4", 0), "-f", "mjpeg", *scratch_ / "gate/gate_20260301_090000.mjpg"});
    std::string rows;
    for (int frame = 1; frame <= 20; ++frame)
      rows += fmt::format("{},-1,{},20,20,50,0.9\n", frame, 30 + frame);
    scratch_->write("gate/det/det.txt", rows);
    scratch_->write("gate/pairs.csv",
                    "image_x,image_y,floor_x,floor_y\n0,0,0,3\n160,0,5,3\n160,96,5,0\n0,96,0,0\n");
    const std::filesystem::path out = *scratch_ / "out";
    std::vector<std::string> command{"track", *scratch_ / "gate",   "-o",
                                     out,     "--projection",       "homography",
                                     "--set", "embed.enabled=false"};
    const auto listed = [&out] {
      return QJsonDocument::fromJson(read_file(out / "summary.json").c_str())
          .object()
          .value("warnings")
          .toArray();
    };
    const QString said = floortrace(command).errors.c_str();
    QCOMPARE(listed().size(), 1);
    const QString warning = listed()[0].toString();
    VERIFY_SAYS(warning, "nothing tells its frame rate");
    QCOMPARE(said.count(warning), 1);
    QCOMPARE(floortrace({"export", out / "project.floortrace", "report", out / "r.html"}).status,
             0);
    const QString report = read_file(out / "r.html").c_str();
    // A client has no use for the flag that mends it.
    VERIFY_SAYS(warning, "; --frame-rate");
    QVERIFY(report.contains(warning.section(';', 0, 0), Qt::CaseInsensitive));
    QVERIFY(!report.contains("--frame-rate") && report.contains("from 2026-03-01 09:00:00"));

    command.insert(command.end(), {"--frame-rate", "gate=10"});
    QVERIFY(!QString(floortrace(command).errors.c_str()).contains("frame rate"));
    QCOMPARE(listed().size(), 0);
    const QString csv = read_file(out / "floor.csv").c_str();
    QVERIFY(csv.contains(",clock_time\n") && csv.endsWith(",2026-03-01T09:00:01.900\n"));
  }

  void a_version_5_project_keeps_its_footage_and_result() {
    const std::filesystem::path file = *scratch_ / "old.floortrace";
    std::filesystem::copy("tests/fixtures/version5.floortrace", file);
    for (int opening = 0; opening < 2; ++opening) {
      Project project(file);
      const Scene scene = project.load_scene();
      const FootagePart& only = scene.cameras.at(0).footage->parts.at(0);
      QCOMPARE(only.path, *scratch_ / "door/video.mp4");
      QCOMPARE(only.stamps.size(), 40U);
      QCOMPARE(scene.cameras[0].given->detections.value().size(), 68U);
      QCOMPARE(Review(project).revision().result.people.size(), 2U);
      project.save_scene(scene);
    }
  }
};

FLOORTRACE_SUITE("pipeline/recordings", RecordingsTest);

}  // namespace
}  // namespace floortrace::testing

#include "recordings_test.moc"
