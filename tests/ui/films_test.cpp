#include <opencv2/imgproc.hpp>

#include "core/base/files.h"
#include "core/detection/detector.h"
#include "core/detection/models.h"
#include "core/pipeline/deserted_view.h"
#include "core/pipeline/keys.h"
#include "core/pipeline/sightings.h"
#include "core/scene/turning.h"
#include "core/store/project.h"
#include "core/video/frame_reader.h"
#include "core/video/image_folder.h"
#include "core/video/video_writer.h"
#include "tests/support/clips.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"
#include "ui/export/film.h"
#include "ui/export/stage_film.h"
#include "ui/export/story.h"
#include "ui/painting/montage.h"

// The exports that are made of the footage.
namespace floortrace::testing {
namespace {

namespace fs = std::filesystem;

// Grey, with red stripes wherever somebody is.
std::shared_ptr<const Footage> striped_footage(const Camera& camera, const fs::path& file) {
  VideoWriter writer(file, camera.size, camera.clock.rate_hz);
  for (int frame = 0; frame < camera.clock.frame_count; ++frame) {
    cv::Mat picture(camera.size.height, camera.size.width, CV_8UC3, cv::Scalar::all(128));
    for (const Detection& each : within(*camera.given_boxes(), frame, frame)) {
      const cv::Rect box = cv::Rect2d(each.box.left, each.box.top, each.box.width, each.box.height);
      for (int y = box.y; y < box.br().y; y += 24)
        cv::rectangle(picture, cv::Rect(box.x, y, box.width, 12), {0, 0, 255}, cv::FILLED);
    }
    writer.write(picture);
  }
  writer.finish();
  return footage_of(file);
}

int red_pixels_in(const cv::Mat& picture) {
  cv::Mat red;
  cv::inRange(picture, cv::Scalar(0, 0, 200), cv::Scalar(45, 45, 255), red);
  return cv::countNonZero(red);
}

class FilmsTest : public QObject {
  Q_OBJECT

  Scratch scratch_;
  Scene scene_;
  Result result_;

 private Q_SLOTS:
  // Two people are tracked. The footage also shows one whom the detector only suspects, one in a
  // mask whom it never finds, and two who have no box at all: one passes, and one stands for most
  // of the time.
  void initTestCase() {
    Site site = crossing_site();
    site.duration_s = 2;
    scene_ = site.scene();
    result_ = track(scene_);
    Camera& camera = scene_.cameras[0];
    const auto add_boxes = [&](const Box& box) {
      Given given = *camera.given;
      for (int frame = 0; frame < camera.clock.frame_count; ++frame)
        given.detections->push_back({frame, box, 0.05});
      std::ranges::stable_sort(*given.detections, {}, &Detection::frame);
      return std::exchange(camera.given, std::make_shared<const Given>(given));
    };
    add_boxes({600, 40, 50, 120});
    const std::shared_ptr<const Given> without_the_masked = add_boxes({900, 40, 50, 120});
    Given unseen = *camera.given;
    for (int frame = 0; frame < camera.clock.frame_count; ++frame) {
      unseen.detections->push_back({frame, {60.0 + 12 * frame, 30, 50, 120}});
      if (frame < 15) unseen.detections->push_back({frame, {1100, 40, 50, 120}});
    }
    std::ranges::stable_sort(*unseen.detections, {}, &Detection::frame);
    camera.given = std::make_shared<const Given>(unseen);
    camera.footage = striped_footage(camera, scratch_ / "c1.mp4");
    camera.given = without_the_masked;
    camera.masks = {{{880, 20}, {980, 20}, {980, 180}, {880, 180}}};
    Project::create(scratch_ / "site.floortrace", scene_)
        .save_result(result_, result_key(scene_, {}, ""));
  }

  void the_video_has_the_chosen_frames_and_blurs_everybody_tracked_or_not() {
    const auto red_pixels = [&](bool blurs) {
      const ExportRequest request{.output = scratch_ / "film.mp4",
                                  .project = scratch_ / "site.floortrace",
                                  .choice = {{PersonId{1}}, 0.4, 1.4, 5},
                                  .blurs = blurs};
      ui::export_film(request, scene_, result_,
                      {.on_warning = [](const Warning& warning) { throw Error(warning.text()); }});
      const std::shared_ptr<const Footage> film = footage_of(request.output);
      return film->frame_count == 6 && film->parts[0].clock.value().rate_hz == 5
                 ? red_pixels_in(
                       FrameReader::open(film, film->size)->read(3)(cv::Rect(0, 0, 900, 850)))
                 : -1;
    };
    QVERIFY(red_pixels(false) > 100);
    QCOMPARE(red_pixels(true), 0);
  }

