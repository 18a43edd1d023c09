#include <atomic>
#include <numeric>

#include <opencv2/imgproc.hpp>

#include "core/base/files.h"
#include "core/observation/environment.h"
#include "core/perception/camera_motion.h"
#include "core/perception/detector.h"
#include "core/perception/embedder.h"
#include "core/perception/input_size.h"
#include "core/perception/manifest.h"
#include "core/perception/read_ahead.h"
#include "core/perception/scan.h"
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

class PerceptionTest : public QObject {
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

  void the_detector_size_follows_peoples_height() {
    const auto side_for = [](double height) {
      return choose_long_side(std::vector<Detection>(9, {0, {0, 0, 9, height}, 0.8, nullptr}),
                              {1920, 1080}, {.person_px = 48})
          .value();
    };
    QVERIFY(side_for(60) > side_for(200));
    COMPARE_NEAR(200.0 * side_for(200) / 1920, 48, 4);
    QVERIFY(!choose_long_side({}, {1920, 1080}, {}));
  }

  void few_crops_are_picked_and_none_in_a_crossing() {
    CropPicker picker({640, 480}, {});
    std::vector<int> frames;
    for (int frame = 0; frame < 100; ++frame)
      frames.insert(frames.end(), picker.pick(passing_at(frame), frame / 25.0).size(), frame);
    QVERIFY(frames.size() <= 10);
    QCOMPARE(std::ranges::count(frames, 0), 2);
    QCOMPARE(std::ranges::count_if(frames, [](int frame) { return std::abs(frame - 50) < 4; }), 0);
    QCOMPARE(std::ranges::count_if(frames, [](int frame) { return frame > 50 && frame < 60; }), 2);
  }

  void a_scan_reads_each_frame_once_and_only_what_is_missing() {
    std::vector<int> read;
    std::atomic<int> embedded = 0;
    ScanTools tools{.decode =
                        [&](int frame) {
                          read.push_back(frame);
                          return Frame(cv::Mat(480, 640, CV_8UC3, cv::Scalar::all(frame)));
                        },
                    .embed =
                        [&](const std::vector<cv::Mat>& crops) {
                          embedded += static_cast<int>(crops.size());
                          std::vector<EmbeddingHandle> made(crops.size());
                          std::ranges::transform(crops, made.begin(), [](const cv::Mat& crop) {
                            return make_embedding({1, static_cast<float>(crop.data[0])});
                          });
                          return made;
                        },
                    .crops_at_once = 3,
                    .recall = [](const Detection&) { return nullptr; },
                    .on_shot = [](Shot&) {},
                    .threads = 3};
    const FrameClock clock{.rate_hz = 25, .frame_count = 100};
    FrameStretch stretch{0, 100, std::vector<Detection>(), CameraMotion()};
    for (int frame = 0; frame < 100; ++frame)
      std::ranges::copy(passing_at(frame), std::back_inserter(stretch.detections.value()));
    CropPicker picker({640, 480}, {});
    const std::vector<Detection> fresh = scan(stretch, clock, picker, tools);
    QVERIFY(!read.empty() && read.size() <= fresh.size());
    QVERIFY(std::ranges::adjacent_find(read, std::greater_equal()) == read.end());
    QCOMPARE(std::ssize(fresh), embedded.load());
    // Each crop came from its own frame.
    for (const Detection& each : fresh)
      COMPARE_NEAR(each.embedding->values().at(1) / each.embedding->values().at(0),
                   static_cast<float>(each.frame), 1e-3);

    read.clear();
    tools.recall = [](const Detection&) { return make_embedding({1, 0}); };
    CropPicker again({640, 480}, {});
    QVERIFY(scan(stretch, clock, again, tools).empty());
    QVERIFY(read.empty());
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

FLOORTRACE_SUITE("perception", PerceptionTest);

}  // namespace
}  // namespace floortrace::testing

#include "perception_test.moc"
