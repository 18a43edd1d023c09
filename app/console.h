#pragma once

#include <chrono>
#include <optional>
#include <set>
#include <string>

#include "core/base/monitor.h"

namespace floortrace::app {

// Progress, notices and warnings on standard error: a bar on a terminal, a few plain lines
// elsewhere. While it lives, Ctrl+C asks the work to stop, and a second one ends the program.
class Console {
 public:
  Console();
  ~Console();
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;

  const Monitor& monitor() const { return monitor_; }
  // A line of results, on standard output.
  void print(const std::string& line);

 private:
  using Clock = std::chrono::steady_clock;

  void show(const Progress& progress);
  void clear_bar();

  Monitor monitor_;
  std::set<std::string> warned_;
  bool is_terminal_;
  bool has_bar_ = false;
  std::optional<Stage> stage_;
  Clock::time_point stage_start_;
  Clock::time_point shown_at_;
};

}  // namespace floortrace::app
