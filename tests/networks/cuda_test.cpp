#include "core/networks/device.h"
#include "tests/support/suites.h"

namespace floortrace::testing {
namespace {

// tests/gpu compares what a GPU computes with what the processor does.
class CudaTest : public QObject {
  Q_OBJECT

 private Q_SLOTS:
  void without_a_gpu_the_cpu_stands_in_and_cuda_says_why_not() {
    const QString obstacle = failure_of([] { resolve_device(Device::cuda); });
    if (obstacle.isEmpty()) QSKIP("There is a GPU");
    QVERIFY(resolve_device(Device::automatic) == Device::cpu);
    QVERIFY2(obstacle.contains("no NVIDIA GPU") || obstacle.contains("made without it"),
             qPrintable(obstacle));
  }
};

FLOORTRACE_SUITE("networks/cuda", CudaTest);

}  // namespace
}  // namespace floortrace::testing

#include "cuda_test.moc"
