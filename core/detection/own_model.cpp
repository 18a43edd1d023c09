#include "core/detection/own_model.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <nlohmann/json.hpp>
#include <opencv2/imgproc.hpp>

#include "core/base/digest.h"
#include "core/base/encoding.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/detection/json_keys.h"
#include "core/detection/layouts.h"
#include "core/detection/openvino_engine.h"

namespace floortrace {
namespace {

using nlohmann::json;

struct Convention {
  const char* name;
  Layout layout;
  const char* shape;
  // How the makers of that layout feed their models.
  const char* input;
};

constexpr const char* kRgbShares =
    R"({"channels": "rgb", "mean": [0, 0, 0], "deviation": [255, 255, 255]})";
constexpr const char* kBgrBytes =
    R"({"channels": "bgr", "mean": [0, 0, 0], "deviation": [1, 1, 1]})";
constexpr const char* kImageNetRgb =
    R"({"channels": "rgb", "mean": [123.675, 116.28, 103.53], "deviation": [58.395, 57.12, 57.375]})";
constexpr const char* kImageNetBgr =
    R"({"channels": "bgr", "mean": [103.53, 116.28, 123.675], "deviation": [57.375, 57.12, 58.395]})";

// The first that suits a model is taken.
constexpr std::array kConventions{
    Convention{"detr", Layout::detr, "1 x queries x classes and 1 x queries x 4", kImageNetRgb},
    Convention{"ultralytics", Layout::ultralytics, "1 x (4 + classes) x boxes", kRgbShares},
    Convention{"yolov5", Layout::yolov5, "1 x anchors x (5 + classes)", kRgbShares},
    Convention{"yolox", Layout::yolox, "1 x cells x (5 + classes)", kBgrBytes},
    Convention{"end-to-end", Layout::end_to_end, "1 x boxes x 6", kRgbShares},
    Convention{"rt-detr", Layout::rt_detr, "1 x queries x (4 + classes)", kRgbShares},
    Convention{"rt-detr-end-to-end", Layout::rt_detr_end_to_end, "1 x queries x 6", kRgbShares},
    Convention{"boxes-and-scores", Layout::boxes_and_scores,
               "1 x boxes x 5, or 1 x boxes x 4 and then their scores", kImageNetBgr},
    Convention{"embedding", Layout::embedding, "1 x values", kImageNetRgb}};

std::string shapes_text(const std::vector<Shape>& shapes) {
  std::vector<std::string> texts;
  for (const Shape& shape : shapes) {
    std::vector<std::string> sides;
    for (const std::int64_t side : shape) sides.push_back(side < 0 ? "any" : std::to_string(side));
    texts.push_back(fmt::format("{}", fmt::join(sides, " x ")));
  }
  return texts.empty() ? "none" : fmt::format("{}", fmt::join(texts, " and "));
}

// Whether the outputs can be read in that layout.
bool fits(Layout layout, const std::vector<Shape>& outputs) {
  if (outputs.empty()) return false;
  const Shape& first = outputs.front();
  if (layout == Layout::embedding)
    return first.size() >= 2 && first[1] > 1 &&
           std::all_of(first.begin() + 2, first.end(), [](auto side) { return side == 1; });
  if (first.size() != 3) return false;
  if (layout == Layout::boxes_and_scores)
    return first[2] == 5 || (first[2] == 4 && outputs.size() > 1);
  if (layout == Layout::detr)
    return outputs.size() > 1 && outputs[1].size() == 3 && (first[2] == 4 || outputs[1][2] == 4);
  // There are always more boxes than classes.
  if (layout == Layout::ultralytics) return first[1] >= 5 && (first[2] < 0 || first[2] > first[1]);
  if (layout == Layout::end_to_end || layout == Layout::rt_detr_end_to_end) return first[2] == 6;
  return first[2] >= (layout == Layout::rt_detr ? 5 : 6) && (first[1] < 0 || first[1] > first[2]);
}

// Whether it is the likeliest of the layouts that fit.
bool suits(Layout layout, const Signature& signature) {
  // Grids of strides 8, 16 and 32 have so many cells. YOLOv5 has three anchors in each.
  constexpr double kCellsAPixel = 21.0 / 1024;
  const double boxes_a_cell = signature.boxes_a_pixel / kCellsAPixel;
  const Shape& first = signature.outputs.front();
  if (layout == Layout::yolov5) return boxes_a_cell > 2;
  if (layout == Layout::yolox)
    return std::abs(boxes_a_cell - 1) < 0.05 || (first[1] < 0 && first[2] > 6);
  if (layout == Layout::rt_detr) return first[2] > 6;
  if (layout == Layout::detr)
    return first[2] != 4 || signature.output_names[0] == "pred_boxes" ||
           signature.output_names[1] == "labels" || signature.output_names[1].ends_with("logits");
  return true;
}

std::int64_t detr_classes(const Signature& signature) {
  return signature.outputs[signature.outputs[1][2] == 4 ? 0 : 1][2];
}

const Convention& convention_of(const json& descriptor, const Signature& signature,
                                const std::string& role, const std::filesystem::path& model) {
  const std::string named = descriptor.value("output", "");
  std::vector<std::string> expected;
  for (const Convention& each : kConventions) {
    if ((each.layout == Layout::embedding) != (role == "embedder") ||
        (!named.empty() && named != each.name))
      continue;
    if (fits(each.layout, signature.outputs) && (!named.empty() || suits(each.layout, signature)))
      return each;
    expected.push_back(fmt::format("{} ({})", each.shape, each.name));
  }
  if (expected.empty())
    throw Error(worded("expected \"output\" to be {}, but found \"{}\"",
                       role == "embedder" ? "embedding"
                                          : "ultralytics, end-to-end, rt-detr, rt-detr-end-to-end, "
                                            "yolov5, yolox, detr or boxes-and-scores",
                       named));
  throw FileError(model,
                  worded("does not fit as the {}: expected the output {}, but found {}", role,
                         fmt::join(expected, worded("; or ")), shapes_text(signature.outputs)));
}

void refuse_unknown_keys(const json& object, std::initializer_list<std::string_view> known) {
  for (const auto& entry : object.items()) {
    if (std::ranges::count(known, entry.key()) == 0)
      throw Error(worded("expected only the keys {}, but found \"{}\"", fmt::join(known, ", "),
                         entry.key()));
  }
}

void check_keys(const json& descriptor) {
  if (!descriptor.is_object())
    throw Error(worded("expected a JSON object, but found {}", descriptor.type_name()));
  refuse_unknown_keys(descriptor, {"file", "input", "output", "person_class"});
  const json file = descriptor.value("file", json());
  require_of_key(file.is_string() && !file.get<std::string>().empty(), descriptor, "file",
                 worded("the name of a model's file"));
  require_of_key(descriptor.value("output", json("")).is_string(), descriptor, "output",
                 worded("the name of a layout"));
  const json input = descriptor.value("input", json::object());
  require_of_key(input.is_object(), descriptor, "input", worded("a JSON object"));
  refuse_unknown_keys(
      input, {"channels", "mean", "deviation", "width", "height", "side_multiple", "padding"});
}

bool refuse_deep_nesting(int depth, json::parse_event_t /*event*/, json& /*value*/) {
  constexpr int kDeepest = 32;
  if (depth > kDeepest) throw Error(worded("is nested deeper than the limit of {}", kDeepest));
  return true;
}

ModelSpec spec_by(const Convention& convention, const json& descriptor, const Signature& signature,
                  const std::filesystem::path& file) {
  ModelSpec spec{.file = file};
  const bool is_embedder = convention.layout == Layout::embedding;
  // OpenVINO's own format has its scaling built in.
  const bool is_openvino = lower_case(spec.file.extension().string()) == ".xml";
  json input = json::parse(is_openvino && is_embedder ? kBgrBytes : convention.input);
  // DETR and RF-DETR number COCO's classes from 1, with gaps. RT-DETR and D-FINE have its 80 from
  // 0.
  const std::int64_t classes = convention.layout == Layout::detr ? detr_classes(signature) : 0;
  if (classes == 80) input = json::parse(kRgbShares);
  const Shape& shape = signature.inputs[0];
  const bool has_channels_last = shape[1] != 3;
  const std::int64_t height = shape[has_channels_last ? 1 : 2];
  const std::int64_t width = shape[has_channels_last ? 2 : 3];
  input.update(
      {{"layout", has_channels_last ? "NHWC" : "NCHW"}, {"side_multiple", 32}, {"padding", 114}});
  if (is_embedder) input.update({{"width", 128}, {"height", 256}});
  input.update(descriptor.value("input", json::object()));
  input = checked_input(input);
  if (width > 0 && height > 0) input.update({{"width", width}, {"height", height}});
  read_input(input, spec);
  spec.layout = convention.layout;
  constexpr int kLastClass = 1'000'000;
  spec.person_class = whole_number_at(descriptor, "person_class", kLastClass,
                                      classes == 91 || classes == 92 ? 1 : 0);

  Digest content;
  content.add(read_file(spec.file));
  if (is_openvino)
    content.add(read_file(std::filesystem::path(spec.file).replace_extension(".bin")));
  spec.identity =
      content.add(fmt::format("{} {} {}", input.dump(), convention.name, spec.person_class))
          .finish();
  spec.source = fmt::format("own {:.12}", spec.identity);
  return spec;
}

// Patches of colour, in which a detector proposes small boxes all over. It need not believe in
// them.
cv::Mat trial_picture(const ModelSpec& model) {
  constexpr int kPatches = 20;
  constexpr int kSidePx = 640;
  cv::Mat picture(kPatches, kPatches, CV_8UC3);
  cv::RNG().fill(picture, cv::RNG::UNIFORM, 0, 256);
  const PictureSize size = model.size.width > 0 ? model.size : PictureSize{kSidePx, kSidePx};
  cv::resize(picture, picture, {size.width, size.height}, 0, 0, cv::INTER_NEAREST);
  return picture;
}

ModelSpec described(const json& descriptor, const std::filesystem::path& folder,
                    const std::string& role, const Hardware& hardware) {
  check_keys(descriptor);
  const std::filesystem::path file = folder / descriptor.at("file").get<std::string>();
  const Signature signature = signature_of(file);
  const bool takes_pictures = signature.inputs.size() == 1 && signature.inputs[0].size() == 4 &&
                              (signature.inputs[0][1] == 3 || signature.inputs[0][3] == 3);
  if (!takes_pictures)
    throw FileError(
        file, worded("does not fit: expected one input of 1 x 3 x height x width, but found {}",
                     shapes_text(signature.inputs)));
  const Convention& convention = convention_of(descriptor, signature, role, file);
  ModelSpec spec = spec_by(convention, descriptor, signature, file);

  const bool shares_its_shape =
      signature.outputs.size() == 1 &&
      (spec.layout == Layout::end_to_end || spec.layout == Layout::boxes_and_scores);
  if (!shares_its_shape || !descriptor.value("output", "").empty()) return spec;
  const ModelOutputs outputs =
      load_openvino_engine(spec, hardware)->run({trial_picture(spec)}).front();
  const Layout layout = layout_of_list(outputs.front());
  if (layout == spec.layout) return spec;
  return spec_by(*std::ranges::find(kConventions, layout, &Convention::layout), descriptor,
                 signature, file);
}

}  // namespace

ModelSpec read_own_model(const std::filesystem::path& file, const std::string& role,
                         const Hardware& hardware) {
  const bool is_descriptor = lower_case(file.extension().string()) == ".json";
  try {
    return described(is_descriptor
                         ? json::parse(read_text(file, kMostSettingsBytes), refuse_deep_nesting)
                         : json{{"file", file.filename().string()}},
                     file.parent_path(), role, hardware);
  } catch (const FileError&) {
    throw;
  } catch (const Error& error) {
    throw FileError(file, error.what());
  } catch (const json::exception& error) {
    // The library's message begins with its own code, in brackets.
    const std::string_view cause = error.what();
    throw FileError(file,
                    worded("is not a model descriptor: {}", cause.substr(cause.find(' ') + 1)));
  }
}

}  // namespace floortrace
