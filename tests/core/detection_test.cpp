#include <opencv2/imgproc.hpp>
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#endif

#include "core/base/files.h"
#include "core/perception/detector.h"
#include "core/perception/layouts.h"
#include "core/perception/own_model.h"
#include "core/pipeline/intake.h"
#include "core/pipeline/run.h"
#include "core/video/frame_reader.h"
#include "tests/support/clips.h"
#include "tests/support/reviewing.h"
#include "tests/support/scratch.h"
#include "tests/support/suites.h"

namespace floortrace::testing {
namespace {

constexpr Box kWalker{156, 58, 46, 84};
constexpr PictureSize kSouth{288, 396};

std::ptrdiff_t count_at(const std::vector<Detection>& found, const Box& box) {
  return std::ranges::count_if(found, [&](const Detection& each) {
    return each.score > 0.4 && shared_area(each.box, box) > 0.6 * each.box.area();
  });
}

class DetectionTest : public QObject {
  Q_OBJECT

  Scratch scratch_;
  cv::Mat picture_;
  ModelSpec model_;

 private Q_SLOTS:
  void initTestCase() {
    write_demo_clip(scratch_ / "south.mp4", "south", 12);
    picture_ = FrameReader::open(footage_of(scratch_ / "south.mp4"), kSouth)->read(0);
    model_ = find_model(default_models_folder(), "detector");
  }

  void tiles_find_a_small_person_once_and_rest_while_nothing_changes() {
    const Hardware hardware;
    const Detector detector(model_, {1184, 400}, 1184, {}, hardware);
    WorkerPool pool(1);
    Detector::Memory memory;
    // In the first tile, across its edge, and in both tiles.
    for (const int left : {0, 460, 410}) {
      const cv::Mat wide(400, 1184, CV_8UC3, cv::Scalar::all(110));
      picture_.copyTo(wide(cv::Rect(left, 0, kSouth.width, kSouth.height)));
      const Box walker{kWalker.left + left, kWalker.top, kWalker.width, kWalker.height};
      QCOMPARE(count_at(detector.start(wide, pool, &memory).get(), walker), 1);
      const double spent_s = hardware.clock->seconds();
      QCOMPARE(count_at(detector.start(wide + cv::Scalar::all(3), pool, &memory).get(), walker), 1);
      QCOMPARE(hardware.clock->seconds(), spent_s);
    }
  }

  void a_compiled_model_is_kept_and_a_damaged_one_is_made_again() {
    const Hardware hardware{.cache_folder = scratch_ / "compiled"};
    const auto box = [&] {
      return Detector(model_, kSouth, 256, {}, hardware).detect(picture_).front().box;
    };
    const Box first = box();
    const std::filesystem::path kept = list_folder(hardware.cache_folder).at(0);
    const auto written = std::filesystem::last_write_time(kept);
    QCOMPARE(box(), first);
    QVERIFY(std::filesystem::last_write_time(kept) == written);
    write_file(kept, read_file(kept).replace(2'000'000, 1000, 1000, 'x'));
    QCOMPARE(box(), first);
  }

  void each_layout_is_read() {
    Tensor grid{{1, 21, 7}, std::vector<float>(std::size_t{21} * 7)};
    // The fourth cell of the 2 x 2 grid, which follows the 4 x 4.
    std::ranges::copy(std::array{0.5F, 0.25F, 0.F, std::log(2.F), 0.5F, 0.1F, 0.8F},
                      grid.values.begin() + std::ptrdiff_t{19} * 7);
    const std::vector<Detection> cells =
        people_in({grid}, {.layout = Layout::yolox, .person_class = 1}, {32, 32}, 0.1);
    QCOMPARE(cells.size(), 1U);
    QVERIFY(overlap(cells[0].box, {16, 4, 16, 32}) > 0.999);
    COMPARE_NEAR(cells[0].score, 0.4, 1e-6);
    VERIFY_SAYS(failure_of([&] {
                  people_in({grid}, {.layout = Layout::yolox}, {64, 64}, 0.1);
                }),
                "expected 84 cells for strides 8, 16 and 32, but found 21");

    const ModelSpec listed{.layout = Layout::boxes_and_scores};
    const std::vector<Tensor> with_classes{{{1, 2, 5}, {0, 0, 9, 9, 0.9F, 1, 2, 4, 8, 0.5F}},
                                           {{1, 2}, {3, 0}}};
    const std::vector<Tensor> with_scores{{{1, 2, 4}, {0, 0, 9, 9, 1, 2, 4, 8}},
                                          {{1, 2, 2}, {0, 0.9F, 0.5F, 0}}};
    for (const std::vector<Tensor>& outputs : {with_classes, with_scores}) {
      const std::vector<Detection> found = people_in(outputs, listed, {32, 32}, 0.1);
      QCOMPARE(found.size(), 1U);
      QCOMPARE(found[0].box, Box({1, 2, 3, 6}));
    }
  }

