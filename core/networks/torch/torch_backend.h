#pragma once

#include "core/networks/backend.h"

namespace floortrace {

class TorchBackend : public Backend {
 public:
  Cuda cuda() const override;
  std::unique_ptr<Network> make_network(const Weights& weights,
                                        const NetworkSetup& setup) const override;
  PositionNetwork train_position_network(const std::vector<PositionSample>& samples,
                                         const PositionTrainingOptions& options,
                                         const StepCallback& on_step) const override;
  std::vector<double> tune_kernels(const KernelProblem& problem,
                                   const PositionTrainingOptions& options,
                                   const OnTuning& on_step) const override;
  std::unique_ptr<ScriptedModel> load_scripted_model(const std::filesystem::path& file,
                                                     const Feeding& feeding,
                                                     Device device) const override;
  std::unique_ptr<ConvTrainer> make_trainer(const ConvNet& start, Device device,
                                            int threads) const override;
  std::unique_ptr<ScriptedModel> load_conv_net(const ConvNet& network,
                                               Device device) const override;
};

}  // namespace floortrace
