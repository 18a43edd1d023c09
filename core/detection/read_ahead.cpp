#include "core/detection/read_ahead.h"

namespace floortrace {

ReadAhead::ReadAhead(std::vector<int> frames, std::function<Frame(int frame)> decode)
    : frames_(std::move(frames)),
      decode_(std::move(decode)),
      thread_([this](const std::stop_token& stop) { decode_all(stop); }) {}

Frame ReadAhead::take() {
  std::unique_lock lock(mutex_);
  changed_.wait(lock, [this] { return !ready_.empty() || failure_; });
  if (ready_.empty()) std::rethrow_exception(failure_);
  Frame frame = std::move(ready_.front());
  ready_.pop_front();
  changed_.notify_all();
  return frame;
}

bool ReadAhead::has_room() const {
  constexpr std::size_t kMostFrames = 9;
  constexpr std::size_t kMostPixels = 20'000'000;
  return ready_.empty() || (ready_.size() < kMostFrames &&
                            ready_.size() * ready_.front().pixel_count() < kMostPixels);
}

void ReadAhead::decode_all(const std::stop_token& stop) {
  try {
    for (const int number : frames_) {
      Frame frame = decode_(number);
      std::unique_lock lock(mutex_);
      ready_.push_back(std::move(frame));
      changed_.notify_all();
      changed_.wait(lock, stop, [this] { return has_room(); });
      if (stop.stop_requested()) return;
    }
  } catch (...) {
    const std::lock_guard lock(mutex_);
    failure_ = std::current_exception();
    changed_.notify_all();
  }
}

}  // namespace floortrace