  void own_models_run_and_misfits_say_what_was_expected() {
    const std::filesystem::path detector = scratch_.write("own/人.onnx", read_file(model_.file));
    const std::filesystem::path descriptor = scratch_.write(
        "own/mine.json",
        "\xEF\xBB\xBF{\"file\": \"人.onnx\",\r\n\"input\": {\"width\": 320, \"height\": 320}}");
    for (const std::filesystem::path& file : {detector, descriptor}) {
      QCOMPARE(
          count_at(Detector(read_own_model(file, "detector"), kSouth, 320, {}, {}).detect(picture_),
                   kWalker),
          1);
    }
    const auto refusal = [](const std::filesystem::path& file, const char* role) {
      return failure_of([&] { read_own_model(file, role); });
    };
    VERIFY_SAYS(refusal(detector, "embedder"),
                "人.onnx: does not fit as the embedder: expected the output 1 x values "
                "(embedding), but found 1 x 84 x any");
    VERIFY_SAYS(refusal(find_model(default_models_folder(), "embedder").file, "detector"),
                "(boxes-and-scores), but found 1 x 512");
    {
#ifdef __SANITIZE_ADDRESS__
      // OpenVINO tries its other readers on such a file, and one of them leaks eight bytes.
      const __lsan::ScopedDisabler not_ours;
#endif
      VERIFY_SAYS(refusal(scratch_.write("own/letter.onnx", "Dear all"), "detector"),
                  "letter.onnx: expected an ONNX");
    }
    for (const auto& [text, words] :
         {std::pair(R"("output": "yolox")", "expected the output 1 x cells"),
          std::pair(R"("inputs": {})", R"(but found "inputs")"),
          std::pair(R"("input": {"mean": [1, 2]})",
                    R"(expected "mean" to be three numbers, but found [1,2])"),
          std::pair(R"("input": {"width": 320})", R"(expected "height")"),
          std::pair("oops", "mine.json: is not a model descriptor")}) {
      VERIFY_SAYS(refusal(scratch_.write("own/mine.json",
                                         std::string(R"({"file": "人.onnx", )") + text + '}'),
                          "detector"),
                  words);
    }
  }

  void frames_that_are_not_searched_get_boxes_all_the_same() {
    ffmpeg({"-i", scratch_ / "south.mp4", "-vf", "fps=28", "-bf", "3", scratch_ / "quick.mp4"});
    Project project = project_for_inputs(scratch_ / "quick.floortrace", {scratch_ / "quick.mp4"});
    const Options options{.detect = {.size_px = 256}, .embed = {.enabled = false}};
    const RunOutcome run = run_project(project, options, {});
    QCOMPARE(run.found.stride_of(CameraId{1}), 4);
    const CameraTrack& track =
        run.result.find(person_at(run.result, {CameraId{1}, 0, kWalker}).value())->tracks[0];
    for (int frame = 0; frame < 12; ++frame) QCOMPARE(track.box_at(frame)->source, Source::seen);

    Options best = options;
    best.quality = Quality::best;
    QVERIFY(run_project(project, best, {}).detection_counts[0] > 3 * run.detection_counts[0]);
  }

  void frames_that_are_not_expected_need_no_decoding_and_can_still_be_read() {
    write_numbered_clip(scratch_ / "numbered.mp4", 90);
    const auto footage = footage_of(scratch_ / "numbered.mp4");
    const std::unique_ptr<FrameReader> reader = FrameReader::open(footage, footage->size);
    reader->expect([](int frame) { return frame % 3 == 2; });
    for (const int frame : {2, 5, 8, 44, 89, 11, 14, 15, 16, 17, 18, 19})
      QCOMPARE(number_in(reader->read(frame)), frame);
  }
};

FLOORTRACE_SUITE("detection", DetectionTest);

}  // namespace
}  // namespace floortrace::testing

#include "detection_test.moc"
