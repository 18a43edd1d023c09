#include "core/networks/torch/torch_network.h"

namespace floortrace {
namespace {

// A layer over the frozen embedder, trained with the three losses of Ma et al. (2021).
class AppearanceHead : public TorchNetwork {
 public:
  AppearanceHead(int embedding_size, const NetworkSetup& setup) : TorchNetwork(setup) {
    declare_projection(embedding_size, kWidth);
  }

 protected:
  Tensors forward(const Tensors& inputs) const override { return {project(inputs[0])}; }

  Tensor loss(const Tensors& batch) const override {
    constexpr double kMargin = 0.6;
    const Tensor features = project(batch[0]);
    const Tensor& people = batch[1];
    const Tensor distances = 2 - 2 * features.mm(features.t());
    // Each anchor's furthest positive against its nearest known negative.
    const Tensor positive = (distances * people.unsqueeze(0).eq(people.unsqueeze(1))).amax(1);
    const Tensor negative = (distances + 10 * (1 - batch[2])).amin(1);
    const Tensor triplet = (positive - negative + kMargin).relu().mean();
    const Tensor centres = centres_of(features, people);
    const Tensor centre =
        squared_distance(features, centres.index_select(0, people.to(torch::kLong))).mean() / 2;
    return 0.2 * identity_loss(features, people, centres) + triplet + 0.05 * centre;
  }

 private:
  static constexpr int kWidth = 128;
};

}  // namespace

std::unique_ptr<TorchNetwork> make_appearance_head(int embedding_size, const NetworkSetup& setup) {
  return std::make_unique<AppearanceHead>(embedding_size, setup);
}

}  // namespace floortrace
