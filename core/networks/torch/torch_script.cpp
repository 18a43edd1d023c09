#include <torch/script.h>

#include "core/networks/torch/torch_backend.h"
#include "core/networks/torch/torch_pictures.h"

namespace floortrace {
namespace {

// A trace records with each convolution that TF32 was allowed, which overrules the backend.
void forbid_tf32(const torch::jit::Module& model) {
  for (const torch::jit::Module& part : model.modules()) {
    for (const torch::jit::Method& method : part.get_methods()) {
      const std::shared_ptr<torch::jit::Graph> graph = method.graph();
      for (torch::jit::Node* node : graph->nodes()) {
        if (node->kind() != c10::aten::_convolution) continue;
        const torch::jit::WithInsertPoint before(node);
        node->replaceInput(node->inputs().size() - 1, graph->insertConstant(false));
      }
    }
  }
}

class TorchScriptModel : public ScriptedModel {
 public:
  TorchScriptModel(const std::filesystem::path& file, const Feeding& feeding, torch::Device device)
      : module_(torch::jit::load(file.string(), device)), device_(device), feeding_(feeding) {
    forbid_tf32(module_);
  }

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
