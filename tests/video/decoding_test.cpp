#include <QtEndian>
#include <QtMath>
#include <fstream>
#include <random>

#include <opencv2/core.hpp>
#include <opencv2/imgcodecs.hpp>

#include "core/base/files.h"
#include "core/video/decoder.h"
#include "core/video/frame_reader.h"
#include "core/video/index.h"
#include "core/video/stamps.h"
#include "tests/support/clips.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"

namespace floortrace::testing {
namespace {

constexpr int kFrames = 130;

std::unique_ptr<FrameReader> reader_of(const FootagePart& part) {
  return FrameReader::open(std::make_shared<const Footage>(std::vector{part}), part.size);
}

bool is_red(const cv::Mat& picture, int x, int y) {
  const auto& pixel = picture.at<cv::Vec3b>(y, x);
  return pixel[2] > 200 && pixel[1] < 60;
}

// x265 calls every picture of the lower layer a reference. Other encoders do not, where only the
// upper layer refers to it, as to the middle one of three B-frames. Returns how many there are.
int mark_middle_b_frames_unreferenced(const std::filesystem::path& mp4) {
  constexpr char kReferenced = 2;  // TRAIL_R, as the first byte of a unit.
  std::string bytes = read_file(mp4);
  const std::size_t box = bytes.find("mdat") - 4;
  std::vector<char*> units;
  for (std::size_t at = box + 8; at < box + qFromBigEndian<quint32>(&bytes[box]);
       at += 4 + qFromBigEndian<quint32>(&bytes[at]))
    units.push_back(&bytes[at + 4]);
  int count = 0;
  for (std::size_t i = 1; i + 1 < units.size(); ++i) {
    const bool precedes_upper_layer = units[i + 1][1] == 2;
    if (*units[i - 1] != kReferenced || *units[i] != kReferenced || !precedes_upper_layer) continue;
    *units[i] = 0;
    ++count;
  }
  write_file(mp4, bytes);
  return count;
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
    const FootagePart footage = index_part(clip);
    const auto reader = reader_of(footage);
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
    QTest::newRow("fragmented.mp4")
        << "-c:v libx264 -bf 3 -g 30 -movflags frag_keyframe+empty_moov";
    QTest::newRow("hevc.mp4") << "-c:v libx265 -x265-params keyint=30:log-level=none";
    QTest::newRow("open-gop.mkv") << "-c:v libx264 -bf 3 -g 24 -x264-params open-gop=1";
    QTest::newRow("one-keyframe.mp4") << "-c:v libx264 -g 999 -sc_threshold 0";
    QTest::newRow("intra-refresh.mp4") << "-c:v libx264 -g 20 -x264-params intra-refresh=1";
    QTest::newRow("vp9.mkv") << "-c:v libvpx-vp9 -g 30 -cpu-used 8";
    QTest::newRow("mpeg4.mp4") << "-c:v mpeg4 -bf 2 -q:v 3";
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
    const FootagePart indexed = index_part(recoded(QTest::currentDataTag(), settings));
    QCOMPARE(indexed.frame_count, kFrames);
    QVERIFY(indexed.flaws.empty());
    // These have stamps only if their packets were trusted, which saves decoding them all.
    const std::filesystem::path container = indexed.path.extension();
    QCOMPARE(!indexed.stamps.empty(), container == ".mp4" || container == ".mkv");
    COMPARE_NEAR(indexed.clock.value().time_of(kFrames - 1), (kFrames - 1) / 25.0, 1e-3);
    const auto reader = reader_of(indexed);
    std::vector<cv::Mat> in_order;
    for (int frame = 0; frame < kFrames; ++frame)
      QCOMPARE(number_in(in_order.emplace_back(reader->read(frame))), frame);

    std::vector<int> seeks{0, kFrames - 1, kFrames - 1, 1, kFrames - 2, 0};
    std::mt19937 random(5);
    while (seeks.size() < 70) seeks.push_back(static_cast<int>(random() % kFrames));
    for (const int frame : seeks)
      QCOMPARE(cv::norm(reader->read(frame), in_order[frame], cv::NORM_INF), 0);

    // Reading goes on after a keyframe that was decoded alone.
    for (const Keyframe& key : indexed.keyframes) {
      const cv::Mat alone = reader->decode_alone(key.frame).picture();
      QCOMPARE(cv::norm(alone, in_order[key.frame], cv::NORM_INF), 0);
      const int next = (key.frame + 1) % kFrames;
      QCOMPARE(cv::norm(reader->read(next), in_order[next], cv::NORM_INF), 0);
    }
    QCOMPARE(cv::norm(reader->decode_alone(7).picture(), in_order[7], cv::NORM_INF), 0);
    QVERIFY(!reader->take_damage());
  }

