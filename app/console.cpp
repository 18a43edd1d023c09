#include "app/console.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <utility>

#include <fmt/core.h>

#include "core/base/system.h"

namespace floortrace::app {
namespace {

std::atomic<bool> interrupted = false;
std::atomic<void (*)(int)> earlier_handler = SIG_DFL;

void interrupt(int signal) {
  interrupted = true;
  std::signal(signal, earlier_handler);
}

constexpr std::array kActivities{"Reading",
                                 "Learning the projection",
                                 "Detecting",
                                 "Describing people",
                                 "Making tracklets",
                                 "Cleaving",
                                 "Re-connecting",
                                 "Deciding who is who",
                                 "Filling and smoothing",
                                 "Training",
                                 "Making the video",
                                 "Aligning",
                                 "Downloading",
                                 "Converting",
                                 "Measuring",
                                 "Cutting out people"};

}  // namespace

Console::Console() : is_terminal_(is_terminal(stderr)) {
  monitor_.on_progress = [this](const Progress& progress) { show(progress); };
  monitor_.on_notice = [this](const std::string& message) {
    clear_bar();
    fmt::print(stderr, "Note: {}\n", message);
  };
  // `track` hears of an input's flaws when it is read, and again when it is run.
  monitor_.on_warning = [this](const Warning& warning) {
    const auto [text, is_new] = warned_.insert(warning.text());
    if (!is_new) return;
    clear_bar();
    fmt::print(stderr, "Warning: {}\n", *text);
  };
  monitor_.should_stop = [] { return interrupted.load(); };
  earlier_handler = std::signal(SIGINT, interrupt);
}

Console::~Console() {
  std::signal(SIGINT, earlier_handler);
  clear_bar();
}

void Console::print(const std::string& line) {
  clear_bar();
  fmt::print("{}\n", line);
  std::fflush(stdout);
}

void Console::clear_bar() {
  if (std::exchange(has_bar_, false)) std::fputs("\r\033[K", stderr);
}

void Console::show(const Progress& progress) {
  using namespace std::chrono_literals;
  constexpr int kBarWidth = 20;
  const Clock::time_point now = Clock::now();
  if (std::exchange(stage_, progress.stage) != progress.stage) {
    stage_start_ = now;
  } else if (now - shown_at_ < (is_terminal_ ? 100ms : 10s)) {
    return;
  }
  shown_at_ = now;

  const double done = std::clamp(progress.fraction, 0.0, 1.0);
  std::string text = kActivities.at(static_cast<std::size_t>(progress.stage));
  const double spent_s = std::chrono::duration<double>(now - stage_start_).count();
  if (spent_s > 0) text += fmt::format(" {:.0f}%", 100 * done);
  if (spent_s > 2 && done > 0.02)
    text += fmt::format(", {:.0f} s left", spent_s * (1 - done) / done);
  if (spent_s > 0 && !progress.subject.empty()) text += fmt::format(" ({:.26})", progress.subject);
  if (is_terminal_) {
    fmt::print(stderr, "\r\033[K[{:<{}}] {:.56}",
               std::string(static_cast<std::size_t>(done * kBarWidth), '#'), kBarWidth, text);
    has_bar_ = true;
  } else {
    fmt::print(stderr, "{}\n", text);
  }
}

}  // namespace floortrace::app
