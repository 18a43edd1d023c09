#include <torch/script.h>

#include "core/networks/torch/torch_backend.h"
#include "core/networks/torch/torch_pictures.h"

namespace floortrace {
namespace {

class TorchScriptModel : public ScriptedModel {
 public:
  TorchScriptModel(const std::filesystem::path& file, const Feeding& feeding, torch::Device device)
      : module_(torch::jit::load(file.string(), device)), device_(device), feeding_(feeding) {}

  std::vector<ModelOutputs> run(std::span<std::uint8_t> bgr, int width, int height) const override {
    const torch::NoGradGuard no_gradients;
    // Pictures come in many sizes, and the optimiser would compile the model again for each.
    const torch::jit::GraphOptimizerEnabledGuard as_traced(false);
    const torch::IValue returned =
        module_.forward({fed(pictures_in(bgr, width, height), feeding_, device_).contiguous()});

    std::vector<ModelOutputs> outputs;
    if (returned.isTensor()) {
      share_out(returned.toTensor(), outputs);
    } else {
      for (const torch::IValue& each : returned.toTupleRef().elements())
        share_out(each.toTensor(), outputs);
    }
    return outputs;
  }

 private:
  // Running it changes nothing, but LibTorch does not declare that.
  mutable torch::jit::Module module_;
  torch::Device device_;
  Feeding feeding_;
};

}  // namespace

std::unique_ptr<ScriptedModel> TorchBackend::load_scripted_model(const std::filesystem::path& file,
                                                                 const Feeding& feeding,
                                                                 Device device) const {
  return std::make_unique<TorchScriptModel>(file, feeding,
                                            device == Device::cuda ? torch::kCUDA : torch::kCPU);
}

}  // namespace floortrace