  void sampling_h265_skips_only_frames_that_no_layer_refers_to() {
    const QString x265 =
        "-c:v libx265 -x265-params "
        "log-level=none:keyint=41:open-gop=0:scenecut=0:bframes=3:b-adapt=0:ref=1";
    const std::filesystem::path layered = recoded("layers.mp4", x265 + ":temporal-layers=1");
    QVERIFY(mark_middle_b_frames_unreferenced(layered) > kFrames / 5);
    for (const char* name : {"layers.mkv", "layers.ts"})
      ffmpeg({"-i", layered, "-c", "copy", scratch_ / name});
    for (const auto& file : {layered, scratch_ / "layers.mkv", scratch_ / "layers.ts",
                             recoded("one-layer.mp4", x265)}) {
      const FootagePart indexed = index_part(file);
      const auto whole = reader_of(indexed);
      const auto sampled = reader_of(indexed);
      sampled->expect([](int frame) { return frame % 3 == 0; });
      for (int frame = 0; frame < kFrames; frame += 3)
        QCOMPARE(cv::norm(sampled->read(frame), whole->read(frame), cv::NORM_INF), 0);
      // Every second frame is an outer B-frame, which nothing refers to.
      Decoder decoder(file);
      int decoded = 0;
      while (decoder.next_frame([](std::int64_t) { return true; }) != nullptr) ++decoded;
      COMPARE_NEAR(decoded, kFrames / 2.0, 4);
    }
  }

  void a_clip_cut_without_recoding_starts_where_it_was_cut() {
    ffmpeg({"-ss", "1.4", "-i", source_, "-c", "copy", scratch_ / "cut.mp4"});
    const FootagePart footage = index_part(scratch_ / "cut.mp4");
    const auto reader = reader_of(footage);
    QCOMPARE(footage.frame_count, kFrames - 35);
    for (const int frame : {footage.frame_count - 1, 3, 60, 0})
      QCOMPARE(number_in(reader->read(frame)), frame + 35);
  }

  void variable_rates_keep_their_times() {
    // Every frame for two seconds, then every fifth.
    const FootagePart indexed =
        index_part(recoded("variable.mkv", "-vf select=lt(n\\,50)+not(mod(n\\,5)) -fps_mode vfr"));
    const FrameClock& clock = indexed.clock.value();
    QCOMPARE(clock.frame_count, 66);
    QCOMPARE(clock.rate_hz, 25);
    const auto reader = reader_of(indexed);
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
    QCOMPARE(index_part(file).frame_count, kFrames);
  }

  void rotation_tags_turn_the_picture_as_players_do_data() {
    QTest::addColumn<int>("degrees");
    for (const int degrees : {90, 180, 270}) QTest::addRow("%d", degrees) << degrees;
  }
  void rotation_tags_turn_the_picture_as_players_do() {
    QFETCH(const int, degrees);
    // The track's matrix is written here, as each version of ffmpeg has other flags for it.
    const std::filesystem::path file = recoded("turned.mp4", "-c copy");
    std::string bytes = read_file(file);
    constexpr int kMatrixOffset = 44;
    constexpr int kOne = 0x10000;
    const qint32 cosine = kOne * qRound(std::cos(qDegreesToRadians(degrees)));
    const qint32 sine = kOne * qRound(std::sin(qDegreesToRadians(degrees)));
    const std::array<qint32, 5> matrix{cosine, sine, 0, -sine, cosine};
    qToBigEndian<qint32>(matrix.data(), std::ssize(matrix),
                         &bytes[bytes.rfind("tkhd") + kMatrixOffset]);
    write_file(file, bytes);
    ffmpeg({"-i", file, "-frames:v", "1", scratch_ / "played.png"});
    const cv::Mat played = cv::imread(scratch_ / "played.png");
    const cv::Mat ours = reader_of(index_part(file))->read(0);
    QVERIFY(!is_red(ours, 8, 8));
    QCOMPARE(ours.size(), played.size());
    QVERIFY(cv::norm(ours, played, cv::NORM_L1) / static_cast<double>(ours.total()) < 6);
  }

