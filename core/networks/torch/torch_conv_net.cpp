#include <future>

#include <ATen/Parallel.h>
#include <torch/autograd.h>
#include <torch/optim/adam.h>
#include <torch/utils.h>

#include "core/base/worker_pool.h"
#include "core/networks/torch/torch_backend.h"
#include "core/networks/torch/torch_pictures.h"

namespace floortrace {
namespace {

using torch::Tensor;
using Tensors = std::vector<Tensor>;

// More would each have too few pictures to work well on.
constexpr int kMostThreads = 4;

std::vector<float> values_of(const Tensor& tensor) {
  const Tensor plain = tensor.detach().cpu().contiguous();
  return {plain.data_ptr<float>(), plain.data_ptr<float>() + plain.numel()};
}

class TorchConvNet : public ScriptedModel {
 public:
  TorchConvNet(ConvNet network, Device device)
      : network_(std::move(network)), device_(device == Device::cuda ? torch::kCUDA : torch::kCPU) {
    for (const ConvLayer& layer : network_.layers) {
      Tensors& own = parameters_.emplace_back();
      if (layer.kind != ConvLayer::Kind::convolution) continue;
      const Tensor weights =
          torch::tensor(layer.weights).view({layer.channels, -1, layer.side, layer.side});
      own = {weights.to(device_).contiguous(torch::MemoryFormat::ChannelsLast),
             torch::tensor(layer.biases).to(device_)};
    }
  }

  std::vector<ModelOutputs> run(std::span<std::uint8_t> bgr, int width, int height) const override {
    const torch::NoGradGuard no_gradients;
    std::vector<ModelOutputs> outputs;
    share_out(forward(pictures_in(bgr, width, height)), outputs);
    return outputs;
  }

  Tensor forward(const Tensor& bgr) const {
    Tensors made{fed(bgr, network_.feeding, device_)};
    for (std::size_t i = 1; i < network_.layers.size(); ++i) {
      Tensors inputs;
      for (const int input : network_.layers[i].inputs) inputs.push_back(made.at(input));
      made.push_back(output_of(network_.layers[i], parameters_[i], inputs));
    }
    return made.back();
  }

  // Those of the layers from `first` up to `end`.
  Tensors unfreeze(int first, int end) {
    Tensors unfrozen;
    for (int i = first; i < end; ++i) {
      for (const Tensor& each : parameters_[i]) unfrozen.push_back(each.requires_grad_());
    }
    return unfrozen;
  }

  ConvNet network() const {
    ConvNet now = network_;
    for (std::size_t i = 0; i < now.layers.size(); ++i) {
      if (parameters_[i].empty()) continue;
      now.layers[i].weights = values_of(parameters_[i][0]);
      now.layers[i].biases = values_of(parameters_[i][1]);
    }
    return now;
  }

 private:
  static Tensor output_of(const ConvLayer& layer, const Tensors& own, const Tensors& inputs) {
    using enum ConvLayer::Kind;
    const Tensor& input = inputs.at(0);
    switch (layer.kind) {
      case convolution:
        return torch::conv2d(input, own[0], own[1], layer.stride, layer.side / 2);
      case silu:
        return torch::silu(input);
      case add:
        return input + inputs.at(1);
      case concatenate:
        return torch::cat(inputs, 1);
      case slice:
        return input.narrow(1, layer.first_channel, layer.channels)
            .contiguous(torch::MemoryFormat::ChannelsLast);
      case max_pool:
        return torch::max_pool2d(input, layer.side, layer.stride, layer.side / 2);
      default:
        return torch::upsample_nearest2d(input, {2 * input.size(2), 2 * input.size(3)});
    }
  }

