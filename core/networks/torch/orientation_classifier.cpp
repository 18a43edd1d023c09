#include "core/networks/torch/torch_network.h"

namespace floortrace {
namespace {

// The five fully connected layers of Li et al. (2019).
class OrientationClassifier : public TorchNetwork {
 public:
  explicit OrientationClassifier(const NetworkSetup& setup) : TorchNetwork(setup) {
    int inputs = kPoseInputs;
    for (const int outputs : {128, 64, 128, 64, 4})
      layers_.push_back(linear(std::exchange(inputs, outputs), outputs));
  }

 protected:
  Tensors forward(const Tensors& inputs) const override {
    Tensor values = layers_.front()(inputs[0]);
    for (std::size_t i = 1; i < layers_.size(); ++i) values = layers_[i](values.relu());
    return {values.log_softmax(1)};
  }

  Tensor loss(const Tensors& batch) const override {
    return cross_entropy(forward(batch)[0], batch[1]);
  }

 private:
  std::vector<Linear> layers_;
};

}  // namespace

std::unique_ptr<TorchNetwork> make_orientation_classifier(const NetworkSetup& setup) {
  return std::make_unique<OrientationClassifier>(setup);
}

}  // namespace floortrace
