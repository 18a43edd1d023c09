#include "tests/gpu/trials.h"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <numbers>
#include <numeric>
#include <random>

#include "core/base/worker_pool.h"

namespace floortrace::testing {
namespace {

constexpr int kTeachingSteps = 100;

double seconds_of(const auto& work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

TrialResult train_the_ground_network(const Bench& bench) {
  const std::vector<GroundClick>& clicks = bench.kit.clicks;
  train_ground_network(clicks, {.steps = 5, .device = bench.device});
  GroundTuning tuning;
  const double seconds =
      seconds_of([&] { tuning = train_ground_network(clicks, {.device = bench.device}); });
  const auto error_m = static_cast<float>(GroundNetwork(clicks, tuning).mean_left_out_error_m());
  return {
      {{"gains and widths", {tuning.begin(), tuning.end()}}, {"leave-one-out error, m", {error_m}}},
      seconds};
}

TrialResult train_the_projection(const Bench& bench) {
  const std::vector<PositionSample>& samples = bench.kit.floor_samples;
  train_position_network(samples, {.steps = 20, .device = bench.device});
  PositionNetwork network;
  const double seconds =
      seconds_of([&] { network = train_position_network(samples, {.device = bench.device}); });
  double total_m = 0;
  for (const PositionSample& sample : samples) {
    const auto [x, y] = network(sample.input);
    total_m += std::hypot(x - sample.output[0], y - sample.output[1]);
  }
  const auto mean_m = static_cast<float>(total_m / static_cast<double>(samples.size()));
  return {{{"mean error on the floor, m", {mean_m}}}, seconds};
}

TrialResult teach_a_detector(const Bench& bench) {
  ConvBatch held_out = bench.kit.held_out;
  std::vector<ConvBatch> lessons = bench.kit.lessons;
  const std::unique_ptr<ConvTrainer> trainer =
      make_trainer(bench.kit.untaught, bench.device, bench.threads);
  // At rates of 0 a step only measures.
  const double loss_before = trainer->learn(held_out, {});
  const double seconds = seconds_of([&] {
    for (int step = 0; step < kTeachingSteps; ++step) {
      const double share = std::sin(std::numbers::pi * (step + 0.5) / kTeachingSteps);
      trainer->learn(lessons[step % lessons.size()], {3e-4 * share, 3e-3 * share});
    }
  });
  // It is judged on the processor, as what a project stores must work there.
  const double loss_after = make_trainer(trainer->network(), Device::cpu, 1)->learn(held_out, {});
  Figures figures{{"loss before teaching", {static_cast<float>(loss_before)}},
                  {"share of the loss left", {static_cast<float>(loss_after / loss_before)}}};
  for (const ModelOutputs& outputs : load_conv_net(bench.kit.untaught, bench.device)
                                         ->run(held_out.bgr, held_out.side_px, held_out.side_px))
    std::ranges::copy(outputs.front().values, std::back_inserter(figures["map of people"]));
  return {figures, seconds};
}

// From several threads at once, as in a run. The figures are those of the last batch.
TrialResult show(const Bench& bench, Showing showing, decltype(&detector_figures) figures_of) {
  const std::unique_ptr<ScriptedModel> model =
      load_scripted_model(bench.folder / showing.script, showing.feeding, bench.device);
  WorkerPool pool(bench.threads);
  std::vector<ModelOutputs> last;
  const auto show_batches = [&](int count) {
    std::vector<std::future<std::vector<ModelOutputs>>> batches(count);
    for (auto& batch : batches)
      batch = pool.submit([&] { return model->run(showing.bgr, showing.width, showing.height); });
    for (const auto& batch : batches) batch.wait();
    for (auto& batch : batches) last = batch.get();
  };
  show_batches(bench.threads);
  const int batches = bench.threads * (bench.device == Device::cuda ? 16 : 1);
  const double seconds = seconds_of([&] { show_batches(batches); });
  return {figures_of(last), 1000 * seconds / batches / static_cast<double>(last.size())};
}

TrialResult detect(const Bench& bench) {
  return show(bench, bench.kit.detector, detector_figures);
}

TrialResult embed(const Bench& bench) {
  return show(bench, bench.kit.embedder, embedder_figures);
}

// Made-up inputs and then targets, in the shapes that network.h gives.
std::pair<Arrays, Arrays> exercise_for(const Weights& weights) {
  constexpr std::int64_t kBatch = 4;
  constexpr std::int64_t kLength = 9;
  const std::int64_t size = weights.embedding_size;
  std::mt19937 random(1);
  const auto filled = [](std::vector<std::int64_t> shape, const auto& value_at) {
    std::vector<float> values(
        std::reduce(shape.begin(), shape.end(), std::int64_t{1}, std::multiplies()));
    for (std::size_t i = 0; i < values.size(); ++i) values[i] = static_cast<float>(value_at(i));
    return Array{std::move(shape), std::move(values)};
  };
  // The standard's distributions may differ between machines, and its generator may not.
  const auto noise = [&](std::vector<std::int64_t> shape) {
    return filled(std::move(shape), [&](auto) { return static_cast<int>(random() % 1000) / 1e4; });
  };
  const Array two_people = filled({kBatch}, [](auto i) { return i % 2; });
  const Array rivals = filled({kBatch, kBatch}, [](auto i) { return (i / kBatch + i) % 2; });
  switch (weights.kind) {
    case NetworkKind::appearance:
      return {{noise({kBatch, size})}, {two_people, rivals}};
    case NetworkKind::cleaving:
      return {{noise({kBatch, kLength, size})},
              {filled({kBatch, kLength}, [](auto i) { return i / (kLength + 3); })}};
    case NetworkKind::reconnection:
      return {{noise({kBatch, kLength, size})}, {noise({kBatch, kLength, size}), rivals}};
    case NetworkKind::motion:
      return {{noise({kBatch, kLength, kMotionInputs}), noise({2, kBatch, kMotionState})},
              {noise({kBatch, kLength}), noise({kBatch, kLength, 4})}};
    case NetworkKind::trackletnet:
      return {{noise({kBatch, 4, kTrackletWindow}), noise({kBatch, kTrackletWindow, size}),
               noise({kBatch, 2, kTrackletWindow})},
              {two_people}};
    default:
      return {{noise({kBatch, kPoseInputs})}, {two_people}};
  }
}

TrialResult use_the_papers_networks(const Bench& bench) {
  constexpr int kSteps = 5;
  TrialResult result;
  for (const Weights& weights : bench.kit.shipped) {
    const std::unique_ptr<Network> network = make_network(weights, {bench.device});
    auto [arrays, targets] = exercise_for(weights);
    result.figures[name_of(weights.kind) + ", answers"] = network->infer(arrays).front().values;
    std::ranges::move(targets, std::back_inserter(arrays));
    const Arrays& exercise = arrays;
    const double first_loss = network->learn(exercise, 1e-4);
    double loss = 0;
    result.seconds += seconds_of([&] {
      for (int step = 0; step < kSteps; ++step) loss = network->learn(exercise, 1e-4);
    });
    result.figures[name_of(weights.kind) + ", loss after training"] = {
        static_cast<float>(loss / first_loss)};
  }
  return result;
}

}  // namespace

std::vector<Trial> trials() {
  return {{"Training the ground network", train_the_ground_network, true},
          {"Training the paper's projection", train_the_projection, true},
          {"Teaching a detector, for 100 steps", teach_a_detector, true},
          {"Detecting, for 1,000 pictures", detect},
          {"Embedding, for 1,000 people", embed},
          {"The papers' networks", use_the_papers_networks, true}};
}

double tolerance_of(const std::string& figure) {
  // Long training magnifies rounding, so only its outcome is alike.
  if (figure == "share of the loss left") return 0.05;
  if (figure == "mean error on the floor, m") return 0.005;
  // The rest are 32-bit arithmetic, which TF32 would miss.
  if (figure == "boxes times their scores, px") return 0.05;
  return figure == "embeddings" ? 1e-4 : 1e-3;
}

Figures detector_figures(const std::vector<ModelOutputs>& by_picture) {
  constexpr std::size_t kPersonRow = 4;  // After the four of the box.
  Figures figures;
  std::vector<float>& scores = figures["scores"];
  std::vector<float>& boxes = figures["boxes times their scores, px"];
  for (const ModelOutputs& outputs : by_picture) {
    const ModelOutput& rows = outputs.front();
    const std::size_t count = rows.shape.back();
    for (std::size_t i = 0; i < count; ++i) {
      scores.push_back(rows.values.at(kPersonRow * count + i));
      for (std::size_t row = 0; row < kPersonRow; ++row)
        boxes.push_back(scores.back() * rows.values[row * count + i]);
    }
  }
  return figures;
}

Figures embedder_figures(const std::vector<ModelOutputs>& by_picture) {
  Figures figures;
  for (const ModelOutputs& outputs : by_picture) {
    const std::vector<float>& values = outputs.front().values;
    const float length =
        std::sqrt(std::inner_product(values.begin(), values.end(), values.begin(), 0.0F));
    for (const float value : values) figures["embeddings"].push_back(value / length);
  }
  return figures;
}

}  // namespace floortrace::testing