  ConvNet network_;
  torch::Device device_;
  std::vector<Tensors> parameters_;  // By layer.
};

// Summed over the cells. Centres have a focal loss, in which the many easy cells count little.
Tensor loss_of(const Tensor& map, const Tensor& targets) {
  constexpr double kCentresWeight = 2;
  const Tensor logits = map.select(1, kCentre);
  const Tensor wanted = targets.select(1, kCentre);
  const Tensor of_centres =
      (logits.sigmoid() - wanted).square() * (torch::softplus(logits) - wanted * logits);
  const Tensor misses = (map - targets.narrow(1, 0, kOutputPlanes)).abs();
  // A cell's error in the place does about as much harm as a third in a side.
  const Tensor of_boxes =
      misses.narrow(1, kToCentreX, 2).sum(1) / 3 + misses.narrow(1, kLogWidth, 2).sum(1);
  return (kCentresWeight * of_centres * targets.select(1, kCentreWeight) +
          of_boxes * targets.select(1, kBoxWeight))
      .sum();
}

class TorchConvTrainer : public ConvTrainer {
 public:
  TorchConvTrainer(const ConvNet& start, Device device, int threads)
      : network_(start, device),
        threads_(device == Device::cuda ? 1 : std::min(threads, kMostThreads)),
        stock_(network_.unfreeze(start.shared_layers, start.first_head_layer)),
        head_(network_.unfreeze(start.first_head_layer, static_cast<int>(start.layers.size()))),
        adam_(std::vector<torch::optim::OptimizerParamGroup>{stock_, head_}) {
    // The pictures are shared out among threads instead, which is quicker for such small ones.
    at::set_num_threads(1);
  }

  double learn(ConvBatch& batch, LearningRates rates) override {
    const Tensor pictures = pictures_in(batch.bgr, batch.side_px, batch.side_px);
    const int cells = batch.side_px / kCellPx;
    const Tensor targets =
        torch::from_blob(batch.targets.data(), {pictures.size(0), kTargetPlanes, cells, cells});
    // Each person's box weighs 1.
    const double people = std::max(targets.select(1, kBoxWeight).sum().item<double>(),
                                   static_cast<double>(pictures.size(0)) / 2);
    Tensors trained = stock_;
    trained.insert(trained.end(), head_.begin(), head_.end());

    const Tensors picture_parts = pictures.chunk(threads_);
    const Tensors target_parts = targets.chunk(threads_);
    std::vector<std::future<std::pair<double, Tensors>>> parts;
    for (std::size_t i = 0; i < picture_parts.size(); ++i) {
      parts.push_back(pool_.submit([&, i] {
        at::init_num_threads();
        const Tensor map = network_.forward(picture_parts[i]);
        const Tensor loss = loss_of(map, target_parts[i].to(map.device())) / people;
        return std::pair(loss.item<double>(), torch::autograd::grad({loss}, trained));
      }));
    }
    for (const auto& part : parts) part.wait();
    double loss = 0;
    Tensors gradients;
    for (auto& part : parts) {
      auto [own_loss, own] = part.get();
      loss += own_loss;
      for (std::size_t i = 0; i < gradients.size(); ++i) own[i] += gradients[i];
      gradients = std::move(own);
    }
    step(trained, gradients, rates);
    return loss;
  }

  ConvNet network() const override { return network_.network(); }

 private:
  void step(const Tensors& trained, const Tensors& gradients, LearningRates rates) {
    for (std::size_t i = 0; i < trained.size(); ++i) trained[i].mutable_grad() = gradients[i];
    adam_.param_groups()[0].options().set_lr(rates.stock_layers);
    adam_.param_groups()[1].options().set_lr(rates.head);
    adam_.step();
  }

  TorchConvNet network_;
  int threads_;
  Tensors stock_;
  Tensors head_;
  torch::optim::Adam adam_;
  WorkerPool pool_{threads_};
};

}  // namespace

std::unique_ptr<ConvTrainer> TorchBackend::make_trainer(const ConvNet& start, Device device,
                                                        int threads) const {
  return std::make_unique<TorchConvTrainer>(start, device, threads);
}

std::unique_ptr<ScriptedModel> TorchBackend::load_conv_net(const ConvNet& network,
                                                           Device device) const {
  return std::make_unique<TorchConvNet>(network, device);
}

}  // namespace floortrace
