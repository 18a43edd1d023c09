#include "core/networks/torch/torch_network.h"

// The cleaving and re-connection networks of Ma et al. (2018, 2021). Every weight starts at random.
namespace floortrace {
namespace {

constexpr int kGruWidth = 128;
constexpr int kGruLayers = 4;

// One GRU, run forwards and backwards with the same weights.
class BiGru : public TorchNetwork {
 protected:
  BiGru(int embedding_size, const NetworkSetup& setup) : TorchNetwork(setup) {
    for (int layer = 0; layer < kGruLayers; ++layer) {
      const int inputs = layer == 0 ? embedding_size : kGruWidth;
      // Rows by gate: reset, update, new. Small initial weights on the gates let the input reach
      // the top layer.
      const Tensor from_input = torch::cat(
          {noise({2 * kGruWidth, inputs}, 0.1 / std::sqrt(inputs)), random_isometry(inputs)});
      // A gate's bias sets its memory, and moves slowly in training. So the first layer draws
      // memories of up to a third of the longest sequence (Tallec and Ollivier, 2018), and the
      // others short ones.
      const double longest_steps = layer == 0 ? kLongestSequence / 3 : 1;
      const Tensor bias = torch::zeros({3 * kGruWidth});
      bias.slice(0, kGruWidth, 2 * kGruWidth)
          .copy_((longest_steps * shares(kGruWidth)).clamp_min(0.1).log());
      weights_.insert(
          weights_.end(),
          {keep(from_input), keep(noise({3 * kGruWidth, kGruWidth}, 0.1 / std::sqrt(kGruWidth))),
           keep(bias), keep(torch::zeros({3 * kGruWidth}))});
    }
  }

  // The forward and the backward features at each step; B x L x 128 each.
  std::pair<Tensor, Tensor> both_ways(const Tensor& embeddings) const {
    flatten_for_cudnn(weights_);
    // From a length of 1 to values of about 1.
    const Tensor standard = embeddings * std::sqrt(embeddings.size(2));
    const Tensor sequences = torch::cat({standard, standard.flip(1)});
    const Tensor start =
        torch::zeros({kGruLayers, sequences.size(0), kGruWidth}, embeddings.options());
    const Tensors halves = std::get<0>(torch::gru(sequences, start, weights_, true, kGruLayers, 0,
                                                  at::GradMode::is_enabled(), false, true))
                               .chunk(2);
    return {unit(halves[0]), unit(halves[1].flip(1))};
  }

  // Between each two steps, the cosine distance of the past from the future.
  static Tensor disparity(const Tensor& forwards, const Tensor& backwards) {
    return squared_distance(forwards.slice(1, 0, -1), backwards.slice(1, 1)) / 2;
  }

  // 128 x `inputs`, with orthonormal columns.
  Tensor random_isometry(int inputs) {
    return std::get<0>(torch::linalg_qr(noise({kGruWidth, inputs}, 1)));
  }

 private:
  Tensors weights_;
};

// Its two heads read nothing but the distances. They have the same weights at every step, so that a
// tracklet of any length can be read as it is.
class CleavingGru : public BiGru {
 public:
  CleavingGru(int embedding_size, const NetworkSetup& setup)
      : BiGru(embedding_size, setup),
        window_(linear(kWindowSteps, kHidden, kHeadsPace)),
        search_(linear(kHidden, 1, kHeadsPace)),
        purity_(linear(2 * kHidden, 1, kHeadsPace)) {}

 protected:
  Tensors forward(const Tensors& inputs) const override {
    const Pass pass = run(inputs[0]);
    return {pass.impurity, pass.search.softmax(1), pass.distances};
  }

  Tensor loss(const Tensors& batch) const override {
    constexpr double kSearchWeight = 0.3;
    constexpr double kFeatureWeight = 0.05;
    const Pass pass = run(batch[0]);
    const Tensor& people = batch[1];
    const Tensor is_cut = people.slice(1, 0, -1) != people.slice(1, 1);
    const Tensor impure = is_cut.any(1).to(torch::kFloat);
    const Tensor purity = torch::binary_cross_entropy_with_logits(pass.impurity, impure);

    // The search loss in both of the paper's forms: cross-entropy, and the distance in steps.
    const Tensor steps = torch::arange(is_cut.size(1), impure.options());
    const Tensor off_by = torch::where(is_cut.unsqueeze(1), (steps.unsqueeze(1) - steps).abs(),
                                       torch::full({}, is_cut.size(1), impure.options()))
                              .amin(2);
    const Tensor search = -((-off_by).softmax(1) * pass.search.log_softmax(1)).sum(1) +
                          0.1 * (off_by * pass.search.softmax(1)).sum(1);

    const Tensor features = torch::cat({pass.forwards, pass.backwards});
    const Tensor whose = torch::cat({people, people});
    return purity + kSearchWeight * (impure * search).mean() +
           kFeatureWeight * identity_loss(features, whose, centres_of(features, whose));
  }

