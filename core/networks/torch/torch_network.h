#pragma once

#include <map>
#include <memory>
#include <vector>

#include <torch/optim/adam.h>
#include <torch/types.h>

#include "core/networks/network.h"

namespace floortrace {

using torch::Tensor;
using Tensors = std::vector<Tensor>;

// What all the networks share: their parameters in the order declared, the optimiser, and
// conversion between arrays and tensors.
class TorchNetwork : public Network {
 public:
  explicit TorchNetwork(const NetworkSetup& setup);

  double learn(const Arrays& inputs_and_targets, double rate) override;
  void prime(const Array& embeddings) override;
  std::vector<float> parameters() const override;
  void load(const std::vector<float>& parameters);

 protected:
  struct Linear {
    Tensor weights;
    Tensor bias;
    Tensor operator()(const Tensor& input) const { return torch::linear(input, weights, bias); }
  };

  virtual Tensors forward(const Tensors& inputs) const = 0;
  virtual Tensor loss(const Tensors& inputs_and_targets) const = 0;

  // Registers a parameter, which is saved and trained. `pace` multiplies its learning rate.
  Tensor keep(const Tensor& initial, double pace = 1);
  Tensor noise(at::IntArrayRef shape, double deviation);
  Tensor shares(int count) { return torch::rand({count}, random_); }
  Linear linear(int inputs, int outputs, double pace = 1);

  // The layer that takes embeddings: centres them, and projects them to `outputs` of length 1.
  void declare_projection(int embedding_size, int outputs);
  Tensor project(const Tensor& embeddings) const;

  // The mean of each person's features in a batch, by person number; zeros for an unused number.
  static Tensor centres_of(const Tensor& features, const Tensor& people);
  // Cross-entropy of classifying unit features by person. There is no fixed set of identities, so
  // the classes are the people of one batch, each represented by their centre.
  static Tensor identity_loss(const Tensor& features, const Tensor& people, const Tensor& centres);

  // cuDNN wants a recurrent network's weights in one block of memory, and warns at every call
  // otherwise. This moves them there, four to a layer; off CUDA it does nothing.
  static void flatten_for_cudnn(const Tensors& weights);

  static Tensor unit(const Tensor& features) {
    return features / (features.square().sum(-1, true) + 1e-8).sqrt();
  }
  static Tensor squared_distance(const Tensor& a, const Tensor& b) {
    return (a - b).square().sum(-1);
  }
  static Tensor cross_entropy(const Tensor& logits, const Tensor& classes) {
    return torch::nll_loss(logits.log_softmax(-1), classes.to(torch::kLong));
  }

 private:
  Arrays compute(const Arrays& inputs) const override;
  Tensors tensors_of(const Arrays& arrays) const;

  torch::Device device_;
  at::Generator random_;
  Tensors kept_;
  std::map<double, Tensors> by_pace_;
  Tensor centre_;
  Tensor basis_;
  std::unique_ptr<torch::optim::Adam> adam_;
};

std::unique_ptr<TorchNetwork> make_appearance_head(int embedding_size, const NetworkSetup& setup);
std::unique_ptr<TorchNetwork> make_cleaving_gru(int embedding_size, const NetworkSetup& setup);
std::unique_ptr<TorchNetwork> make_siamese_gru(int embedding_size, const NetworkSetup& setup);
std::unique_ptr<TorchNetwork> make_motion_lstm(const NetworkSetup& setup);
std::unique_ptr<TorchNetwork> make_trackletnet(int embedding_size, const NetworkSetup& setup);
std::unique_ptr<TorchNetwork> make_orientation_classifier(const NetworkSetup& setup);

}  // namespace floortrace