  void without_a_detector_no_blurred_video_is_written() {
    const Scratch models;
    models.write("manifest.json", read_file(default_models_folder() / "manifest.json"));
    const Finished refused = floortrace(
        {"export", scratch_ / "site.floortrace", "video", scratch_ / "sharp.mp4", "--blur"},
        {"FLOORTRACE_MODELS=" + models.path().string(),
         "FLOORTRACE_CACHE=" + models.path().string()});
    VERIFY_SAYS(refused.errors.c_str(), "cannot be blurred without the detector");
    QVERIFY(!fs::exists(scratch_ / "sharp.mp4"));
  }

  void a_maps_picture_shows_nobody_whether_they_have_a_box_or_not() {
    double darkest = 0;
    double brightest = 0;
    cv::minMaxLoc(deserted_view_of(scene_.cameras[0], result_, {}).reshape(1), &darkest,
                  &brightest);
    // The footage is a plain grey of 128, and red comes to 76.
    QVERIFY2(darkest > 118 && brightest < 138,
             qPrintable(QString("%1 to %2").arg(darkest).arg(brightest)));
  }

  void the_detector_finds_whoever_is_left_in_a_maps_picture() {
    Camera camera{.name = "south"};
    write_demo_clip(scratch_ / "still.mp4", "south", 1);
    camera.footage = footage_of(scratch_ / "still.mp4");
    camera.size = camera.footage->size;
    camera.clock = {.rate_hz = 7, .frame_count = 1};
    const Detector detector(choose_model({}, "detector", ""), {.min_score = 0.25},
                            Environment().hardware());
    QVERIFY(!detector.detect(FrameReader::open(camera.footage, camera.size)->read(0), 640).empty());
    QVERIFY(detector.detect(deserted_view_of(camera, {}, {}), 640).empty());
  }

  void untracked_people_are_found_for_blurring_in_a_camera_on_its_side() {
    Camera camera{.name = "south"};
    camera.calibration = write_demo_clip(scratch_ / "south.mp4", "south", 1);
    camera.footage = footage_of(scratch_ / "south.mp4");
    camera.size = camera.footage->size;
    camera.clock = {.rate_hz = 7, .frame_count = 1};
    const auto boxes_in = [&](const Camera& filmed) {
      Scene scene;
      const CameraId id = scene.add(filmed).id;
      return all_detections(scene, scratch_ / "site.floortrace", {}, {}, {}).at(id);
    };
    const std::vector<Detection> upright = boxes_in(camera);
    const std::vector<Detection> sideways = boxes_in(turned(camera, 1));
    QVERIFY(!upright.empty());
    QCOMPARE(sideways.size(), upright.size());
    for (std::size_t i = 0; i < upright.size(); ++i)
      QVERIFY(overlap(sideways[i].box, PictureTurn(camera.size, 1)(upright[i].box)) > 0.99);
  }

  void people_outside_the_area_leave_no_marks_in_the_picture() {
    Scene scene = street_site().scene();
    scene.area = {{-10, 8}, {10, 8}, {10, 9.5}, {-10, 9.5}};
    const Result result = track(scene);
    Result inside = result;
    std::erase_if(inside.people,
                  [&](const Person& person) { return !counts(person, result, scene); });
    QVERIFY(inside.people.size() < result.people.size());
    // Person 2, who is outside, has just passed from one camera to the other.
    const auto picture_of = [&](const Result& shown) {
      QImage picture(800, 450, QImage::Format_RGB32);
      QPainter painter(&picture);
      ui::Montage(scene, shown, picture.size(), [](QPainter&, const QTransform&) {
      }).paint(painter, 10, {{CameraId{1}, {100}}, {CameraId{2}, {100}}});
      return picture.copy();
    };
    QVERIFY(picture_of(result) == picture_of(inside));
  }

  void a_video_that_fails_leaves_nothing() {
    VERIFY_SAYS(
        failure_of([&] { ui::export_film({.output = scratch_ / "c1.mp4"}, scene_, result_, {}); }),
        "is the footage of camera c1");
    const Monitor stopping{.on_progress = [](const Progress& progress) {
      if (progress.fraction > 0.1) throw Cancelled();
    }};
    for (const auto export_one : {ui::export_film, ui::export_stage_film}) {
      VERIFY_SAYS(failure_of([&] {
                    export_one({.output = scratch_ / "new/film.mp4", .follow = PersonId{2}}, scene_,
                               result_, stopping, {});
                  }),
                  "cancelled");
      QVERIFY(!fs::exists(scratch_ / "new"));
    }
  }

