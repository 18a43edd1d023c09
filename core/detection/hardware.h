#pragma once

#include <chrono>
#include <filesystem>
#include <memory>
#include <mutex>
#include <optional>

#include "core/networks/device.h"

namespace floortrace {

// Measures the time during which at least one model is running.
class InferenceClock {
 public:
  // A scope guard for one running model.
  class Running {
   public:
    explicit Running(InferenceClock& clock) : clock_(clock) {
      const std::lock_guard lock(clock_.mutex_);
      if (clock_.running_++ == 0) clock_.since_ = Clock::now();
    }
    ~Running() {
      const std::lock_guard lock(clock_.mutex_);
      if (--clock_.running_ == 0) clock_.total_ += Clock::now() - clock_.since_;
    }
    Running(const Running&) = delete;
    Running& operator=(const Running&) = delete;

   private:
    InferenceClock& clock_;
  };

  double seconds() const {
    const std::lock_guard lock(mutex_);
    return total_.count();
  }

 private:
  using Clock = std::chrono::steady_clock;

  mutable std::mutex mutex_;
  int running_ = 0;
  Clock::time_point since_;
  std::chrono::duration<double> total_{};
};

// What the models may use of this machine.
struct Hardware {
  int threads = 1;
  bool may_use_intel_gpu = false;
  // Where compiled models are kept; empty for nowhere.
  std::filesystem::path cache_folder;
  // Where LibTorch runs the models that come as TorchScript too. Without it OpenVINO runs all.
  std::optional<Device> torch_device;
  std::shared_ptr<InferenceClock> clock = std::make_shared<InferenceClock>();

  // How many pictures a model is given at once. A GPU needs many to be kept busy.
  std::size_t batch_size() const { return torch_device ? 16 : 1; }
};

}  // namespace floortrace
