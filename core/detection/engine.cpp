#include "core/detection/engine.h"

#include <opencv2/core.hpp>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/detection/openvino_engine.h"

namespace floortrace {
namespace {

class TorchEngine : public Engine {
 public:
  TorchEngine(const ModelSpec& model, Device device, std::shared_ptr<InferenceClock> clock)
      : file_(model.find_script()),
        model_(load_scripted_model(file_, model.feeding, device)),
        clock_(std::move(clock)) {}

  std::vector<ModelOutputs> run(const std::vector<cv::Mat>& pictures) const override {
    cv::Mat stacked;
    cv::vconcat(pictures, stacked);
    const InferenceClock::Running running(*clock_);
    try {
      return model_->run({stacked.data, stacked.total() * stacked.elemSize()},
                         pictures.front().cols, pictures.front().rows);
    } catch (const std::exception& error) {
      // The cause follows a trace of the script.
      throw FileError(file_,
                      worded("LibTorch cannot run it: {}. `--device cpu` does without the GPU",
                             last_line_of(error.what())));
    }
  }

 private:
  std::filesystem::path file_;
  std::unique_ptr<ScriptedModel> model_;
  std::shared_ptr<InferenceClock> clock_;
};

}  // namespace

std::unique_ptr<Engine> Engine::load(const ModelSpec& model, const Hardware& hardware) {
  if (hardware.torch_device && model.find_script)
    return std::make_unique<TorchEngine>(model, *hardware.torch_device, hardware.clock);
  return load_openvino_engine(model, hardware);
}

}  // namespace floortrace
