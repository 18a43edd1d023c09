#include "core/detection/fisheye.h"

#include <numbers>

#include <opencv2/imgproc.hpp>

#include "core/detection/upright_views.h"
#include "core/pipeline/intake.h"
#include "core/pipeline/run.h"
#include "core/video/frame_reader.h"
#include "core/video/video_writer.h"
#include "tests/support/clips.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

namespace floortrace::testing {
namespace {

constexpr PictureSize kCeiling{960, 720};
constexpr double kRimPx = 360;
constexpr double kWalkerOutPx = 220;
constexpr int kWalkers = 5;

double heading_of(int walker, int frame) {
  return 2 * std::numbers::pi * walker / kWalkers + 0.05 * frame;
}

Pixel place_of_walker(int walker, int frame) {
  return {kCeiling.width / 2.0 + kWalkerOutPx * std::sin(heading_of(walker, frame)),
          kCeiling.height / 2.0 - kWalkerOutPx * std::cos(heading_of(walker, frame))};
}

// Copies of one upright person walk round the centre, with their heads outwards.
cv::Mat ceiling_view(const cv::Mat& person, int frame) {
  cv::Mat picture = cv::Mat::zeros(kCeiling.height, kCeiling.width, CV_8UC3);
  cv::circle(picture, picture.size() / 2, cvRound(kRimPx), cv::mean(person.col(0)), cv::FILLED);
  const cv::Point2d middle(person.cols / 2.0, person.rows / 2.0);
  for (int walker = 0; walker < kWalkers; ++walker) {
    cv::Mat_<double> map =
        cv::getRotationMatrix2D(middle, -heading_of(walker, frame) * 180 / std::numbers::pi, 1);
    map(0, 2) += place_of_walker(walker, frame).x - middle.x;
    map(1, 2) += place_of_walker(walker, frame).y - middle.y;
    cv::warpAffine(person, picture, map, picture.size(), cv::INTER_LINEAR, cv::BORDER_TRANSPARENT);
  }
  return picture;
}

class FisheyeTest : public QObject {
  Q_OBJECT

  Scratch scratch_;
  cv::Mat street_;
  cv::Mat person_;

 private Q_SLOTS:
  void initTestCase() {
    write_demo_clip(scratch_ / "south.mp4", "south", 1);
    street_ = FrameReader::open(footage_of(scratch_ / "south.mp4"), {288, 396})->read(0);
    person_ = street_(cv::Rect(159, 53, 40, 94));
  }

  void an_image_circle_is_found_even_where_it_is_cut_off() {
    cv::Mat picture = ceiling_view(person_, 0).rowRange(60, 660);
    cv::putText(picture, "12:00:00", {5, 30}, cv::FONT_HERSHEY_SIMPLEX, 1, cv::Scalar::all(255), 2);
    const Fisheye found = fisheye_of_image_circle({picture}).value();
    QVERIFY(distance(found.centre, {480, 300}) < 4);
    COMPARE_NEAR(found.px_per_radian * std::numbers::pi / 2, kRimPx, 5);
    QVERIFY(!fisheye_of_image_circle({street_}));
    cv::copyMakeBorder(street_, picture, 0, 0, 100, 100, cv::BORDER_CONSTANT);
    QVERIFY(!fisheye_of_image_circle({picture}));
  }

  void the_pairs_tell_which_way_is_down() {
    const Pinhole lens{.height_m = 3, .looking_at = {0, 3}, .focal_px = 230, .is_fisheye = true};
    const Fisheye found =
        fisheye_of_pairs({.size = lens.size, .calibration = lens.pairs(20, 0.3)}).value();
    COMPARE_NEAR(found.px_per_radian, 230, 25);
    QVERIFY(std::hypot(found.down[0], found.down[1] - 0.7, found.down[2] - 0.7) < 0.15);
    QVERIFY(!fisheye_of_pairs({.size = lens.size, .calibration = Pinhole().pairs(20, 1)}));
  }

  void a_crop_is_upright_at_every_angle() {
    const Fisheye fisheye = fisheye_of_image_circle({ceiling_view(person_, 0)}).value();
    for (int walker = 0; walker < kWalkers; ++walker) {
      const double sine = std::sin(heading_of(walker, 0));
      const double cosine = std::cos(heading_of(walker, 0));
      const Box box = Box::around(place_of_walker(walker, 0), std::hypot(40 * cosine, 94 * sine),
                                  std::hypot(40 * sine, 94 * cosine));
      cv::Mat crop;
      cv::resize(upright_crop_of(ceiling_view(person_, 0), box, fisheye), crop, person_.size());
      QVERIFY(cv::norm(crop, person_, cv::NORM_L1) / static_cast<double>(3 * crop.total()) < 15);
    }
  }

  void people_are_followed_all_round_the_centre() {
    constexpr int kFrames = 26;
    VideoWriter writer(scratch_ / "ceiling.mp4", kCeiling, 7);
    for (int frame = 0; frame < kFrames; ++frame) writer.write(ceiling_view(person_, frame));
    writer.finish();
    Project project =
        project_for_inputs(scratch_ / "ceiling.floortrace", {scratch_ / "ceiling.mp4"});
    const Result result = run_project(project, {}, {}).result;
    QCOMPARE(std::ssize(result.people), kWalkers);
    for (int walker = 0; walker < kWalkers; ++walker) {
      QVERIFY(std::ranges::any_of(result.people, [&](const Person& person) {
        return std::ranges::count_if(person.tracks.front().boxes, [&](const TrackBox& each) {
                 return distance(each.box.centre(), place_of_walker(walker, each.frame)) < 12;
               }) > 0.9 * kFrames;
      }));
    }
  }
};

FLOORTRACE_SUITE("detection/fisheye", FisheyeTest);

}  // namespace
}  // namespace floortrace::testing

#include "fisheye_test.moc"