 private:
  static constexpr int kWindowSteps = 21;
  static constexpr int kHidden = 64;
  // The heads learn this much faster. At their rate the GRU would be scrambled.
  static constexpr double kHeadsPace = 12;
  struct Pass {
    Tensor forwards;
    Tensor backwards;
    Tensor distances;
    Tensor search;
    Tensor impurity;
  };

  Pass run(const Tensor& embeddings) const {
    const auto [forwards, backwards] = both_ways(embeddings);
    const Tensor distances = disparity(forwards, backwards);
    const Tensor about_each_step =
        torch::constant_pad_nd(distances, {kWindowSteps / 2, kWindowSteps / 2})
            .unfold(1, kWindowSteps, 1);
    const Tensor hidden = window_(about_each_step).relu();
    return {forwards, backwards, distances, search_(hidden).squeeze(2),
            purity_(torch::cat({hidden.amax(1), hidden.mean(1)}, 1)).squeeze(1)};
  }

  Linear window_;
  Linear search_;
  Linear purity_;
};

// The paper's ReLU after the last layer is left out. With it all features share a positive part,
// which dominates a long tracklet's mean, so that long tracklets all look alike.
class SiameseGru : public BiGru {
 public:
  SiameseGru(int embedding_size, const NetworkSetup& setup)
      : BiGru(embedding_size, setup), output_(keep(random_isometry(kGruWidth))) {}

 protected:
  Tensors forward(const Tensors& inputs) const override {
    const View view = read(inputs[0]);
    return {view.pooled, disparity(view.forwards, view.backwards)};
  }

  Tensor loss(const Tensors& batch) const override {
    constexpr double kApart = 1.6;
    constexpr double kLocalMargin = 0.8;
    constexpr double kLocalWeight = 0.02;
    const View a = read(batch[0]);
    const View b = read(batch[1]);
    const Tensor& are_rivals = batch[2];
    const auto over_rivals = [&](const Tensor& losses) {
      return (are_rivals * losses).sum() / are_rivals.sum();
    };
    const Tensor people = torch::arange(are_rivals.size(0), are_rivals.options());

    const Tensor apart = all_distances(a.pooled, b.pooled);
    const Tensor global = apart.diagonal().mean() + over_rivals((kApart - apart).relu()) +
                          identity_loss(a.pooled, people, b.pooled) +
                          identity_loss(b.pooled, people, a.pooled);

    // A sequence's two ends should be nearer each other than to another person's.
    const Tensor own_ends =
        squared_distance(a.head(), a.tail()).unsqueeze(1) + squared_distance(b.head(), b.tail());
    const Tensor verification = over_rivals((own_ends - all_distances(a.head(), b.head()) -
                                             all_distances(a.tail(), b.tail()) + kLocalMargin)
                                                .relu());
    const Tensor steps = torch::cat({a.forwards, a.backwards}, 1);
    const Tensor identity =
        identity_loss(steps, people.unsqueeze(1).expand({-1, steps.size(1)}), b.pooled);
    return global + kLocalWeight * (verification + identity);
  }

 private:
  // The features of a batch of sequences: at each step, and of the whole.
  struct View {
    Tensor forwards;
    Tensor backwards;
    Tensor pooled;

    Tensor head() const { return forwards.select(1, 0); }
    Tensor tail() const { return forwards.select(1, -1); }
  };

  View read(const Tensor& embeddings) const {
    const auto [past, future] = both_ways(embeddings);
    const Tensor forwards = unit(torch::linear(past, output_));
    const Tensor backwards = unit(torch::linear(future, output_));
    return {forwards, backwards, unit((forwards + backwards).mean(1))};
  }

  // Squared, between each of one set of features and each of another.
  static Tensor all_distances(const Tensor& a, const Tensor& b) { return 2 - 2 * a.mm(b.t()); }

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
