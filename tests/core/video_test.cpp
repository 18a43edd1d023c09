#include <random>

#include <opencv2/core.hpp>
#include <opencv2/imgcodecs.hpp>

#include "core/base/files.h"
#include "core/video/frame_reader.h"
#include "core/video/index.h"
#include "tests/support/clips.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"

namespace floortrace::testing {
namespace {

constexpr int kFrames = 130;

std::unique_ptr<FrameReader> reader_of(const Footage& footage) {
  return FrameReader::open(std::make_shared<const Footage>(footage), footage.size);
}

bool is_red(const cv::Mat& picture, int x, int y) {
  const auto& pixel = picture.at<cv::Vec3b>(y, x);
  return pixel[2] > 200 && pixel[1] < 60;
}

class VideoTest : public QObject {
  Q_OBJECT

  // The numbered clip again, as `name`, made with FFmpeg's `settings`.
  std::filesystem::path recoded(const QString& name, const QString& settings) const {
    std::vector<std::string> arguments{"-i", source_};
    for (const QString& word : settings.split(' ', Qt::SkipEmptyParts))
      arguments.push_back(word.toStdString());
    ffmpeg((arguments.push_back(scratch_ / name.toStdString()), arguments));
    return scratch_ / name.toStdString();
  }

  Scratch scratch_;
  std::filesystem::path source_ = scratch_ / "caméra 一: 50%d.mp4";

 private Q_SLOTS:
  void damage_is_reported_up_to_the_next_keyframe() {
    const Scratch scratch;
    const std::filesystem::path clip = scratch / "clip.avi";
    ffmpeg({"-f", "lavfi", "-i", "testsrc2=size=320x240", "-frames:v", "90", "-c:v", "mpeg4", "-g",
            "30", "-sc_threshold", "1000000000", "-q:v", "4", clip});
    std::string bytes = read_file(clip);
    write_file(clip, bytes.replace(bytes.size() / 2, 200, 200, 'U'));
    const Footage footage = index_footage(clip).footage;
    const auto reader = FrameReader::open(std::make_shared<const Footage>(footage), footage.size);
    std::vector<int> damaged;
    for (int frame = 0; frame < footage.frame_count; ++frame) {
      reader->read(frame);
      if (reader->take_damage()) damaged.push_back(frame);
    }
    QVERIFY(damaged.size() > 5 && damaged.front() > 30);
    QCOMPARE(damaged.back(), 59);
  }
  void initTestCase() { write_numbered_clip(source_, kFrames); }

  void any_seek_gives_the_frame_that_reading_in_order_gives_data() {
    QTest::addColumn<QString>("settings");
    QTest::newRow("b-frames.mp4") << "-c:v libx264 -bf 3 -g 30";
    QTest::newRow("open-gop.mkv") << "-c:v libx264 -bf 3 -g 24 -x264-params open-gop=1";
    QTest::newRow("one-keyframe.mp4") << "-c:v libx264 -g 999 -sc_threshold 0";
    QTest::newRow("no-stamps.avi") << "-c:v libx264 -bf 3 -g 30";
    QTest::newRow("mpeg4.avi") << "-c:v mpeg4 -bf 2 -q:v 3";
    QTest::newRow("mjpeg.avi") << "-c:v mjpeg";
    QTest::newRow("program-stream.mpg") << "-c:v mpeg2video -bf 2 -q:v 3";
    QTest::newRow("bare-mpeg1.mpg") << "-c:v mpeg1video -bf 2 -q:v 3 -f mpeg1video";
    QTest::newRow("transport.ts") << "-c:v libx264 -bf 3 -g 30";
    QTest::newRow("bare.h264") << "-c:v libx264 -bf 3 -g 30";
  }
  void any_seek_gives_the_frame_that_reading_in_order_gives() {
    QFETCH(const QString, settings);
    const IndexedFootage indexed = index_footage(recoded(QTest::currentDataTag(), settings));
    QCOMPARE(indexed.footage.frame_count, kFrames);
    COMPARE_NEAR(indexed.clock.value().time_of(kFrames - 1), (kFrames - 1) / 25.0, 1e-3);
    const auto reader = reader_of(indexed.footage);
    std::vector<cv::Mat> in_order;
    for (int frame = 0; frame < kFrames; ++frame)
      QCOMPARE(number_in(in_order.emplace_back(reader->read(frame))), frame);

    std::vector<int> seeks{0, kFrames - 1, kFrames - 1, 1, kFrames - 2, 0};
    std::mt19937 random(5);
    while (seeks.size() < 70) seeks.push_back(static_cast<int>(random() % kFrames));
    for (const int frame : seeks)
      QCOMPARE(cv::norm(reader->read(frame), in_order[frame], cv::NORM_INF), 0);
  }

  void a_clip_cut_without_recoding_starts_where_it_was_cut() {
    ffmpeg({"-ss", "1.4", "-i", source_, "-c", "copy", scratch_ / "cut.mp4"});
    const Footage footage = index_footage(scratch_ / "cut.mp4").footage;
    const auto reader = reader_of(footage);
    QCOMPARE(footage.frame_count, kFrames - 35);
    for (const int frame : {footage.frame_count - 1, 3, 60, 0})
      QCOMPARE(number_in(reader->read(frame)), frame + 35);
  }

