#include "core/perception/engine.h"

#include <mutex>
#include <sstream>

#include <fmt/format.h>
#include <openvino/core/log.hpp>
#include <openvino/core/preprocess/pre_post_process.hpp>
#include <openvino/runtime/core.hpp>

#include "core/base/digest.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"

namespace floortrace {
namespace {

ov::Core& shared_core() {
  // It would write to standard output. It keeps a reference to the function.
  static const std::function<void(std::string_view)> kSilence;
  static ov::Core core = (ov::util::set_log_callback(kSilence), ov::Core());
  return core;
}

std::shared_ptr<ov::Model> taking_bgr_bytes(const ModelSpec& spec, PictureSize input) {
  const std::shared_ptr<ov::Model> model = shared_core().read_model(spec.file.string());
  model->reshape(spec.has_channels_last ? ov::PartialShape{1, input.height, input.width, 3}
                                        : ov::PartialShape{1, 3, input.height, input.width});
  ov::preprocess::PrePostProcessor steps(model);
  steps.input().tensor().set_element_type(ov::element::u8).set_layout("NHWC");
  steps.input().model().set_layout(spec.has_channels_last ? "NHWC" : "NCHW");
  steps.input().preprocess().convert_element_type(ov::element::f32);
  if (spec.wants_rgb) steps.input().preprocess().reverse_channels();
  steps.input()
      .preprocess()
      .mean(std::vector<float>(spec.mean.begin(), spec.mean.end()))
      .scale(std::vector<float>(spec.deviation.begin(), spec.deviation.end()));
  for (std::size_t i = 0; i < model->outputs().size(); ++i)
    steps.output(i).tensor().set_element_type(ov::element::f32);
  return steps.build();
}

// OpenVINO's messages lead with places in its own source.
std::string last_line_of(const ov::Exception& error) {
  const std::string_view text = trimmed(error.what());
  return std::string(text.substr(text.find_last_of('\n') + 1));
}

// Looking for one loads its driver, so that is spared where there is no graphics device at all.
bool has_intel_gpu() {
  static const bool kHasOne = [] {
    std::error_code absent;
    return std::filesystem::exists("/dev/dri", absent) &&
           std::ranges::any_of(shared_core().get_available_devices(), [](const std::string& name) {
             return name.starts_with("GPU") &&
                    shared_core().get_property(name, ov::device::full_name).starts_with("Intel");
           });
  }();
  return kHasOne;
}

// The cache only saves time: whatever goes wrong with it, the model is compiled afresh.
ov::CompiledModel compiled_for(const std::string& device, const ov::AnyMap& settings,
                               const ModelSpec& spec, PictureSize input, const Hardware& hardware) {
  const std::string key =
      Digest()
          .add(fmt::format("{} {} {} {} {} {}", spec.identity, input.width, input.height,
                           hardware.threads, ov::get_openvino_version().buildNumber,
                           shared_core().get_property(device, ov::device::full_name)))
          .finish();
  const std::filesystem::path file = hardware.cache_folder / key.substr(0, 32);
  const auto seal_of = [](std::string_view bytes) { return Digest().add_bytes(bytes).finish(); };
  std::error_code absent;
  try {
    if (!hardware.cache_folder.empty() && std::filesystem::exists(file, absent)) {
      const std::string sealed = read_file(file);
      std::istringstream stream(sealed.substr(key.size()));
      if (sealed.starts_with(seal_of(stream.view())))
        return shared_core().import_model(stream, device, settings);
    }
  } catch (const std::exception&) {
    std::filesystem::remove(file, absent);
  }
  ov::CompiledModel compiled =
      shared_core().compile_model(taking_bgr_bytes(spec, input), device, settings);
  if (hardware.cache_folder.empty()) return compiled;
  try {
    std::ostringstream stream;
    compiled.export_model(stream);
    write_file(file, seal_of(stream.view()).append(stream.view()));
  } catch (const std::exception&) {
    std::filesystem::remove(file, absent);
  }
  return compiled;
}

ov::CompiledModel compile(const ModelSpec& spec, PictureSize input, const Hardware& hardware) {
  try {
    if (hardware.may_use_gpu && has_intel_gpu())
      return compiled_for("GPU",
                          {ov::hint::performance_mode(ov::hint::PerformanceMode::THROUGHPUT)}, spec,
                          input, hardware);
  } catch (const ov::Exception&) {
    return compile(spec, input, {hardware.threads, false, hardware.cache_folder});
  }
  // Left to itself, OpenVINO drops to 16-bit numbers on some processors.
  return compiled_for(
      "CPU",
      {ov::num_streams(hardware.threads), ov::inference_num_threads(hardware.threads),
       ov::hint::enable_hyper_threading(true), ov::hint::enable_cpu_pinning(false),
       ov::hint::inference_precision(ov::element::f32)},
      spec, input, hardware);
}

}  // namespace

struct Engine::State {
  ov::CompiledModel compiled;
  std::shared_ptr<InferenceClock> clock;
  std::mutex mutex;
  std::vector<ov::InferRequest> idle;

  ov::InferRequest take() {
    const std::lock_guard lock(mutex);
    if (idle.empty()) return compiled.create_infer_request();
    ov::InferRequest request = std::move(idle.back());
    idle.pop_back();
    return request;
  }

  void give_back(ov::InferRequest request) {
    const std::lock_guard lock(mutex);
    idle.push_back(std::move(request));
  }
};

Engine::Engine(const ModelSpec& model, PictureSize input, const Hardware& hardware)
    : state_(std::make_unique<State>()) {
  try {
    state_->compiled = compile(model, input, hardware);
    state_->clock = hardware.clock;
  } catch (const ov::Exception& error) {
    throw FileError(model.file, worded("OpenVINO cannot run it at {} x {}: {}", input.width,
                                       input.height, last_line_of(error)));
  }
}

Engine::~Engine() = default;

std::vector<Tensor> Engine::run(const cv::Mat& picture) const {
  ov::InferRequest request = state_->take();
  ov::Tensor input = request.get_input_tensor();
  picture.copyTo(cv::Mat(picture.size(), CV_8UC3, input.data()));
  state_->clock->start();
  request.start_async();
  request.wait();
  state_->clock->stop();
  std::vector<Tensor> outputs;
  for (std::size_t i = 0; i < state_->compiled.outputs().size(); ++i) {
    const ov::Tensor output = request.get_output_tensor(i);
    const float* values = output.data<const float>();
    outputs.push_back({output.get_shape(), {values, values + output.get_size()}});
  }
  state_->give_back(std::move(request));
  return outputs;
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
    const std::shared_ptr<ov::Model> model = shared_core().read_model(file.string());
    return {shapes_of(model->inputs()), shapes_of(model->outputs())};
  } catch (const ov::Exception&) {
    throw FileError(
        file,
        worded("expected an ONNX, OpenVINO (.xml with its .bin) or TensorFlow Lite model, but "
               "found a file that is none of these, or is damaged"));
  }
}

}  // namespace floortrace
