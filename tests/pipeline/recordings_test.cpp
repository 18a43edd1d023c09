#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <fmt/format.h>
#include <opencv2/imgcodecs.hpp>
#include <opencv2/imgproc.hpp>

#include "core/base/files.h"
#include "core/formats/imports.h"
#include "core/formats/inputs.h"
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

  void folders_of_hours_and_a_change_of_summer_time_outlive_saving() {
    int first = 0;
    for (const char* name : {"59.56", "59.58", "00.00", "00.02"}) {
      part(fmt::format("nvr/2026-10-25/02/door/{}.mp4", name), first);
      first += 20;
    }
    part("nvr/2026-10-25/02/yard/59.56.mp4", 0);
    Project::create(*scratch_ / "p.floortrace", read("nvr"));
    VERIFY_SAYS(said_, "went back from summer time before 00.00.mp4");
    const Scene scene = Project(*scratch_ / "p.floortrace").load_scene();
    QCOMPARE(names_in(scene), (QStringList{"door", "yard"}));
    QCOMPARE(warnings_in(scene), "");
    verify_numbered_on(scene.cameras[0], 80);
    QCOMPARE(scene.time_of_day(5).value().plain_text(), "2026-10-25 02:00:01");
  }

  void names_with_a_zone_are_ordered_by_it() {
    part("gate/2026-10-25T02.50.00+0200.mp4", 0);
    part("gate/2026-10-25T02.10.00+0100.mp4", 20);
    const Camera camera = read("gate").cameras.at(0);
    verify_numbered_on(camera, 40);
    QCOMPARE(camera.clock.time_of(20), 1200);
  }

  void many_like_named_files_that_stay_apart_are_named() {
    for (int i = 1; i <= 4; ++i) {
      part(fmt::format("card/{:05}.mp4", i), 0, 3);
      part(fmt::format("site/cam{}.mp4", i), 0, 3);
      part(fmt::format("site/2026030109000{0}_cam{0}.mp4", i), 0, 40);
    }
    VERIFY_SAYS(warnings_in(read("card")), "00001.mp4: it is the first of 4 files with like names");
    QCOMPARE(warnings_in(read("site")), "");
  }

  void photographs_named_by_their_time_need_no_frame_rate() {
    make_folder(*scratch_ / "gate");
    for (int i = 0; i < 20; ++i)
      cv::imwrite(*scratch_ / fmt::format("gate/202603010900{:02}-{:02}.png",
                                          i / 5 + (i < 10 ? 0 : 30), i % 5),
                  numbered_picture(i));
    const Scene scene = read("gate");
    QCOMPARE(warnings_in(scene), "");
    verify_numbered_on(scene.cameras.at(0), 20);
    QCOMPARE(scene.time_of_day(scene.end_s()).value().iso_text(), "2026-03-01T09:00:33.800");
  }

  void a_long_pause_holds_whatever_rate_the_header_claims() {
    ffmpeg({"-i", part("plain.mp4", 0), "-vf", "setpts=PTS+gte(N\\,10)*600/TB", "-fps_mode",
            "passthrough", "-bf", "0", *scratch_ / "paused.mkv"});
    ffmpeg({"-i", *scratch_ / "paused.mkv", "-c", "copy", "-r", "25", *scratch_ / "gate.mkv"});
    const FrameClock clock = read("gate.mkv").cameras.at(0).clock;
    COMPARE_NEAR(clock.rate_hz, 10, 0.1);
    COMPARE_NEAR(clock.end_s(), 601.9, 0.05);
  }

  void a_picture_of_half_the_width_is_widened_unless_a_tag_or_the_user_says_otherwise() {
    const auto read_with = [this](const std::string& pixel_shape, const std::string& seqinfo) {
      scratch_->write("gate/seqinfo.ini", seqinfo);
      ffmpeg({"-i", part("plain.mp4", 0, 3), "-vf", "scale=640:720,setsar=" + pixel_shape,
              *scratch_ / "gate/video.mp4"});
      return read("gate").cameras.at(0);
    };
    scratch_->write("gate/pairs.csv",
                    "image_x,image_y,floor_x,floor_y\n0,0,0,3\n150,0,5,3\n150,96,5,0\n0,96,0,0\n");
    const Camera widened = read_with("0", "");
    QCOMPARE(widened.size, (PictureSize{1280, 720}));
    QCOMPARE(widened.calibration.pairs[1].pixel.x, 300);
    QVERIFY(widened.warnings.empty());
    VERIFY_SAYS(said_, "stored at half its width");
    QCOMPARE(read_with("1", "").size, (PictureSize{640, 720}));
    QCOMPARE(read_with("0", "imWidth=640\nimHeight=720\n").size, (PictureSize{640, 720}));
  }

  void boxes_that_leave_skipped_frames_out_of_their_numbers_are_put_on_their_frames() {
    const auto box_at = [](int frame) { return cv::Rect(2 * frame, 30, 12, 40); };
    VideoWriter writer(*scratch_ / "gate.mp4", {320, 96}, 10);
    for (int frame = 1; frame <= 150; ++frame) {
      cv::Mat picture(96, 320, CV_8UC3, cv::Scalar::all(200));
      cv::rectangle(picture, box_at(frame), cv::Scalar::all(20), cv::FILLED);
      picture(box_at(frame)).rowRange(0, 20).setTo(cv::Scalar(0, 0, 255));
      writer.write(picture);
    }
    writer.finish();
    Camera camera = read("gate.mp4").cameras.at(0);
    const auto last_frame_of = [&](int first, int stride, int count, const BoxRules& rules = {}) {
      std::string rows;
      for (int i = 0; i < count; ++i)
        rows += fmt::format("{},1,{},30,12,40,0.9\n", i + 1, box_at(first + stride * i).x);
      import_tracks(camera, scratch_->write("gate.txt", rows), rules);
      return camera.tracks->boxes.back().frame + 1;
    };
    QCOMPARE(last_frame_of(3, 3, 50), 150);
    QCOMPARE(last_frame_of(1, 5, 20), 96);
    // These are of the video's first part only.
    QCOMPARE(last_frame_of(1, 1, 50), 50);
    QCOMPARE(last_frame_of(3, 3, 50, {.stride = 1}), 50);
    VERIFY_SAYS(failure_of([&] { last_frame_of(1, 1, 50, {.stride = 4}); }),
                "go past the camera's");

    camera.footage = nullptr;
    for (int i = 1; i <= 37; ++i)
      scratch_->write(fmt::format("labels/gate_{}.txt", i), "0 0.5 0.5 0.1 0.4 1\n");
    import_tracks(camera, *scratch_ / "labels");
    QCOMPARE(camera.tracks->boxes.back().frame + 1, 148);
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

  void boxes_of_repeated_frames_give_the_people_of_the_true_ones() {
    Site site = square_site(8, 2);
    site.cameras.resize(1);
    site.rate_hz = 5;
    const Result truly = run(site.scene()).result;
    QCOMPARE(truly.stride_of(CameraId{1}), 1);
    for (const double times : {2.0, 2.5, 6.0}) {
      Scene scene = site.scene();
      Camera& camera = scene.cameras[0];
      camera.clock = {times * site.rate_hz, static_cast<int>(times * camera.clock.frame_count)};
      std::vector<Detection> padded;
      for (int frame = 0; frame < camera.clock.frame_count; ++frame) {
        const auto shown = static_cast<int>(frame / times);
        for (const Detection& each : within(*camera.given_boxes(), shown, shown)) {
          padded.emplace_back(each).frame = frame;
          padded.back().box.left += 0.1 * (frame % 3);
        }
      }
      camera.given = std::make_shared<const Given>(Given{"padded", padded});
      const Result found = run(scene).result;
      QCOMPARE(found.stride_of(CameraId{1}), std::ceil(times));
      QCOMPARE(found.people.size(), truly.people.size());
    }
  }

  void walkers_towards_the_camera_and_players_cast_no_doubt_on_the_rate() {
    Site hall{.cameras = {Pinhole{.height_m = 3, .looking_at = {0, 8}}}, .duration_s = 50};
    Site game = hall;
    for (const double speed_mps : {1.0, 4.5, 3.0, 1.4, 3.5, 5.0}) {
      const auto turn = static_cast<double>(hall.walks.size());
      hall.walks.push_back({{{turn / 2 - 1, 14}, {turn / 2 - 1, 6}}, 8 * turn});
      game.walks.push_back({{{-4, 8 + turn}, {4, 8 + turn}}, 8 * turn, speed_mps});
    }
    for (Site site : {hall, game}) {
      site.rate_hz = 25;
      Scene scene = site.scene();
      QCOMPARE(run(scene).result.warnings.size(), 0U);
      scene.cameras[0].set_calibration({scene.cameras[0].size});
      QCOMPARE(run(scene).result.warnings.size(), 0U);
    }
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
