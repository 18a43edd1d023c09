#include "core/detection/openvino_engine.h"

#include <deque>
#include <mutex>
#include <sstream>

#include <fmt/format.h>
#include <openvino/core/log.hpp>
#include <openvino/core/preprocess/pre_post_process.hpp>
#include <openvino/op/constant.hpp>
#include <openvino/runtime/core.hpp>
#include <xxhash.h>

#include "core/base/digest.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/open_file.h"
#include "core/base/system.h"
#include "core/base/text.h"
#include "core/detection/openvino_graph.h"
#include "core/store/packing.h"

namespace floortrace {
namespace {

ov::Core& shared_core() {
  // Silences OpenVINO's log, which goes to standard output. OpenVINO keeps a reference to the
  // function.
  static const std::function<void(std::string_view)> kSilence;
  // Never destroyed, since the core must outlive the models that stay loaded.
  static ov::Core& core = (ov::util::set_log_callback(kSilence), *new ov::Core);
  return core;
}

// Exports of DETR also take a mask of the real pixels, which they scale to fit. All are real here.
std::shared_ptr<ov::Model> read_without_mask(const std::filesystem::path& file) {
  std::shared_ptr<ov::Model> model = shared_core().read_model(file.string());
  if (model->inputs().size() != 2 || !model->input(1).get_names().contains("pixel_mask"))
    return model;
  const std::shared_ptr<ov::op::v0::Parameter> mask = model->get_parameters()[1];
  const ov::PartialShape& stated = mask->get_partial_shape();
  const ov::Shape shape = stated.is_static() ? stated.to_shape() : ov::Shape{1, 64, 64};
  mask->output(0).replace(ov::op::v0::Constant::create(mask->get_element_type(), shape, {1}));
  model->remove_parameter(mask);
  return model;
}

double boxes_a_pixel_of(ov::Model& model) {
  constexpr std::int64_t kTrialSidePx = 640;
  if (model.inputs().size() != 1 || model.input().get_partial_shape().rank() != 4) return 0;
  ov::PartialShape input = model.input().get_partial_shape();
  double values = 1;
  for (std::ptrdiff_t i = 0; i < 4; ++i) {
    if (input[i].is_dynamic()) input[i] = i == 0 ? 1 : kTrialSidePx;
    values *= static_cast<double>(input[i].get_length());
  }
  try {
    model.reshape(input);
  } catch (const ov::Exception&) {
    return 0;
  }
  const ov::PartialShape& output = model.output(0).get_partial_shape();
  return output.rank() == 3 && output[1].is_static()
             ? 3 * static_cast<double>(output[1].get_length()) / values
             : 0;
}

std::shared_ptr<ov::Model> taking_bgr_bytes(const ModelSpec& spec) {
  const std::shared_ptr<ov::Model> model = read_without_mask(spec.file);
  if (spec.bicycle_class)
    keep_first_classes(std::max(spec.person_class, *spec.bicycle_class) + 1, *model);
  if (spec.taught) graft(unpack<ConvNet>(spec.taught->network), *model);
  const auto side = [](int fixed) {
    return fixed > 0 ? ov::Dimension(fixed) : ov::Dimension::dynamic();
  };
  const ov::Dimension height = side(spec.size.height);
  const ov::Dimension width = side(spec.size.width);
  model->reshape(spec.has_channels_last ? ov::PartialShape{1, height, width, 3}
                                        : ov::PartialShape{1, 3, height, width});
  ov::preprocess::PrePostProcessor steps(model);
  steps.input().tensor().set_element_type(ov::element::u8).set_layout("NHWC");
  steps.input().model().set_layout(spec.has_channels_last ? "NHWC" : "NCHW");
  steps.input().preprocess().convert_element_type(ov::element::f32);
  if (spec.feeding.wants_rgb) steps.input().preprocess().reverse_channels();
  steps.input()
      .preprocess()
      .mean(std::vector<float>(spec.feeding.mean.begin(), spec.feeding.mean.end()))
      .scale(std::vector<float>(spec.feeding.deviation.begin(), spec.feeding.deviation.end()));
  for (std::size_t i = 0; i < model->outputs().size(); ++i)
    steps.output(i).tensor().set_element_type(ov::element::f32);
  return steps.build();
}

// Looking for a GPU loads its driver, so that is skipped where there is no graphics device at all.
bool has_intel_gpu() {
  static const bool kHasOne = [] {
    return has_graphics_device() &&
           std::ranges::any_of(shared_core().get_available_devices(), [](const std::string& name) {
             return name.starts_with("GPU") &&
                    shared_core().get_property(name, ov::device::full_name).starts_with("Intel");
           });
  }();
  return kHasOne;
}

// A cached model's file starts with this checksum of the rest.
std::string seal_of(std::string_view bytes) {
  return fmt::format("{:016x}", XXH3_64bits(bytes.data(), bytes.size()));
}

// As a tensor, from which OpenVINO takes the weights without copying them.
ov::Tensor read_sealed(const std::filesystem::path& file) {
  const OpenFile opened(file);
  const std::string seal = opened.text_at(0, seal_of({}).size());
  ov::Tensor content(ov::element::u8, {opened.size() - seal.size()});
  opened.read(seal.size(), {static_cast<std::byte*>(content.data()), content.get_size()});
  if (seal != seal_of({static_cast<const char*>(content.data()), content.get_size()}))
    throw FileError(file, worded("is damaged or truncated: it fails its checksum"));
  return content;
}

// The cache only saves time: whatever goes wrong with it, the model is compiled afresh.
ov::CompiledModel compiled_for(const std::string& device, const ov::AnyMap& settings,
                               const ModelSpec& spec, const Hardware& hardware) {
  // Raise it when another graph is made of the same file.
  constexpr int kGraphRevision = 2;
  const std::string key =
      Digest()
          .add(fmt::format("{} {} {} {} {}", kGraphRevision, spec.identity, hardware.threads,
                           ov::get_openvino_version().buildNumber,
                           shared_core().get_property(device, ov::device::full_name)))
          .finish();
  const std::filesystem::path file = hardware.cache_folder / key.substr(0, 32);
  // What was learned from a site's footage stays in its project.
  const bool is_cached = !hardware.cache_folder.empty() && !spec.taught;
  std::error_code absent;
  try {
    if (is_cached && std::filesystem::exists(file, absent))
      return shared_core().import_model(read_sealed(file), device, settings);
  } catch (const std::exception&) {
    std::filesystem::remove(file, absent);
  }
  ov::CompiledModel compiled =
      shared_core().compile_model(taking_bgr_bytes(spec), device, settings);
  if (!is_cached) return compiled;
  try {
    std::ostringstream stream;
    compiled.export_model(stream);
    write_file(file, seal_of(stream.view()).append(stream.view()));
  } catch (const std::exception&) {
    std::filesystem::remove(file, absent);
  }
  return compiled;
}

ov::CompiledModel compile(const ModelSpec& spec, const Hardware& hardware) {
  try {
    // Its automatic batching waits a second for requests that never come.
    if (hardware.may_use_intel_gpu && has_intel_gpu())
      return compiled_for("GPU",
                          {ov::hint::performance_mode(ov::hint::PerformanceMode::THROUGHPUT),
                           ov::hint::allow_auto_batching(false),
                           ov::hint::inference_precision(
                               spec.allows_half_precision ? ov::element::f16 : ov::element::f32)},
                          spec, hardware);
  } catch (const ov::Exception&) {
    return compile(spec, {hardware.threads, false, hardware.cache_folder});
  }
  // Left to itself, OpenVINO drops to 16-bit numbers on some processors.
  const bool halves =
      spec.allows_half_precision &&
      std::ranges::count(shared_core().get_property("CPU", ov::device::capabilities), "BF16") > 0;
  return compiled_for(
      "CPU",
      {ov::num_streams(hardware.threads), ov::inference_num_threads(hardware.threads),
       ov::hint::enable_hyper_threading(true), ov::hint::enable_cpu_pinning(false),
       ov::hint::inference_precision(halves ? ov::element::bf16 : ov::element::f32)},
      spec, hardware);
}

// A compiled model, with the requests that no thread is using.
class LoadedModel {
 public:
  explicit LoadedModel(ov::CompiledModel compiled) : compiled_(std::move(compiled)) {}