  void wide_pixels_are_made_square() {
    const FootagePart footage = index_part(recoded("wide.mp4", "-vf setsar=2"));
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
    const FootagePart indexed = index_part(scratch_ / "pictures");
    QCOMPARE(indexed.frame_count, 12);
    QVERIFY(!indexed.clock);
    const auto reader = reader_of(indexed);
    for (const int frame : {10, 2, 11}) QCOMPARE(number_in(reader->read(frame)), frame);
    VERIFY_SAYS(failure_of([&] { reader->read(5); }), "f5.JPG: is not a picture, or is truncated");
  }

  void a_truncated_file_gives_what_is_left_data() {
    QTest::addColumn<QString>("settings");
    QTest::newRow("index-first.mp4") << "-c:v libx264 -bf 0 -g 10 -movflags faststart";
    QTest::newRow("fragments.mp4") << "-c:v libx264 -bf 0 -g 60 -movflags frag_keyframe+empty_moov";
    QTest::newRow("half.mkv") << "-c:v libx264 -bf 0 -g 10";
    QTest::newRow("half.avi") << "-c:v mpeg4";
  }
  void a_truncated_file_gives_what_is_left() {
    QFETCH(const QString, settings);
    const std::filesystem::path file = recoded(QTest::currentDataTag(), settings);
    std::filesystem::resize_file(file, std::filesystem::file_size(file) * 2 / 3);
    const FootagePart part = index_part(file);
    VERIFY_SAYS(part.flaws.at(0).text().c_str(), "truncated");
    QVERIFY(part.frame_count > kFrames / 3 && part.frame_count < kFrames);
    const auto reader = reader_of(part);
    for (const int frame : {part.frame_count - 2, 0, 31})
      QCOMPARE(number_in(reader->read(frame)), frame);
  }

  void an_mp4_that_lost_its_index_is_refused_for_that() {
    const std::filesystem::path file = recoded("index-last.mp4", "-c copy");
    std::filesystem::resize_file(file, std::filesystem::file_size(file) / 2);
    VERIFY_SAYS(failure_of([&] { index_part(file); }),
                "index-last.mp4: is truncated or damaged: it lacks the index");
  }

  void frames_after_a_hole_keep_their_times_data() {
    QTest::addColumn<QString>("settings");
    QTest::newRow("hole.mp4") << "-c:v libx264 -bf 0 -g 5";
    QTest::newRow("hole.mkv") << "-c:v libx264 -bf 0 -g 5 -cluster_time_limit 200";
    QTest::newRow("holed-fragments.mp4")
        << "-c:v libx264 -bf 0 -g 5 -movflags frag_keyframe+empty_moov";
    QTest::newRow("hole.ts") << "-vf noise=alls=20:allf=t -c:v libx264 -bf 0 -g 5";
    QTest::newRow("hole.mpg") << "-c:v mpeg2video -g 5 -q:v 2";
  }
  void frames_after_a_hole_keep_their_times() {
    QFETCH(const QString, settings);
    const std::filesystem::path file = recoded(QTest::currentDataTag(), settings);
    std::string bytes = read_file(file);
    write_file(file, bytes.replace(bytes.size() / 2, bytes.size() / 8, bytes.size() / 8, '\0'));
    const FootagePart part = index_part(file);
    const auto reader = reader_of(part);
    bool is_noted = !part.flaws.empty();
    for (int frame = 0; frame < part.frame_count; ++frame) {
      reader->read(frame);
      is_noted = reader->take_damage() || is_noted;
    }
    QVERIFY(is_noted);
    QCOMPARE(number_in(reader->read(part.frame_count - 1)), kFrames - 1);
    COMPARE_NEAR(part.clock.value().end_s(), (kFrames - 1) / 25.0, 0.05);
  }

