#pragma once

#include <chrono>
#include <filesystem>
#include <memory>
#include <mutex>

namespace floortrace {

// For how long at least one model has been running.
class InferenceClock {
 public:
  void start() {
    const std::lock_guard lock(mutex_);
    if (running_++ == 0) since_ = Clock::now();
  }
  void stop() {
    const std::lock_guard lock(mutex_);
    if (--running_ == 0) total_ += Clock::now() - since_;
  }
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
  bool may_use_gpu = false;
  // Where compiled models are kept; empty for nowhere.
  std::filesystem::path cache_folder;
  std::shared_ptr<InferenceClock> clock = std::make_shared<InferenceClock>();
};

}  // namespace floortrace