  std::size_t output_count() const { return compiled_.outputs().size(); }

  ov::InferRequest take_request() {
    const std::lock_guard lock(mutex_);
    if (idle_.empty()) return compiled_.create_infer_request();
    ov::InferRequest request = std::move(idle_.back());
    idle_.pop_back();
    return request;
  }

  void give_back(ov::InferRequest request) {
    const std::lock_guard lock(mutex_);
    idle_.push_back(std::move(request));
  }

 private:
  ov::CompiledModel compiled_;
  std::mutex mutex_;
  std::vector<ov::InferRequest> idle_;
};

// The last few stay loaded. Each has made kernels for every input size that it has met, which the
// next run would have to make again, and which take a while even to free.
std::shared_ptr<LoadedModel> loaded(const ModelSpec& model, const Hardware& hardware) {
  constexpr std::size_t kMostKept = 3;
  struct Kept {
    std::mutex mutex;
    std::deque<std::pair<std::string, std::shared_ptr<LoadedModel>>> models;
  };
  // Never destroyed, for the same reason.
  static Kept& kept = *new Kept;
  const std::string key = joined(model.identity, hardware.threads, hardware.may_use_intel_gpu,
                                 hardware.cache_folder.string());
  const std::lock_guard lock(kept.mutex);
  for (const auto& [known, each] : kept.models) {
    if (known == key) return each;
  }
  kept.models.emplace_back(key, std::make_shared<LoadedModel>(compile(model, hardware)));
  if (kept.models.size() > kMostKept) kept.models.pop_front();
  return kept.models.back().second;
}

class OpenVinoEngine : public Engine {
 public:
  OpenVinoEngine(const ModelSpec& model, const Hardware& hardware)
      : file_(model.file), clock_(hardware.clock) {
    try {
      model_ = loaded(model, hardware);
    } catch (const ov::Exception& error) {
      // OpenVINO's messages lead with places in its own source.
      throw FileError(file_, worded("OpenVINO cannot run it: {}", last_line_of(error.what())));
    }
  }

