#include "core/networks/position_network.h"

#include <Eigen/Core>

#include "core/networks/backend.h"

namespace floortrace {
namespace {

// Applies the layer that starts at `parameters`, and moves past it.
Eigen::VectorXf apply_layer(const float*& parameters, const Eigen::VectorXf& input, int outputs) {
  using Weights = Eigen::Matrix<float, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
  const Eigen::Map<const Weights> weights(parameters, outputs, input.size());
  const Eigen::Map<const Eigen::VectorXf> biases(parameters + weights.size(), outputs);
  parameters += weights.size() + outputs;
  return weights * input + biases;
}

}  // namespace

PositionNetwork::Vector PositionNetwork::operator()(Vector input) const {
  const float* next = parameters.data();
  Eigen::VectorXf values =
      Eigen::Vector2f(static_cast<float>(input[0]), static_cast<float>(input[1]));
  values = apply_layer(next, values, kWidth).cwiseMax(0.0F);
  values = apply_layer(next, values, kWidth).cwiseMax(0.0F);
  values = apply_layer(next, values, 2);
  return {output_origin[0] + output_scale * values[0], output_origin[1] + output_scale * values[1]};
}

PositionNetwork train_position_network(const std::vector<PositionSample>& samples,
                                       PositionTrainingOptions options,
                                       const StepCallback& on_step) {
  options.device = resolve_device(options.device);
  return backend().train_position_network(samples, options, on_step);
}

}  // namespace floortrace
