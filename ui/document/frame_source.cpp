#include "ui/document/frame_source.h"

#include <algorithm>

#include "core/base/system.h"
#include "core/video/frame_reader.h"
#include "ui/convert.h"
#include "ui/painting/image.h"

namespace floortrace::ui {
namespace {

constexpr std::size_t kCacheBytes = 160'000'000;

}  // namespace

FrameSource::FrameSource(const Camera& camera, bool plays)
    : footage_(camera.footage),
      size_(camera.size),
      capacity_(
          std::clamp<std::size_t>(kCacheBytes / 4 / size_.width / size_.height, 6, plays ? 60 : 6)),
      thread_([this] { work(); }) {}

FrameSource::~FrameSource() {
  {
    const std::lock_guard lock(mutex_);
    closing_ = true;
  }
  wake_.notify_one();
  thread_.join();
}

QImage FrameSource::request(int frame) {
  const std::lock_guard lock(mutex_);
  if (wanted_ != frame) going_back_ = wanted_ && frame < *wanted_ && frame >= *wanted_ - 2;
  wanted_ = frame;
  wake_.notify_one();
  const auto found = frames_.find(frame);
  return found == frames_.end() ? QImage() : found->second;
}

QString FrameSource::problem() const {
  const std::lock_guard lock(mutex_);
  return problem_;
}

std::optional<int> FrameSource::next_to_read() const {
  if (!wanted_) return std::nullopt;
  const int run = static_cast<int>(capacity_ / 3);
  // Decoders only go forwards, so stepping back fetches a run of earlier frames on the way.
  if (going_back_ && frames_.contains(*wanted_)) return std::nullopt;
  const int first = going_back_ ? std::max(0, *wanted_ - run) : *wanted_;
  for (int frame = first; frame <= std::min(first + run, footage_->frame_count - 1); ++frame) {
    if (!frames_.contains(frame)) return frame;
  }
  return std::nullopt;
}

void FrameSource::keep(int frame, const QImage& image) {
  frames_[frame] = image;
  if (frames_.size() <= capacity_) return;
  const int now = wanted_.value_or(frame);
  const bool first_is_further = now - frames_.begin()->first > frames_.rbegin()->first - now;
  frames_.erase(first_is_further ? frames_.begin() : std::prev(frames_.end()));
}

void FrameSource::work() {
  lower_thread_priority(5);
  std::unique_ptr<FrameReader> reader;
  std::unique_lock lock(mutex_);
  while (!closing_) {
    const std::optional<int> frame = next_to_read();
    if (!frame) {
      wake_.wait(lock);
      continue;
    }
    const bool was_wanted = frame == wanted_;
    lock.unlock();
    QImage image;
    QString problem;
    try {
      if (!reader) reader = FrameReader::open(footage_, size_);
      image = image_of(reader->read(*frame));
    } catch (const std::exception& error) {
      problem = text_of(error.what());
    }
    lock.lock();
    keep(*frame, image);
    if (!problem.isEmpty()) problem_ = problem;
    if (was_wanted || frame == wanted_) Q_EMIT arrived(*frame, image);
  }
}

}  // namespace floortrace::ui
