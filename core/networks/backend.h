#pragma once

#include <string>

#include "core/networks/conv_net.h"
#include "core/networks/network.h"
#include "core/networks/position_network.h"
#include "core/networks/scripted_model.h"

namespace floortrace {

// Targets that are jointly normal. Their covariance is a sum of Gaussian kernels, each with a gain
// and a width to tune.
struct KernelProblem {
  std::vector<double> targets;
  // By row, then column, then kernel, at a gain and a width of 1.
  std::vector<double> strengths;
  std::vector<double> squared_distances;
  // For each kernel, the logarithms of its gain and its width; and their priors' spreads about 0.
  std::vector<double> start;
  std::vector<double> spreads;
};

// What the LibTorch module does. Private to core/networks.
class Backend {
 public:
  virtual ~Backend() = default;

  enum class Cuda { ready, no_gpu, no_kernels, not_built };
  virtual Cuda cuda() const = 0;
  // The device is the CPU or CUDA. Throws std::length_error for parameters of the wrong size.
  virtual std::unique_ptr<Network> make_network(const Weights& weights,
                                                const NetworkSetup& setup) const = 0;
  // `options.device` is the CPU or CUDA.
  virtual PositionNetwork train_position_network(const std::vector<PositionSample>& samples,
                                                 const PositionTrainingOptions& options,
                                                 const StepCallback& on_step) const = 0;
  using OnTuning = std::function<void(int step, const std::vector<double>& tuning)>;
  // The likeliest tuning. `options.device` is the CPU or CUDA.
  virtual std::vector<double> tune_kernels(const KernelProblem& problem,
                                           const PositionTrainingOptions& options,
                                           const OnTuning& on_step) const = 0;
  // The device is the CPU or CUDA.
  virtual std::unique_ptr<ScriptedModel> load_scripted_model(const std::filesystem::path& file,
                                                             const Feeding& feeding,
                                                             Device device) const = 0;
  virtual std::unique_ptr<ConvTrainer> make_trainer(const ConvNet& start, Device device,
                                                    int threads) const = 0;
  virtual std::unique_ptr<ScriptedModel> load_conv_net(const ConvNet& network,
                                                       Device device) const = 0;
};

// Loads the module on first use. Throws FileError.
const Backend& backend();

}  // namespace floortrace

// The module's one entry point.
extern "C" const floortrace::Backend* floortrace_backend();
