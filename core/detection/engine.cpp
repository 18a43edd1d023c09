#include "core/detection/engine.h"

#include <opencv2/core.hpp>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/detection/openvino_engine.h"
#include "core/store/packing.h"

namespace floortrace {
namespace {

class TorchEngine : public Engine {
 public:
  TorchEngine(const ModelSpec& model, Device device, std::shared_ptr<InferenceClock> clock)
      : file_(model.find_script()),
        model_(load_scripted_model(file_, model.feeding, device)),
        taught_(model.taught ? load_conv_net(unpack<ConvNet>(model.taught->network), device)
                             : nullptr),
        clock_(std::move(clock)) {}

  std::vector<ModelOutputs> run(const std::vector<cv::Mat>& pictures) const override {
    cv::Mat stacked;
    cv::vconcat(pictures, stacked);
    const InferenceClock::Running running(*clock_);
    try {
      const std::span bytes(stacked.data, stacked.total() * stacked.elemSize());
      const cv::Size size = pictures.front().size();
      std::vector<ModelOutputs> outputs = model_->run(bytes, size.width, size.height);
      if (!taught_) return outputs;
      std::vector<ModelOutputs> maps = taught_->run(bytes, size.width, size.height);
      for (std::size_t i = 0; i < maps.size(); ++i)
        outputs[i].push_back(std::move(maps[i].front()));
      return outputs;
    } catch (const std::exception& error) {
      // The cause follows a trace of the script.
      throw FileError(file_, worded("LibTorch cannot run it: {}", last_line_of(error.what())) +
                                 by_audience(". `--device cpu` does without the GPU", {}));
    }
  }

 private:
  std::filesystem::path file_;
  std::unique_ptr<ScriptedModel> model_;
  std::unique_ptr<ScriptedModel> taught_;
  std::shared_ptr<InferenceClock> clock_;
};

}  // namespace

std::unique_ptr<Engine> Engine::load(const ModelSpec& model, const Hardware& hardware) {
  if (hardware.torch_device && model.find_script)
    return std::make_unique<TorchEngine>(model, *hardware.torch_device, hardware.clock);
  return load_openvino_engine(model, hardware);
}

}  // namespace floortrace
