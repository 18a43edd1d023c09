#include "core/networks/torch/torch_network.h"

namespace floortrace {
namespace {

// The multi-scale TrackletNet of Wang et al. (2019). Every row, be it of the box or of the
// embedding, passes through the same convolutions along time, which measure its continuity.
class TrackletNet : public TorchNetwork {
 public:
  TrackletNet(int embedding_size, const NetworkSetup& setup) : TorchNetwork(setup) {
    declare_projection(embedding_size, kLookRows);
    for (const int inputs : {3, kChannels, kChannels}) {
      Block& block = blocks_.emplace_back();
      for (const int length : kLengths)
        block.kernels.push_back(
            keep(noise({kChannels / 4, inputs, length}, std::sqrt(2.0 / inputs / length))));
      block.bias = keep(torch::zeros({kChannels}));
    }
    hidden_ = linear(5 * kChannels * kTrackletWindow / 8, 64);
    output_ = linear(64, 1);
  }

 protected:
  Tensors forward(const Tensors& inputs) const override {
    // Columns without an embedding stay zero. Only change matters, so the first look is subtracted
    // from all.
    const Tensor has_look = (inputs[1].abs().sum(2, true) > 0).to(torch::kFloat);
    const Tensor looks = project(inputs[1]).detach() * has_look;
    const Tensor earlier = inputs[2].select(1, 0).unsqueeze(2) * has_look;
    const Tensor change =
        4 * has_look * (looks - (looks * earlier).sum(1, true) / earlier.sum(1, true).clamp_min(1));
    const Tensor rows = torch::cat({inputs[0], change.transpose(1, 2)}, 1).unsqueeze(2);
    Tensor values = torch::cat({rows, inputs[2].unsqueeze(1).expand({-1, rows.size(1), -1, -1})}, 2)
                        .flatten(0, 1);
    for (const Block& block : blocks_) {
      // The four lengths as one convolution, the shorter kernels padded with zeros.
      Tensors padded;
      for (const Tensor& kernel : block.kernels) {
        const std::int64_t side = (kLengths.back() - kernel.size(2)) / 2;
        padded.push_back(torch::constant_pad_nd(kernel, {side, side}));
      }
      values = torch::max_pool1d(
          torch::conv1d(values, torch::cat(padded), block.bias, 1, kLengths.back() / 2).relu(), 2);
    }
    values = values.view({rows.size(0), rows.size(1), -1});
    const Tensor joined =
        torch::cat({values.slice(1, 0, 4).flatten(1), values.slice(1, 4).mean(1)}, 1);
    return {output_(hidden_(joined).relu()).squeeze(1)};
  }

  Tensor loss(const Tensors& batch) const override {
    return torch::binary_cross_entropy_with_logits(forward(batch)[0], batch[3]);
  }

 private:
  static constexpr int kLookRows = 16;
  static constexpr int kChannels = 16;
  static constexpr std::array kLengths{3, 5, 9, 13};
  struct Block {
    Tensors kernels;
    Tensor bias;
  };
  std::vector<Block> blocks_;
  Linear hidden_;
  Linear output_;
};

}  // namespace

std::unique_ptr<TorchNetwork> make_trackletnet(int embedding_size, const NetworkSetup& setup) {
  return std::make_unique<TrackletNet>(embedding_size, setup);
}

}  // namespace floortrace