  void a_bare_stream_has_keyframes_and_a_rate_only_if_it_states_one_data() {
    QTest::addColumn<QString>("settings");
    QTest::addColumn<double>("rate_hz");
    const QString x265 = "-c:v libx265 -preset ultrafast -x265-params log-level=none:keyint=20";
    QTest::newRow("stated.264") << "-vf setpts=N/12/TB -r 12 -c:v libx264 -g 20 -f h264" << 12.0;
    QTest::newRow("stated.hevc") << x265 << 25.0;
    QTest::newRow("unstated.hevc") << x265 + ":vui-timing-info=0" << 0.0;
    QTest::newRow("pictures.mjpg") << "-f mjpeg" << 0.0;
  }
  void a_bare_stream_has_keyframes_and_a_rate_only_if_it_states_one() {
    QFETCH(const QString, settings);
    QFETCH(const double, rate_hz);
    const FootagePart part = index_part(recoded(QTest::currentDataTag(), settings));
    QCOMPARE(part.frame_count, kFrames);
    QCOMPARE(part.clock ? part.clock->rate_hz : 0, rate_hz);
    QVERIFY(part.flaws.empty());
    // Decoding from the start would now give other numbers, or none.
    const auto reader = reader_of(part);
    reader->read(0);
    std::fstream spoiling(part.path, std::ios::in | std::ios::out | std::ios::binary);
    spoiling.seekp(part.keyframes.at(1).seek_target);
    spoiling << std::string(part.keyframes.at(2).seek_target - part.keyframes[1].seek_target, '\0')
             << std::flush;
    for (const int frame : {125, 101, 100, 99}) QCOMPARE(number_in(reader->read(frame)), frame);
  }

  void joined_streams_go_on_where_their_clock_jumps_data() {
    QTest::addColumn<int>("first_offset_s");
    QTest::addColumn<int>("second_offset_s");
    QTest::newRow("back by an hour") << 3600 << 0;
    QTest::newRow("from 0 again") << 0 << 0;
    QTest::newRow("forwards") << 0 << 50000;
  }
  void joined_streams_go_on_where_their_clock_jumps() {
    QFETCH(const int, first_offset_s);
    QFETCH(const int, second_offset_s);
    const QString settings = "-vf trim=%1,setpts=N/25/TB -c:v libx264 -g 15 -output_ts_offset %2";
    const FootagePart part = index_part(scratch_.write(
        "joined.ts",
        read_file(recoded("a.ts", settings.arg("end_frame=60").arg(first_offset_s))) +
            read_file(recoded("b.ts", settings.arg("start_frame=60").arg(second_offset_s)))));
    COMPARE_NEAR(part.clock.value().end_s(), (kFrames - 1) / 25.0, 0.05);
    QCOMPARE(part.flaws.size(), 1U);
    VERIFY_SAYS(part.flaws[0].text().c_str(), "clock jumps, first at frame 61");
    const auto reader = reader_of(part);
    for (const int frame : {129, 20, 80, 60, 59}) QCOMPARE(number_in(reader->read(frame)), frame);
  }

  void one_bad_stamp_costs_no_other_its_time_data() {
    QTest::addColumn<QString>("stamp");
    QTest::newRow("repeated") << "PREV_OUTPTS";
    QTest::newRow("far ahead") << "TS+20/TB";
  }
  void one_bad_stamp_costs_no_other_its_time() {
    QFETCH(const QString, stamp);
    const QString paused = "TS+gte(N\\,70)*60/TB";
    ffmpeg(
        {"-i", recoded("even.mkv", "-c:v libx264 -bf 0 -g 20"), "-c", "copy", "-bsf:v",
         ("setts=pts=if(eq(N\\,30)\\," + stamp + "\\," + paused + "):dts=" + paused).toStdString(),
         scratch_ / "stamps.mkv"});
    const FootagePart part = index_part(scratch_ / "stamps.mkv");
    const FrameClock& clock = part.clock.value();
    QCOMPARE(clock.rate_hz, 25);
    for (const int frame : {29, 30, 31, 69, 70, 129})
      COMPARE_NEAR(clock.time_of(frame), frame / 25.0 + (frame >= 70 ? 60 : 0), 0.01);
    QVERIFY(!clock.frame_at(30));
    const auto reader = reader_of(part);
    for (const int frame : {129, 30, 70, 31}) QCOMPARE(number_in(reader->read(frame)), frame);
  }