  void the_count_at_a_line_changes_in_the_picture_as_somebody_crosses() {
    Scene scene = street_site().scene();
    scene.gauges = {{"gate", {{-5, 13}, {-5, 7}}}};
    const Result result = track(scene);
    // All have gone by then, so only the counts can differ.
    const auto last_picture = [&](double counted_from_s) {
      QImage picture(800, 450, QImage::Format_RGB32);
      QPainter painter(&picture);
      ui::Montage(scene, result, picture.size(), [](QPainter&, const QTransform&) {},
                  {.counted = Choice{.from_s = counted_from_s}})
          .paint(painter, 17.9, {});
      return picture.copy();
    };
    QVERIFY(last_picture(0) == last_picture(1));
    QVERIFY(last_picture(0) != last_picture(4.5));
  }

  void a_video_without_marks_lacks_the_links_and_their_key_but_not_the_people() {
    const Scene scene = street_site().scene();
    const Result result = track(scene);
    const auto frame_at = [&](double time_s, bool shows_marks) {
      const ExportRequest request{.output = scratch_ / "marks.mp4",
                                  .choice = {.from_s = time_s, .to_s = time_s},
                                  .shows_marks = shows_marks};
      ui::export_film(request, scene, result, {});
      const std::shared_ptr<const Footage> film = footage_of(request.output);
      return FrameReader::open(film, film->size)->read(0).clone();
    };
    const auto differ = [](const cv::Mat& one, const cv::Mat& other, bool in_key) {
      const cv::Range rows =
          in_key ? cv::Range(one.rows - 36, one.rows) : cv::Range(0, one.rows - 48);
      return cv::norm(one.rowRange(rows), other.rowRange(rows), cv::NORM_INF) > 80;
    };
    // By 9 s two people have just passed from one camera to the other.
    const cv::Mat early = frame_at(1, false);
    const cv::Mat late = frame_at(9, false);
    const cv::Mat marked = frame_at(9, true);
    QVERIFY(differ(late, marked, false) && differ(late, marked, true));
    QVERIFY(!differ(early, frame_at(1, true), false));
    QVERIFY(differ(early, late, false));
  }

  void the_stages_are_those_of_somebody_to_whom_all_of_them_happen() {
    Site site = street_site();
    site.is_hidden = [](std::size_t, std::size_t walk, double time_s) {
      return walk == 2 && time_s > 5 && time_s < 5.6;
    };
    const Scene scene = site.scene();
    const Result result = track(scene, without_rival_cuts());
    const ui::Story story = ui::best_story({}, scene, result);
    QCOMPARE(story.person, PersonId{3});
    QVERIFY(story.cut && story.reconnection && story.link);
    QVERIFY(!ui::best_story({.follow = PersonId{1}}, scene, result).cut);

    const ExportRequest request{.output = scratch_ / "stages.mp4", .choice = {.rate_hz = 1}};
    ui::export_stage_film(request, scene, result, {});
    QVERIFY(footage_of(request.output)->frame_count >= 4 * 5);
  }

  void the_gallery_has_market_1501s_names_and_is_never_mixed_with_an_earlier_one() {
    const ExportRequest request{
        .format = "gallery", .output = scratch_ / "gallery", .choice = {.rate_hz = 2}};
    export_data(request, scene_, result_);
    const std::vector<fs::path> training = list_folder(request.output / "bounding_box_train");
    QCOMPARE(training.at(1).filename(), "0001_c1s1_000006_00.jpg");
    const cv::Mat crop = read_image(training[1]);
    QCOMPARE(crop.size(), cv::Size(64, 128));
    QVERIFY(red_pixels_in(crop) > 64 * 128 / 4);
    QVERIFY(
        list_folder(request.output / "query").at(0).filename().string().starts_with("0002_c1s1_"));
    QCOMPARE(list_folder(request.output / "bounding_box_test").size(), training.size() - 1);
    VERIFY_SAYS(failure_of([&] { export_data(request, scene_, result_); }),
                "holds a gallery already");
  }
};

FLOORTRACE_SUITE("ui/films", FilmsTest);

}  // namespace
}  // namespace floortrace::testing

#include "films_test.moc"
