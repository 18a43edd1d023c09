#include <numeric>

#include <opencv2/imgproc.hpp>

#include "core/base/files.h"
#include "core/detection/camera_motion.h"
#include "core/detection/crops.h"
#include "core/detection/detector.h"
#include "core/detection/embedder.h"
#include "core/detection/environment.h"
#include "core/detection/manifest.h"
#include "core/detection/read_ahead.h"
#include "core/video/frame_reader.h"
#include "tests/support/clips.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"

namespace floortrace::testing {
namespace {

// Two people who walk past each other, meeting at frame 50.
std::vector<Detection> passing_at(int frame) {
  return {{frame, {100.0 + 4 * frame, 100, 40, 100}, 0.9},
          {frame, {500.0 - 4 * frame, 110, 40, 100}, 0.9}};
}

class PicturesTest : public QObject {
  Q_OBJECT

  Scratch scratch_;
  std::unique_ptr<FrameReader> south_;

 private Q_SLOTS:
  void initTestCase() {
    const PictureSize size = write_demo_clip(scratch_ / "south.mp4", "south", 8).size;
    south_ = FrameReader::open(footage_of(scratch_ / "south.mp4"), size);
  }

  void the_detector_finds_a_person_where_they_are() {
    const Box walker{156, 58, 46, 84};
    const Detector detector(find_model(default_models_folder(), "detector"), {}, {});
    const std::vector<Detection> found = detector.detect(south_->read(0), 320);
    QVERIFY(!found.empty());
    QVERIFY(overlap(found.front().box, walker) > 0.65);
    QVERIFY(detector.detect(cv::Mat(396, 288, CV_8UC3, cv::Scalar::all(90)), 320).empty());
  }

  void the_embedder_tells_a_person_from_the_ground() {
    const Embedder embedder(find_model(default_models_folder(), "embedder"), {});
    const cv::Mat picture = south_->read(0);
    const std::vector<EmbeddingHandle> made =
        embedder.embed({crop_of(picture, {156, 58, 46, 84}), crop_of(picture, {153, 55, 50, 90}),
                        crop_of(picture, {60, 290, 46, 84})});
    const Embedding person = made.at(0)->values();
    const Embedding shifted = made.at(1)->values();
    const Embedding grass = made.at(2)->values();
    COMPARE_NEAR(cosine_distance(person, person), 0, 1e-5);
    QVERIFY(2 * cosine_distance(person, shifted) < cosine_distance(person, grass));
    QVERIFY(crop_of(picture, {-90, 0, 40, 80}).empty());
  }

  void few_crops_are_chosen_and_none_in_a_crossing() {
    const Camera camera{.size = {640, 480}, .clock = {.rate_hz = 25, .frame_count = 100}};
    Observations seen;
    for (int frame = 0; frame < 100; ++frame)
      std::ranges::copy(passing_at(frame), std::back_inserter(seen.detections));
    // A weak box that comes once is not worth a crop.
    seen.detections.insert(seen.detections.begin(), {0, {300, 300, 40, 100}, 0.1});
    std::vector<int> frames;
    for (const Detection* each : choose_crops(seen, {0, 100}, camera, {.interval_s = 1.5}))
      frames.push_back(each->frame);
    QVERIFY(frames.size() <= 12 && std::ranges::is_sorted(frames));
    QCOMPARE(std::ranges::count(frames, 0), 2);
    QCOMPARE(std::ranges::count_if(frames, [](int frame) { return std::abs(frame - 50) < 4; }), 0);
    QCOMPARE(std::ranges::count_if(frames, [](int frame) { return frame > 50 && frame <= 60; }), 2);
  }

  void frames_read_ahead_come_in_order_and_a_failure_in_its_turn() {
    ReadAhead ahead({3, 5, 8, 9}, [](int frame) {
      if (frame == 8) throw std::runtime_error("unreadable");
      return Frame(numbered_picture(frame));
    });
    QCOMPARE(number_in(ahead.take().picture()), 3);
    QCOMPARE(number_in(ahead.take().picture()), 5);
    QVERIFY_THROWS_EXCEPTION(std::runtime_error, ahead.take());
  }

  void only_a_few_frames_are_read_ahead_data() {
    QTest::addColumn<int>("side_px");
    QTest::addColumn<int>("held");
    QTest::newRow("small") << 100 << 9;
    QTest::newRow("huge") << 4000 << 2;
  }
  void only_a_few_frames_are_read_ahead() {
    QFETCH(const int, side_px);
    QFETCH(const int, held);
    std::vector<int> frames(1000);
    std::iota(frames.begin(), frames.end(), 0);
    const cv::Mat picture(side_px, side_px, CV_8UC3);
    std::atomic<int> decoded = 0;
    {
      ReadAhead ahead(frames, [&](int) {
        ++decoded;
        return Frame(picture);
      });
      QTRY_COMPARE(decoded.load(), held);
      ahead.take();
      QTRY_COMPARE(decoded.load(), held + 1);
    }
    QCOMPARE(decoded.load(), held + 1);
  }

  void camera_motion_is_measured_from_the_background() {
    const cv::Mat before = south_->read(0);
    cv::Mat after;
    cv::warpAffine(south_->read(1), after, cv::Matx23d(1, 0, 7, 0, 1, -4), before.size());
    const Pixel moved = estimate_motion(before, after)(Pixel{150, 200});
    COMPARE_NEAR(moved.x, 157, 0.5);
    COMPARE_NEAR(moved.y, 196, 0.5);
  }
};

FLOORTRACE_SUITE("detection/pictures", PicturesTest);

}  // namespace
}  // namespace floortrace::testing

#include "pictures_test.moc"
