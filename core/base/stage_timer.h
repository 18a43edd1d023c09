#pragma once

#include <chrono>
#include <map>

#include "core/base/monitor.h"

namespace floortrace {

using StageSeconds = std::map<Stage, double>;

// Adds its own lifetime to a stage's seconds.
class StageTimer {
 public:
  StageTimer(StageSeconds& seconds, Stage stage) : seconds_(seconds[stage]) {}
  ~StageTimer() { seconds_ += std::chrono::duration<double>(Clock::now() - start_).count(); }
  StageTimer(const StageTimer&) = delete;
  StageTimer& operator=(const StageTimer&) = delete;

 private:
  using Clock = std::chrono::steady_clock;
  double& seconds_;
  Clock::time_point start_ = Clock::now();
};

}  // namespace floortrace
