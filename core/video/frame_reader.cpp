#include "core/video/frame_reader.h"

#include <algorithm>
#include <optional>

#include <opencv2/imgproc.hpp>

#include "core/base/error.h"
#include "core/video/decoder.h"
#include "core/video/image_folder.h"
#include "core/video/index.h"

namespace floortrace {
namespace {

class ImageReader : public FrameReader {
 public:
  ImageReader(const Footage& footage, PictureSize size)
      : images_(list_images(footage.path)), first_size_(footage.size), size_(size) {}

  cv::Mat read(int frame) override {
    cv::Mat picture = read_image(images_.at(frame));
    if (PictureSize{picture.cols, picture.rows} != first_size_) {
      throw FileError(images_[frame],
                      worded("is {} x {}, but the folder's first picture is {} x {}", picture.cols,
                             picture.rows, first_size_.width, first_size_.height));
    }
    if (size_ != first_size_) {
      cv::resize(picture, picture, {size_.width, size_.height}, 0, 0, cv::INTER_AREA);
    }
    return picture;
  }

 private:
  std::vector<std::filesystem::path> images_;
  PictureSize first_size_;
  PictureSize size_;
};

class VideoReader : public FrameReader {
 public:
  VideoReader(std::shared_ptr<const Footage> footage, PictureSize size)
      : footage_(std::move(footage)), size_(size) {
    restart();
  }

  cv::Mat read(int frame) override {
    if (frame < 0 || frame >= footage_->frame_count) {
      throw FileError(footage_->path, worded("has no frame {}", frame + 1));
    }
    if (is_wanted_ && !is_wanted_(frame)) expect({});
    // A seek costs about as much as decoding this many frames.
    constexpr int kWorthSeeking = 16;
    const int key = keyframe_before(frame);
    if (lost_ || frame < position_ ||
        (key >= 0 && footage_->keyframes[key].frame > position_ + kWorthSeeking)) {
      seek(key, frame);
    }
    while (position_ < frame && advance()) {
    }
    if (position_ != frame) {
      lost_ = true;
      throw FileError(footage_->path, worded("is damaged: frame {} of {} cannot be decoded",
                                             frame + 1, footage_->frame_count));
    }
    return decoder_->picture(size_);
  }

  bool take_damage() override { return decoder_->take_damage(); }

  void expect(const std::function<bool(int frame)>& is_wanted) override {
    // Without stamps frames are told by counting, so none may be left out.
    if (footage_->stamps.empty()) return;
    lost_ = lost_ || is_wanted_;
    is_wanted_ = is_wanted;
  }

 private:
  // The place in the index of the last keyframe that is not after `frame`; -1 for none.
  int keyframe_before(int frame) const {
    const auto& keys = footage_->keyframes;
    return static_cast<int>(std::ranges::upper_bound(keys, frame, {}, &Keyframe::frame) -
                            keys.begin()) -
           1;
  }

  std::optional<int> identify(const AVFrame& frame) const {
    const auto& stamps = footage_->stamps;
    if (!stamps.empty()) {
      const auto found = std::ranges::lower_bound(stamps, frame.pts);
      if (found == stamps.end() || *found != frame.pts) return std::nullopt;
      return static_cast<int>(found - stamps.begin());
    }
    const auto found =
        std::ranges::find(footage_->keyframes, decoder_->checksum(), &Keyframe::checksum);
    return found == footage_->keyframes.end() ? std::nullopt : std::optional(found->frame);
  }

  const AVFrame* next_frame() {
    return decoder_->next_frame([this](std::int64_t stamp) {
      const auto& stamps = footage_->stamps;
      const auto found = std::ranges::lower_bound(stamps, stamp);
      return is_wanted_ && found != stamps.end() && *found == stamp &&
             !is_wanted_(static_cast<int>(found - stamps.begin()));
    });
  }

  bool advance() {
    const AVFrame* frame = next_frame();
    if (frame == nullptr) return false;
    position_ = footage_->stamps.empty() ? position_ + 1 : identify(*frame).value_or(position_);
    return true;
  }

  // Which frame the first keyframe after a seek is. Those before it lack what they refer to.
  std::optional<int> land() {
    const AVFrame* frame = decoder_->next_frame();
    while (frame != nullptr && frame->key_frame == 0) frame = decoder_->next_frame();
    return frame == nullptr ? std::nullopt : identify(*frame);
  }

  // Containers land where they like, so each landing is checked, and the next try goes further
  // back.
  void seek(int key, int frame) {
    lost_ = false;
    for (int stride = 1; key >= 0 && stride <= 8; key -= stride, stride *= 2) {
      if (!decoder_->seek(footage_->keyframes[key].seek_stamp)) break;
      if (const std::optional<int> landed = land(); landed && *landed <= frame) {
        position_ = *landed;
        return;
      }
    }
    restart();
  }

  void restart() {
    decoder_ = std::make_unique<Decoder>(footage_->path);
    position_ = -1;
  }

  std::shared_ptr<const Footage> footage_;
  PictureSize size_;
  std::unique_ptr<Decoder> decoder_;
  int position_ = -1;  // The frame that the decoder holds.
  bool lost_ = false;
  std::function<bool(int frame)> is_wanted_;
};

}  // namespace

std::unique_ptr<FrameReader> FrameReader::open(std::shared_ptr<const Footage> footage,
                                               PictureSize size) {
  require_unchanged(*footage);
  if (std::filesystem::is_directory(footage->path))
    return std::make_unique<ImageReader>(*footage, size);
  return std::make_unique<VideoReader>(std::move(footage), size);
}

}  // namespace floortrace