  void variable_rates_keep_their_times() {
    // Every frame for two seconds, then every fifth.
    const IndexedFootage indexed = index_footage(
        recoded("variable.mkv", "-vf select=lt(n\\,50)+not(mod(n\\,5)) -fps_mode vfr"));
    const FrameClock& clock = indexed.clock.value();
    QCOMPARE(clock.frame_count, 66);
    QCOMPARE(clock.rate_hz, 25);
    const auto reader = reader_of(indexed.footage);
    for (const int frame : {65, 10, 52}) {
      COMPARE_NEAR(clock.time_of(frame), number_in(reader->read(frame)) / 25.0, 1e-3);
      QCOMPARE(clock.frame_at(clock.time_of(frame) + 0.01), frame);
    }
  }

  void wrong_headers_are_not_believed() {
    const std::filesystem::path file = recoded("wrong.avi", "-c:v mpeg4");
    std::string bytes = read_file(file);
    bytes[bytes.find("avih") + 24] = 3;  // The file's frame count,
    bytes[bytes.find("strh") + 40] = 3;  // and the stream's.
    write_file(file, bytes);
    QCOMPARE(index_footage(file).footage.frame_count, kFrames);
  }

  void rotation_tags_turn_the_picture_as_players_do_data() {
    QTest::addColumn<int>("degrees");
    for (const int degrees : {90, 180, 270}) QTest::addRow("%d", degrees) << degrees;
  }
  void rotation_tags_turn_the_picture_as_players_do() {
    QFETCH(const int, degrees);
    const std::filesystem::path file =
        recoded("turned.mp4", QString("-c copy -metadata:s:v rotate=%1").arg(degrees));
    ffmpeg({"-i", file, "-frames:v", "1", scratch_ / "played.png"});
    const cv::Mat played = cv::imread(scratch_ / "played.png");
    const cv::Mat ours = reader_of(index_footage(file).footage)->read(0);
    QVERIFY(!is_red(ours, 8, 8));
    QCOMPARE(ours.size(), played.size());
    QVERIFY(cv::norm(ours, played, cv::NORM_L1) / static_cast<double>(ours.total()) < 6);
  }

  void wide_pixels_are_made_square() {
    const Footage footage = index_footage(recoded("wide.mp4", "-vf setsar=2")).footage;
    QCOMPARE(footage.size, (PictureSize{320, 96}));
    const cv::Mat picture = reader_of(footage)->read(77);
    QCOMPARE(number_in(picture), 77);
    QVERIFY(is_red(picture, 56, 8));
  }

  void image_folders_are_read_in_natural_order() {
    make_folder(scratch_ / "pictures");
    for (int i = 0; i < 12; ++i)
      cv::imwrite(scratch_ / "pictures" / ("f" + std::to_string(i) + ".JPG"), numbered_picture(i));
    scratch_.write("pictures/._f1.JPG", "left by a Mac");
    scratch_.write("pictures/f5.JPG", read_file(scratch_ / "pictures/f5.JPG").substr(0, 700));
    const IndexedFootage indexed = index_footage(scratch_ / "pictures");
    QCOMPARE(indexed.footage.frame_count, 12);
    QVERIFY(!indexed.clock);
    const auto reader = reader_of(indexed.footage);
    for (const int frame : {10, 2, 11}) QCOMPARE(number_in(reader->read(frame)), frame);
    VERIFY_SAYS(failure_of([&] { reader->read(5); }), "f5.JPG: is not a picture, or is truncated");
  }

  void truncated_files_are_refused_by_name_data() {
    QTest::addColumn<QString>("settings");
    QTest::newRow("index-last.mp4") << "-c copy";
    QTest::newRow("index-first.mp4") << "-c copy -movflags faststart";
    QTest::newRow("half.mkv") << "-c copy";
    QTest::newRow("half.avi") << "-c:v mpeg4";
  }
  void truncated_files_are_refused_by_name() {
    QFETCH(const QString, settings);
    const std::filesystem::path file = recoded(QTest::currentDataTag(), settings);
    std::filesystem::resize_file(file, std::filesystem::file_size(file) * 2 / 3);
    const QString message = failure_of([&] { index_footage(file); });
    VERIFY_SAYS(message, QTest::currentDataTag());
    VERIFY_SAYS(message, "truncated");
  }

  void what_is_no_video_is_refused_by_name() {
    const auto refusal = [](const std::filesystem::path& file) {
      return failure_of([&] { index_footage(file); });
    };
    VERIFY_SAYS(refusal(scratch_ / "absent.mp4"), "absent.mp4: no such file");
    VERIFY_SAYS(refusal(scratch_.write("empty.mp4", "")), "empty.mp4: is empty");
    VERIFY_SAYS(refusal(scratch_.write("notes.txt", std::string(9000, 'x'))),
                "notes.txt: is not a video");
    VERIFY_SAYS(refusal(scratch_.write("list.mp4", "ffconcat version 1.0\nfile b-frames.mp4\n")),
                "list.mp4: is not a video");
    VERIFY_SAYS(refusal(recoded("still.png", "-frames:v 1")), "still.png: is not a video");
    ffmpeg({"-f", "lavfi", "-i", "sine=duration=1", scratch_ / "sound.mp4"});
    VERIFY_SAYS(refusal(scratch_ / "sound.mp4"), "sound.mp4: is not a video");
  }

  void footage_that_has_changed_is_not_read() {
    const Footage footage = index_footage(recoded("changing.mp4", "-c copy")).footage;
    write_numbered_clip(footage.path, 20);
    VERIFY_SAYS(failure_of([&] { reader_of(footage); }), "changing.mp4: has been changed");
  }
};

FLOORTRACE_SUITE("video", VideoTest);

}  // namespace
}  // namespace floortrace::testing

#include "video_test.moc"