  std::vector<ModelOutputs> run(const std::vector<cv::Mat>& pictures) const override {
    ov::InferRequest request = model_->take_request();
    std::vector<ModelOutputs> outputs(pictures.size());
    std::ranges::transform(pictures, outputs.begin(),
                           [&](const cv::Mat& picture) { return infer(request, picture); });
    model_->give_back(std::move(request));
    return outputs;
  }

 private:
  ModelOutputs infer(ov::InferRequest& request, const cv::Mat& picture) const {
    try {
      ov::Tensor input = request.get_input_tensor();
      input.set_shape(
          {1, static_cast<std::size_t>(picture.rows), static_cast<std::size_t>(picture.cols), 3});
      picture.copyTo(cv::Mat(picture.size(), CV_8UC3, input.data()));
      const InferenceClock::Running running(*clock_);
      request.start_async();
      request.wait();
    } catch (const ov::Exception& error) {
      throw FileError(file_, worded("OpenVINO cannot run it at {} x {}: {}", picture.cols,
                                    picture.rows, last_line_of(error.what())));
    }
    ModelOutputs outputs;
    for (std::size_t i = 0; i < model_->output_count(); ++i) {
      const ov::Tensor output = request.get_output_tensor(i);
      const float* values = output.data<const float>();
      outputs.push_back({output.get_shape(), {values, values + output.get_size()}});
    }
    return outputs;
  }

  std::filesystem::path file_;
  std::shared_ptr<InferenceClock> clock_;
  std::shared_ptr<LoadedModel> model_;
};

}  // namespace

std::unique_ptr<Engine> load_openvino_engine(const ModelSpec& model, const Hardware& hardware) {
  return std::make_unique<OpenVinoEngine>(model, hardware);
}

ConvNet feature_layers_of(const ModelSpec& detector) {
  std::optional<ConvNet> network;
  try {
    network = feature_layers_in(read_without_mask(detector.file));
  } catch (const ov::Exception&) {
    network.reset();  // It takes no other size, or has its channels last.
  }
  if (!network)
    throw FileError(detector.file,
                    worded("cannot be taught: that takes a detector that is built as YOLOv8 is, "
                           "such as the default one"));
  network->feeding = detector.feeding;
  return std::move(*network);
}

Signature signature_of(const std::filesystem::path& file) {
  require_file(file);
  const auto shapes_of = [](const auto& ports) {
    std::vector<Shape> shapes;
    for (const auto& port : ports) {
      Shape& shape = shapes.emplace_back();
      if (port.get_partial_shape().rank().is_dynamic()) continue;
      for (const ov::Dimension& side : port.get_partial_shape())
        shape.push_back(side.is_static() ? side.get_length() : -1);
    }
    return shapes;
  };

  try {
    const std::shared_ptr<ov::Model> model = read_without_mask(file);
    Signature signature{shapes_of(model->inputs()), shapes_of(model->outputs())};
    for (const ov::Output<ov::Node>& output : model->outputs())
      signature.output_names.push_back(output.get_names().empty() ? "" : output.get_any_name());
    signature.boxes_a_pixel = boxes_a_pixel_of(*model);
    return signature;
  } catch (const ov::Exception&) {
    throw FileError(
        file,
        worded("expected an ONNX, OpenVINO (.xml with its .bin) or TensorFlow Lite model, but "
               "found a file that is none of these, or is damaged"));
  }
}

}  // namespace floortrace
