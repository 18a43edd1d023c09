#pragma once

#include <condition_variable>
#include <deque>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

#include "core/video/frame.h"

namespace floortrace {

// Decodes the given frames in order on a thread of its own, a few ahead of their use.
class ReadAhead {
 public:
  ReadAhead(std::vector<int> frames, std::function<Frame(int frame)> decode);

  // The next of those frames. Throws whatever decoding it threw.
  Frame take();

 private:
  void decode_all(const std::stop_token& stop);
  bool has_room() const;

  std::vector<int> frames_;
  std::function<Frame(int frame)> decode_;
  std::mutex mutex_;
  std::condition_variable_any changed_;
  std::deque<Frame> ready_;
  std::exception_ptr failure_;
  std::jthread thread_;  // Last, so that it ends before the rest is destroyed.
};

}  // namespace floortrace
