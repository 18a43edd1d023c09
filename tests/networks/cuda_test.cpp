#include <numeric>
#include <random>

#include "core/detection/environment.h"
#include "core/papers/networks.h"
#include "core/projection/projection.h"
#include "tests/support/suites.h"
#include "tests/support/synthetic.h"

namespace floortrace::testing {
namespace {

Arrays random_inputs_for(const Weights& weights) {
  const std::int64_t size = weights.embedding_size;
  const std::vector<std::vector<std::vector<std::int64_t>>> shapes_by_kind{
      {{3, size}},
      {{3, kLongestSequence, size}},
      {{3, 9, size}},
      {{3, 9, kMotionInputs}, {2, 3, kMotionState}},
      {{3, 4, kTrackletWindow}, {3, kTrackletWindow, size}, {3, 2, kTrackletWindow}},
      {{3, kPoseInputs}}};
  std::mt19937 random(1);
  std::uniform_real_distribution<float> share(0, 0.1F);
  Arrays inputs;
  for (const std::vector<std::int64_t>& shape :
       shapes_by_kind.at(static_cast<std::size_t>(weights.kind))) {
    std::vector<float> values(
        std::reduce(shape.begin(), shape.end(), std::int64_t{1}, std::multiplies()));
    std::ranges::generate(values, [&] { return share(random); });
    inputs.push_back({shape, values});
  }
  return inputs;
}

class CudaTest : public QObject {
  Q_OBJECT

  QString obstacle_ = failure_of([] { resolve_device(Device::cuda); });

 private Q_SLOTS:
  void without_a_gpu_the_cpu_stands_in_and_cuda_says_why_not() {
    if (obstacle_.isEmpty()) QSKIP("There is a GPU");
    QVERIFY(resolve_device(Device::automatic) == Device::cpu);
    QVERIFY2(obstacle_.contains("no NVIDIA GPU") || obstacle_.contains("made without it"),
             qPrintable(obstacle_));
  }

  void the_shipped_networks_answer_alike_on_both() {
    for (int kind = 0; kind < kNetworkKinds; ++kind) {
      const Weights weights =
          shipped_weights(default_models_folder(), static_cast<NetworkKind>(kind));
      const Arrays inputs = random_inputs_for(weights);
      const std::vector<float> on_cpu = make_network(weights)->infer(inputs).at(0).values;
      QVERIFY(!on_cpu.empty() && std::isfinite(std::reduce(on_cpu.begin(), on_cpu.end())));
      if (!obstacle_.isEmpty()) continue;
      const std::vector<float> on_gpu =
          make_network(weights, {Device::cuda})->infer(inputs).at(0).values;
      QCOMPARE(on_gpu.size(), on_cpu.size());
      for (std::size_t i = 0; i < on_cpu.size(); ++i)
        COMPARE_NEAR(on_gpu[i], on_cpu[i], 0.01 * (1 + std::abs(on_cpu[i])));
    }
    if (!obstacle_.isEmpty()) QSKIP(qPrintable(obstacle_));
  }

  void a_projection_trained_on_either_puts_people_in_one_place() {
    if (!obstacle_.isEmpty()) QSKIP(qPrintable(obstacle_));
    const Pinhole camera;
    Projection on_cpu(camera.pairs(12), camera.size, {});
    Projection on_gpu = on_cpu;
    on_cpu.use(on_cpu.train(Device::cpu));
    on_gpu.use(on_gpu.train(Device::cuda));
    for (const FloorPoint point : {FloorPoint{0, 8}, FloorPoint{-3, 12}, FloorPoint{4, 15}}) {
      const Pixel pixel = camera.see(point).value();
      COMPARE_NEAR(
          distance(on_gpu.floor_from_image(pixel).value(), on_cpu.floor_from_image(pixel).value()),
          0, 0.1);
    }
  }
};

FLOORTRACE_SUITE("networks/cuda", CudaTest);

}  // namespace
}  // namespace floortrace::testing

#include "cuda_test.moc"
