#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/base/error.h"
#include "core/base/warning.h"

namespace floortrace {

// Those of a run in their order, then other long work.
enum class Stage {
  read,
  project,
  detect,
  describe,
  tracklets,
  cleave,
  reconnect,
  link,
  fill,
  train,
  film,
  align,
  download,
  convert,
  measure,
  crop,
  suggest,
  estimate
};

struct Progress {
  Stage stage = Stage::read;
  std::string subject;    // The camera in hand, if any.
  double fraction = 0;    // Of the whole stage, 0 to 1.
  double expected_s = 0;  // Of all the work from here on, if a trial has just shown that.
};

// A picture with the people who were just found in it; core/detection defines it.
struct Preview;

// How long work reports and is stopped. Any member may be empty. `should_stop` may be called
// from any thread, the others only from the thread that started the work.
struct Monitor {
  std::function<void(const Progress&)> on_progress;
  std::function<void(const std::string&)> on_notice;
  std::function<bool()> should_stop;
  std::function<void(const Warning&)> on_warning;
  std::function<void(const Preview&)> on_preview;

  void throw_if_stopped() const {
    if (should_stop && should_stop()) throw Cancelled();
  }

  void report(const Progress& progress) const {
    throw_if_stopped();
    if (on_progress) on_progress(progress);
  }

  // Something that the user should know, though nothing is wrong.
  void notice(const std::string& message) const {
    if (on_notice) on_notice(message);
  }

  // Whoever does not listen for warnings hears them as notices.
  void warn(const Warning& warning) const {
    on_warning ? on_warning(warning) : notice(warning.text());
  }
  template <typename... Values>
  void warn(WarningCode code, const Values&... values) const {
    warn(Warning(code, values...));
  }

  // The same monitor, which also adds each warning to `warnings`. They must outlive it.
  Monitor keeping_warnings_in(std::vector<Warning>& warnings) const {
    Monitor keeping = *this;
    keeping.on_warning = [outer = *this, &warnings](const Warning& warning) {
      warnings.push_back(warning);
      outer.warn(warning);
    };
    return keeping;
  }
};

}  // namespace floortrace