  void any_few_wrong_stamps_are_mended() {
    std::mt19937 random(3);
    for (int trial = 0; trial < 300; ++trial) {
      std::vector<double> stamps_s(200);
      for (int i = 0; i < 200; ++i) stamps_s[i] = 5000 + 0.04 * i;
      for (int place = static_cast<int>(random() % 25); place < 200; place += 25) {
        const std::array<double, 4> wrong{NAN, 0, 9e4, stamps_s[std::max(place - 1, 0)]};
        stamps_s[place] = wrong.at(random() % wrong.size());
      }
      const std::vector<double> times_s = mend_times(stamps_s, trial % 2 == 0).value().times_s;
      for (int i = 0; i < 200; ++i) COMPARE_NEAR(times_s[i], 0.04 * i, 1e-6);
    }
  }

  void a_change_of_shape_and_a_second_stream_are_noted() {
    const std::filesystem::path joined = scratch_.write(
        "shapes.ts",
        read_file(recoded("a.ts", "-c:v libx264")) +
            read_file(
                recoded("b.ts", "-vf scale=320:96,setsar=1 -c:v libx264 -output_ts_offset 5.2")));
    ffmpeg({"-i", joined, "-c", "copy", scratch_ / "shapes.mp4"});
    for (const char* name : {"shapes.ts", "shapes.mp4"})
      VERIFY_SAYS(index_part(scratch_ / name).flaws.at(0).text().c_str(),
                  "from 160 x 96 to 320 x 96 at frame 131");
    VERIFY_SAYS(index_part(recoded("two.mkv", "-map 0 -map 0 -c copy")).flaws.at(0).text().c_str(),
                "another video stream");
  }

  void colours_follow_the_tags_in_every_frame_data() {
    QTest::addColumn<QString>("settings");
    QTest::newRow("full.mp4") << "-vf scale=out_color_matrix=bt709:out_range=pc -pix_fmt yuvj420p "
                                 "-colorspace bt709 -color_range pc";
    QTest::newRow("bt601.mp4") << "-vf scale=out_color_matrix=bt601 -colorspace smpte170m";
    QTest::newRow("our-own.mp4") << "-c copy";
  }
  void colours_follow_the_tags_in_every_frame() {
    QFETCH(const QString, settings);
    const auto reader = reader_of(index_part(recoded(QTest::currentDataTag(), settings)));
    for (int frame = 0; frame < 40; ++frame)
      QVERIFY(cv::norm(cv::Vec3i(reader->read(frame).at<cv::Vec3b>(12, 12)) - cv::Vec3i(0, 0, 255),
                       cv::NORM_INF) < 9);
  }

  void exported_video_states_its_colours() {
    const Finished probed =
        run_without_display("/usr/bin/ffprobe", {"-show_streams", "file:" + source_.string()});
    for (const char* tag :
         {"color_range=tv", "color_space=bt709", "color_primaries=bt709", "color_transfer=bt709"})
      VERIFY_SAYS(probed.output.c_str(), tag);
  }

  void what_is_no_video_is_refused_by_name() {
    const auto refusal = [](const std::filesystem::path& file) {
      return failure_of([&] { index_part(file); });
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
    const FootagePart footage = index_part(recoded("changing.mp4", "-c copy"));
    write_numbered_clip(footage.path, 20);
    VERIFY_SAYS(failure_of([&] { reader_of(footage)->read(0); }), "changing.mp4: has been changed");
  }
};

FLOORTRACE_SUITE("video/decoding", VideoTest);

}  // namespace
}  // namespace floortrace::testing

#include "decoding_test.moc"
