#include "core/perception/engine.h"

#include <mutex>

#include <openvino/core/preprocess/pre_post_process.hpp>
#include <openvino/runtime/core.hpp>

#include "core/base/error.h"

namespace floortrace {
namespace {

ov::Core& shared_core() {
  static ov::Core core;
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
  return steps.build();
}

}  // namespace

struct Engine::State {
  ov::CompiledModel compiled;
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

Engine::Engine(const ModelSpec& model, PictureSize input, int threads)
    : state_(std::make_unique<State>()) {
  try {
    // Left to itself, OpenVINO drops to 16-bit numbers on some processors.
    state_->compiled = shared_core().compile_model(
        taking_bgr_bytes(model, input), "CPU", ov::num_streams(threads),
        ov::inference_num_threads(threads), ov::hint::enable_hyper_threading(true),
        ov::hint::enable_cpu_pinning(false), ov::hint::inference_precision(ov::element::f32));
  } catch (const ov::Exception& error) {
    throw FileError(model.file, std::string("OpenVINO cannot run it: ") + error.what());
  }
}

Engine::~Engine() = default;

Tensor Engine::run(const cv::Mat& picture) const {
  ov::InferRequest request = state_->take();
  ov::Tensor input = request.get_input_tensor();
  picture.copyTo(cv::Mat(picture.size(), CV_8UC3, input.data()));
  request.start_async();
  request.wait();
  const ov::Tensor output = request.get_output_tensor(0);
  const float* values = output.data<const float>();
  Tensor result{output.get_shape(), {values, values + output.get_size()}};
  state_->give_back(std::move(request));
  return result;
}

}  // namespace floortrace
