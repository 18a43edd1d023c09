#include "core/networks/torch/torch_network.h"

// The cleaving and re-connection networks of Ma et al. (2018, 2021).
namespace floortrace {
namespace {

constexpr int kGruWidth = 128;
constexpr int kGruLayers = 4;

// One GRU, run forwards and backwards with the same weights.
class BiGru : public TorchNetwork {
 protected:
  // It starts as a running mean that forgets 1 - `memory` a step, passed on by the upper layers.
  BiGru(int embedding_size, double memory, const NetworkSetup& setup) : TorchNetwork(setup) {
    declare_projection(embedding_size, kGruWidth);
    for (int layer = 0; layer < kGruLayers; ++layer) {
      // Rows by gate: reset, update, new.
      const Tensor from_input = noise({3 * kGruWidth, kGruWidth}, 0.02);
      from_input.slice(0, 2 * kGruWidth).add_(torch::eye(kGruWidth) / kWeightUnit);
      const Tensor bias = torch::zeros({3 * kGruWidth});
      bias.slice(0, kGruWidth, 2 * kGruWidth)
          .fill_(layer == 0 ? std::log(memory / (1 - memory)) : -2.5);
      layers_.push_back(
          {keep(from_input), keep(noise({3 * kGruWidth, kGruWidth}, 0.02)), keep(bias)});
    }
  }

  // What it knows at each step of all before it, and of all after it; B x L x 128 each.
  std::pair<Tensor, Tensor> both_ways(const Tensor& projected) const {
    Tensors weights;
    for (const Layer& layer : layers_) {
      // A bias in the new state would drown the faint start of a running mean.
      const Tensor gate_bias = torch::cat(
          {layer.bias.slice(0, 0, 2 * kGruWidth), torch::zeros({kGruWidth}, projected.options())});
      weights.insert(weights.end(), {kWeightUnit * layer.from_input, kWeightUnit * layer.from_state,
                                     gate_bias, torch::zeros_like(gate_bias)});
    }
    flatten_for_cudnn(weights);
    const Tensor sequences = torch::cat({projected, projected.flip(1)});
    const Tensor start =
        torch::zeros({kGruLayers, sequences.size(0), kGruWidth}, projected.options());
    const Tensors halves = std::get<0>(torch::gru(sequences, start, weights, true, kGruLayers, 0,
                                                  at::GradMode::is_enabled(), false, true))
                               .chunk(2);
    return {unit(halves[0]), unit(halves[1].flip(1))};
  }

  // Between each two steps, the cosine distance of the past from the future.
  static Tensor disparity(const Tensor& forwards, const Tensor& backwards) {
    return squared_distance(forwards.slice(1, 0, -1), backwards.slice(1, 1)) / 2;
  }

 private:
  // Weights are kept in this unit, so that one rate of learning suits them and the heads.
  static constexpr double kWeightUnit = 0.05;
  struct Layer {
    Tensor from_input;
    Tensor from_state;
    Tensor bias;
  };
  std::vector<Layer> layers_;
};

class CleavingGru : public BiGru {
 public:
  CleavingGru(int embedding_size, const NetworkSetup& setup)
      : BiGru(embedding_size, kMemory, setup) {
    const Tensor behind = 1 - torch::pow(kMemory - 0.1, torch::arange(1, kSteps + 1));
    // Near an end, one side has seen too little to be believed.
    trust_ = keep(behind * behind.flip(0));
    search_ = {keep(torch::zeros({kSteps, kSteps})), keep(torch::zeros({kSteps}))};
    search_gains_ = keep(torch::tensor({2.0, 0.3}));
    // These start near a logistic fit to the untrained GRU on the training sets. From zero, the GRU
    // learns its few people by heart before the head has found its cues.
    purity_ = {keep(torch::zeros({1, kSteps})), keep(torch::tensor({-0.42}))};
    purity_gains_ = keep(torch::tensor({0.39, 0.13, 0.27, 0.30}));
    declare_identities(kGruWidth);
  }

 protected:
  Tensors forward(const Tensors& inputs) const override {
    const Pass pass = run(inputs[0]);
    return {pass.impurity, pass.search.softmax(1), pass.distances};
  }

  Tensor loss(const Tensors& batch) const override {
    constexpr double kFeatureWeight = 0.05;
    const Pass pass = run(batch[0]);
    const Tensor impure = (batch[2] >= 0).to(torch::kFloat);
    const Tensor purity = torch::binary_cross_entropy_with_logits(pass.impurity, impure);
    // The search loss in both of the paper's forms: cross-entropy, and the distance in steps.
    const Tensor off_by = (torch::arange(kSteps, impure.options()) - batch[2].unsqueeze(1)).abs();
    const Tensor about_right = (-off_by).softmax(1);
    const Tensor search = -(about_right * pass.search.log_softmax(1)).sum(1) +
                          0.1 * (off_by * pass.search.softmax(1)).sum(1);
    const Tensor feature =
        identity_loss(pass.forwards, batch[1]) + identity_loss(pass.backwards, batch[1]);
    return purity + 0.3 * (impure * search).mean() + kFeatureWeight * feature / 2;
  }

 private:
  static constexpr int kSteps = kCleavingLength - 1;
  static constexpr double kMemory = 0.95;
  struct Pass {
    Tensor forwards;
    Tensor backwards;
    Tensor distances;
    Tensor search;
    Tensor impurity;
  };

