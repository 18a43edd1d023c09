// Runs every trial twice on a device, and holds what it finds against the program's own results.
#include <cmath>
#include <limits>
#include <thread>

#include <fmt/format.h>

#include "tests/gpu/trials.h"

namespace floortrace::testing {
namespace {

// Infinite where the two cannot be compared.
double largest_difference(const std::vector<float>& found, const std::vector<float>& expected) {
  constexpr double kInfinite = std::numeric_limits<double>::infinity();
  if (found.empty() || found.size() != expected.size()) return kInfinite;
  double largest = 0;
  for (std::size_t i = 0; i < found.size(); ++i) {
    const double difference = std::abs(found[i] - expected[i]);
    if (std::isnan(difference)) return kInfinite;
    largest = std::max(largest, difference);
  }
  return largest;
}

bool passes(const Trial& trial, const Bench& bench) {
  const TrialResult result = trial.run(bench);
  const TrialResult on_cpu = trial.run({bench.kit, bench.folder, Device::cpu, bench.threads});
  const TrialResult again = bench.device == Device::cpu ? on_cpu : trial.run(bench);
  const bool repeats = again.figures == result.figures;
  fmt::print("{}: {:.2f} s on {}, {:.2f} s on cpu\n", trial.name, again.seconds,
             name_of(bench.device), on_cpu.seconds);
  fmt::print("  {:6} a second run gives the same\n", repeats ? "ok" : "FAILED");
  bool are_all_near = !result.figures.empty();
  for (const auto& [name, values] : result.figures) {
    const double difference = largest_difference(values, bench.kit.expected.at(name));
    const bool is_near = difference <= tolerance_of(name);
    fmt::print("  {:6} {}{}: off by {:.2g}, of {:g} allowed\n", is_near ? "ok" : "FAILED", name,
               values.size() == 1 ? fmt::format(" ({:.3g})", values[0]) : "", difference,
               tolerance_of(name));
    are_all_near = are_all_near && is_near;
  }
  return repeats && are_all_near;
}

int check(const std::filesystem::path& folder, Device wanted) {
  constexpr unsigned kMostThreads = 4;
  const Kit kit = read_kit(folder);
  const Bench bench{kit, folder, resolve_device(wanted),
                    static_cast<int>(std::min(kMostThreads, std::thread::hardware_concurrency()))};
  int failures = 0;
  for (const Trial& trial : trials()) {
    try {
      failures += passes(trial, bench) ? 0 : 1;
    } catch (const std::exception& error) {
      fmt::print("{}: FAILED: {}\n", trial.name, error.what());
      ++failures;
    }
  }
  fmt::print("{} of {} trials failed on {}, with {} threads\n", failures, trials().size(),
             name_of(bench.device), bench.threads);
  return failures == 0 ? 0 : 1;
}

}  // namespace
}  // namespace floortrace::testing

int main(int count, char** arguments) try {
  using floortrace::Device;
  for (const Device device : {Device::automatic, Device::cpu, Device::cuda}) {
    if (count == 3 && arguments[2] == name_of(device))
      return floortrace::testing::check(arguments[1], device);
  }
  std::fputs("Usage: floortrace_gpu_check FOLDER auto|cpu|cuda\n", stderr);
  return 2;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
