#include <torch/script.h>

#include "core/networks/torch/torch_backend.h"

namespace floortrace {
namespace {

class TorchScriptModel : public ScriptedModel {
 public:
  TorchScriptModel(const std::filesystem::path& file, const Feeding& feeding, torch::Device device)
      : module_(torch::jit::load(file.string(), device)),
        device_(device),
        wants_rgb_(feeding.wants_rgb),
        mean_(by_channel(feeding.mean)),
        deviation_(by_channel(feeding.deviation)) {}

  std::vector<ModelOutputs> run(std::span<std::uint8_t> bgr, int width, int height) const override {
    const torch::NoGradGuard no_gradients;
    // Pictures come in many sizes, and the optimiser would compile the model again for each.
    const torch::jit::GraphOptimizerEnabledGuard as_traced(false);
    const std::int64_t count = std::ssize(bgr) / (std::int64_t{3} * width * height);
    // Bytes go to the device, being a quarter of the size.
    torch::Tensor pictures = torch::from_blob(bgr.data(), {count, height, width, 3}, torch::kUInt8)
                                 .to(device_)
                                 .permute({0, 3, 1, 2})
                                 .to(torch::kFloat);
    if (wants_rgb_) pictures = pictures.flip(1);
    const torch::IValue returned =
        module_.forward({((pictures - mean_) / deviation_).contiguous()});

    std::vector<ModelOutputs> outputs(count);
    if (returned.isTensor()) {
      share_out(returned.toTensor(), outputs);
    } else {
      for (const torch::IValue& each : returned.toTupleRef().elements())
        share_out(each.toTensor(), outputs);
    }
    return outputs;
  }

 private:
  torch::Tensor by_channel(const std::array<float, 3>& values) const {
    return torch::tensor({values[0], values[1], values[2]}).view({1, 3, 1, 1}).to(device_);
  }

  static void share_out(const torch::Tensor& batch, std::vector<ModelOutputs>& by_picture) {
    const std::vector<torch::Tensor> parts = batch.cpu().contiguous().split(1);
    for (std::size_t i = 0; i < by_picture.size(); ++i) {
      const torch::Tensor& part = parts.at(i);
      const float* values = part.data_ptr<float>();
      by_picture[i].push_back(
          {{part.sizes().begin(), part.sizes().end()}, {values, values + part.numel()}});
    }
  }

  // Running it changes nothing, but LibTorch does not declare that.
  mutable torch::jit::Module module_;
  torch::Device device_;
  bool wants_rgb_;
  torch::Tensor mean_;
  torch::Tensor deviation_;
};

}  // namespace

std::unique_ptr<ScriptedModel> TorchBackend::load_scripted_model(const std::filesystem::path& file,
                                                                 const Feeding& feeding,
                                                                 Device device) const {
  return std::make_unique<TorchScriptModel>(file, feeding,
                                            device == Device::cuda ? torch::kCUDA : torch::kCPU);
}

}  // namespace floortrace
