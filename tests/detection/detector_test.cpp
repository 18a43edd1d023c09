#include <opencv2/imgproc.hpp>
#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#endif

#include "core/base/files.h"
#include "core/detection/detector.h"
#include "core/detection/embedder.h"
#include "core/detection/layouts.h"
#include "core/detection/manifest.h"
#include "core/detection/own_model.h"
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

  void tiles_find_a_small_person_once() {
    const Detector detector(model_, {}, {});
    // In the first tile, across its edge, and in both tiles.
    for (const int left : {0, 780, 650}) {
      const cv::Mat wide(400, 2688, CV_8UC3, cv::Scalar::all(110));
      picture_.copyTo(wide(cv::Rect(left, 0, kSouth.width, kSouth.height)));
      QCOMPARE(count_at(detector.detect(wide, 2688),
                        {kWalker.left + left, kWalker.top, kWalker.width, kWalker.height}),
               1);
    }
  }

  void half_precision_finds_the_same_person() {
    auto half = model_;
    half.allow_half_precision();
    QCOMPARE(count_at(Detector(half, {}, {}).detect(picture_, 416), kWalker), 1);
  }

  void windows_that_share_an_input_keep_their_own_boxes() {
    cv::Mat mirrored;
    cv::flip(picture_, mirrored, 1);
    const Box mirrored_walker{kSouth.width - kWalker.right(), kWalker.top, kWalker.width,
                              kWalker.height};
    const auto about = [](const Box& box, double scale) {
      return std::vector{Window{Box::around(box.centre(), 90, 120), scale}};
    };
    const Detector detector(model_, {}, {});
    WorkerPool pool(2);
    const std::vector<std::vector<Detection>> found =
        detector
            .start({{picture_, about(kWalker, 1)},
                    {mirrored, about(mirrored_walker, 1.4)},
                    {picture_, {Window{{20, 260, 90, 120}, 1}}},
                    {picture_, {Window{{130, 30, 100, 85}, 1}}}},
                   pool)
            .get();
    QCOMPARE(count_at(without_doubles(found.at(0), 0.65), kWalker), 1);
    QCOMPARE(count_at(without_doubles(found.at(1), 0.65), mirrored_walker), 1);
    QVERIFY(found.at(2).empty());
    // The last window ends at the walker's knees.
    QCOMPARE(count_at(found.at(3), kWalker), 0);
  }

  void libtorch_finds_and_embeds_as_openvino_does() {
    const Hardware by_torch{.torch_device = resolve_device(Device::automatic)};
    const ModelSpec embedding = find_model(default_models_folder(), "embedder");
    QVERIFY(model_.find_script && embedding.find_script);
    // Each is too large to share an input, so they make a batch.
    const std::vector<Detector::Request> requests{{picture_, {Window{{0, 0, 288, 396}, 1.6}}},
                                                  {picture_, {Window{{0, 0, 272, 390}, 1.62}}}};
    WorkerPool pool(1);
    const Detector openvino(model_, {}, {});
    const Detector torch(model_, {}, by_torch);
    const auto expected = openvino.start(requests, pool).get();
    const auto found = torch.start(requests, pool).get();
    for (std::size_t i = 0; i < requests.size(); ++i) {
      const Detection want = without_doubles(expected[i], 0.65).at(0);
      const Detection got = without_doubles(found[i], 0.65).at(0);
      QVERIFY(overlap(got.box, want.box) > 0.99);
      COMPARE_NEAR(got.score, want.score, 0.005);
    }
    const std::vector<cv::Mat> crops{crop_of(picture_, kWalker),
                                     crop_of(picture_, {60, 290, 46, 84})};
    const std::vector<EmbeddingHandle> looks = Embedder(embedding, by_torch).embed(crops);
    const std::vector<EmbeddingHandle> expected_looks = Embedder(embedding, {}).embed(crops);
    for (std::size_t i = 0; i < crops.size(); ++i)
      COMPARE_NEAR(cosine_distance(looks[i]->values(), expected_looks[i]->values()), 0, 1e-4);
  }

  void a_compiled_model_is_kept_and_a_damaged_one_is_made_again() {
    Hardware hardware{.cache_folder = scratch_ / "compiled"};
    const auto box = [&] {
      // Under another name each time, or the model that is still loaded would serve.
      hardware.cache_folder /= ".";
      return Detector(model_, {}, hardware).detect(picture_, 256).front().box;
    };
    const Box first = box();
    const std::filesystem::path kept = list_folder(hardware.cache_folder).at(0);
    const auto written = std::filesystem::last_write_time(kept);
    QCOMPARE(box(), first);
    QVERIFY(std::filesystem::last_write_time(kept) == written);
    for (const std::string& damaged :
         {read_file(kept).replace(2'000'000, 1000, 1000, 'x'), std::string("short")}) {
      write_file(kept, damaged);
      QCOMPARE(box(), first);
      QVERIFY(read_file(kept) != damaged);
    }
  }

  void each_layout_is_read() {
    ModelOutput grid{{1, 21, 7}, std::vector<float>(std::size_t{21} * 7)};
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
    const ModelOutputs with_classes{{{1, 2, 5}, {0, 0, 9, 9, 0.9F, 1, 2, 4, 8, 0.5F}},
                                    {{1, 2}, {3, 0}}};
    const ModelOutputs with_scores{{{1, 2, 4}, {0, 0, 9, 9, 1, 2, 4, 8}},
                                   {{1, 2, 2}, {0, 0.9F, 0.5F, 0}}};
    for (const ModelOutputs& outputs : {with_classes, with_scores}) {
      const std::vector<Detection> found = people_in(outputs, listed, {32, 32}, 0.1);
      QCOMPARE(found.size(), 1U);
      QCOMPARE(found[0].box, Box({1, 2, 3, 6}));
    }
  }

  void todays_export_layouts_give_the_same_box() {
    // A person with a score of 0.8 at 10, 20, 20 x 40 in an input of 100 x 200, and something else.
    const float logit = std::log(4.F);
    const std::vector<std::pair<Layout, ModelOutputs>> exports{
        {Layout::end_to_end, {{{1, 2, 6}, {10, 20, 30, 60, 0.8F, 0, 1, 1, 9, 9, 0.9F, 2}}}},
        {Layout::end_to_end, {{{1, 1, 6}, {0.1F, 0.1F, 0.3F, 0.3F, 0.8F, 0}}}},
        {Layout::rt_detr,
         {{{1, 2, 6}, {0.2F, 0.2F, 0.2F, 0.2F, 0.8F, 0, 0.5F, 0.5F, 0.1F, 0.1F, 0, 1}}}},
        {Layout::rt_detr_end_to_end,
         {{{1, 2, 6}, {0.2F, 0.2F, 0.2F, 0.2F, 0.8F, 0, 0.5F, 0.5F, 0.1F, 0.1F, 0.9F, 2}}}},
        {Layout::yolov5, {{{1, 2, 6}, {20, 40, 20, 40, 0.8F, 1, 50, 50, 9, 9, 0.01F, 1}}}},
        {Layout::ultralytics, {{{1, 5, 1}, {0.2F, 0.2F, 0.2F, 0.2F, 0.8F}}}},
        // With a softmax and a class for nothing; with sigmoids; and with the boxes first.
        {Layout::detr,
         {{{1, 2, 2}, {3 + logit + std::log(9.F), 3, 0, 9}},
          {{1, 2, 4}, {0.2F, 0.2F, 0.2F, 0.2F, 0.5F, 0.5F, 1, 1}}}},
        {Layout::detr,
         {{{1, 2, 2}, {logit, -5, -6, -4}},
          {{1, 2, 4}, {0.2F, 0.2F, 0.2F, 0.2F, 0.5F, 0.5F, 1, 1}}}},
        {Layout::detr, {{{1, 1, 4}, {0.2F, 0.2F, 0.2F, 0.2F}}, {{1, 1, 2}, {logit, -5}}}}};
    for (const auto& [layout, outputs] : exports) {
      const std::vector<Detection> found = people_in(outputs, {.layout = layout}, {100, 200}, 0.1);
      QCOMPARE(found.size(), 1U);
      QVERIFY(overlap(found[0].box, {10, 20, 20, 40}) > 0.999);
      COMPARE_NEAR(found[0].score, 0.8, 1e-5);
    }
  }

  void lists_of_one_shape_are_told_apart_by_their_values() {
    // The first row of each could be corners, or a centre and a size.
    const std::vector<std::pair<Layout, ModelOutput>> lists{
        {Layout::end_to_end,
         {{1, 2, 6}, {0.1F, 0.1F, 0.2F, 0.2F, 0.8F, 0, 0.5F, 0.5F, 0.6F, 0.7F, 0.1F, 7}}},
        {Layout::rt_detr_end_to_end,
         {{1, 2, 6}, {0.1F, 0.1F, 0.2F, 0.2F, 0.8F, 0, 0.5F, 0.5F, 0.1F, 0.7F, 0.1F, 7}}},
        {Layout::rt_detr,
         {{1, 2, 6}, {0.1F, 0.1F, 0.2F, 0.2F, 0.8F, 0, 0.5F, 0.5F, 0.1F, 0.7F, 0.1F, 0.01F}}},
        {Layout::rt_detr,
         {{1, 2, 5}, {0.1F, 0.1F, 0.2F, 0.2F, 0.8F, 0.5F, 0.5F, 0.6F, 0.2F, 0.1F}}},
        {Layout::boxes_and_scores, {{1, 2, 5}, {10, 10, 20, 20, 0.8F, 50, 50, 60, 70, 0.1F}}},
        // A model that suppresses boxes itself finds nothing, and may pad its list.
        {Layout::end_to_end, {{1, 1, 6}, {0, 0, 0, 0, 0, 0}}},
        {Layout::end_to_end, {{1, 0, 6}, {}}}};
    for (const auto& [layout, list] : lists) QCOMPARE(layout_of_list(list), layout);
  }

  void own_models_run_and_misfits_say_what_was_expected() {
    const std::filesystem::path detector = scratch_.write("own/人.onnx", read_file(model_.file));
    const std::filesystem::path descriptor = scratch_.write(
        "own/mine.json",
        "\xEF\xBB\xBF{\"file\": \"人.onnx\",\r\n\"input\": {\"width\": 320, \"height\": 320}}");
    for (const std::filesystem::path& file : {detector, descriptor}) {
      QCOMPARE(count_at(Detector(read_own_model(file, "detector"), {}, {}).detect(picture_, 320),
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
    for (int frame = 0; frame < 12; ++frame) {
      const Source source = track.box_at(frame)->source;
      QVERIFY(source == Source::interpolated || (source == Source::seen && frame % 4 == 0));
    }
    QCOMPARE(track.box_at(0)->source, Source::seen);

    Options best = options;
    best.quality = Quality::best;
    QCOMPARE(run_project(project, best, {}).found.stride_of(CameraId{1}), 2);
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

FLOORTRACE_SUITE("detection/detector", DetectionTest);

}  // namespace
}  // namespace floortrace::testing

#include "detector_test.moc"