  // The log distance of the most alike boxes on the two sides of a cut. Somebody who has turned, or
  // was half hidden for a while, still has a few that match.
  static Tensor nearest_across(const Tensor& projected, const Tensor& step) {
    constexpr int kPairs = 100;
    const Tensor is_before = torch::arange(kCleavingLength, step.options()) <= step.unsqueeze(1);
    const Tensor is_across =
        is_before.unsqueeze(2).logical_and(is_before.logical_not().unsqueeze(1));
    const Tensor alike = projected.bmm(projected.transpose(1, 2))
                             .masked_fill(is_across.logical_not(), -1)
                             .flatten(1);
    return (1.03 - std::get<0>(alike.topk(kPairs)).mean(1)).log() + 1;
  }

  Pass run(const Tensor& embeddings) const {
    const Tensor projected = project(embeddings);
    const auto [forwards, backwards] = both_ways(projected);
    const Tensor distances = disparity(forwards, backwards) * trust_.abs();
    const Tensor relative = distances / (distances.amax(1, true) + 1e-6);
    // How much each step changes by itself. A short tracklet is stretched by repeats, which change
    // nothing.
    const Tensor jumps =
        squared_distance(projected.slice(1, 0, -1), projected.slice(1, 1)).detach() / 2;
    const Tensor is_repeat = (jumps < 1e-6).to(torch::kFloat);
    const Tensor usual_jump = jumps.sum(1, true) / (kSteps - is_repeat.sum(1, true)).clamp_min(1);
    const Tensor surprise = ((jumps + 0.01) / (usual_jump + 0.01)).log();

    const Tensor search = 10 * search_gains_[0] * relative + 5 * search_gains_[1] * surprise +
                          0.1 * search_(relative) - 20 * is_repeat;
    // Sorted, the distances say how high the peak is and how wide, wherever it lies.
    const Tensor profile = (std::get<0>(distances.sort(1, true)) + 0.03).log() + 1;
    const Tensor cues = torch::stack(
        {profile.select(1, 0), nearest_across(projected.detach(), search.argmax(1)),
         (search.softmax(1).detach() * surprise).sum(1), (usual_jump.squeeze(1) + 0.01).log() + 2},
        1);
    const Tensor impurity = 0.02 * torch::linear(profile, purity_.weights).squeeze(1) +
                            10 * (purity_.bias + cues.mv(purity_gains_));
    return {forwards, backwards, distances, search, impurity};
  }

  Tensor trust_;
  Linear search_;
  Tensor search_gains_;
  Linear purity_;
  Tensor purity_gains_;
};

class SiameseGru : public BiGru {
 public:
  SiameseGru(int embedding_size, const NetworkSetup& setup) : BiGru(embedding_size, 0.75, setup) {
    // Both signs of each value, so that the ReLU loses nothing at first.
    output_ = keep(10 * torch::cat({torch::eye(kGruWidth), -torch::eye(kGruWidth)}));
    declare_identities(2 * kGruWidth);
  }

 protected:
  Tensors forward(const Tensors& inputs) const override {
    const auto [forwards, backwards] = features(inputs[0]);
    return {unit((forwards + backwards).mean(1)), disparity(forwards, backwards)};
  }

  Tensor loss(const Tensors& batch) const override {
    constexpr double kApart = 1.4;
    constexpr double kLocalMargin = 0.8;
    constexpr double kIdentityWeight = 0.05;
    const auto [forwards, backwards] = features(batch[0]);
    const Tensor pooled = unit((forwards + backwards).mean(1));
    const Tensor& same = batch[2];
    const auto within_pairs = [](const Tensor& each) {
      return squared_distance(each.slice(0, 0, {}, 2), each.slice(0, 1, {}, 2));
    };
    const Tensor apart = within_pairs(pooled);
    const Tensor global = (same * apart + (1 - same) * (kApart - apart).relu()).mean() +
                          kIdentityWeight * identity_loss(pooled, batch[1]);

    // A sequence's two ends should be nearer each other than to the other person's.
    const Tensor head = forwards.select(1, 0);
    const Tensor tail = forwards.select(1, -1);
    const Tensor own_ends = squared_distance(head, tail).view({-1, 2}).sum(1);
    const Tensor verification =
        ((1 - same) * (own_ends - within_pairs(head) - within_pairs(tail) + kLocalMargin).relu())
            .mean();
    const Tensor people = batch[1].unsqueeze(1).expand({-1, 2 * forwards.size(1)});
    return global + verification +
           kIdentityWeight * identity_loss(torch::cat({forwards, backwards}, 1), people);
  }

 private:
  std::pair<Tensor, Tensor> features(const Tensor& embeddings) const {
    const auto [forwards, backwards] = both_ways(project(embeddings));
    return {unit(torch::linear(forwards, output_).relu()),
            unit(torch::linear(backwards, output_).relu())};
  }

  Tensor output_;
};

}  // namespace

std::unique_ptr<TorchNetwork> make_cleaving_gru(int embedding_size, const NetworkSetup& setup) {
  return std::make_unique<CleavingGru>(embedding_size, setup);
}

std::unique_ptr<TorchNetwork> make_siamese_gru(int embedding_size, const NetworkSetup& setup) {
  return std::make_unique<SiameseGru>(embedding_size, setup);
}

}  // namespace floortrace
