#include "core/video/frame_reader.h"

#include <algorithm>
#include <optional>

#include <opencv2/imgproc.hpp>

#include "core/base/error.h"
#include "core/video/decoder.h"
#include "core/video/fingerprint.h"
#include "core/video/image_folder.h"

namespace floortrace {
namespace {

constexpr int kLostFrameGrey = 96;

class ImageReader : public FrameReader {
 public:
  ImageReader(const FootagePart& part, PictureSize size)
      : images_(list_images(part.path)), first_size_(part.size), size_(size) {}

  Frame decode(int frame) override {
    cv::Mat picture = read_image(images_.at(frame));
    if (PictureSize{picture.cols, picture.rows} != first_size_) {
      throw FileError(images_[frame],
                      worded("is {} x {}, but the folder's first picture is {} x {}", picture.cols,
                             picture.rows, first_size_.width, first_size_.height));
    }
    if (size_ != first_size_) {
      cv::resize(picture, picture, {size_.width, size_.height}, 0, 0, cv::INTER_AREA);
    }
    return Frame(picture);
  }

 private:
  std::vector<std::filesystem::path> images_;
  PictureSize first_size_;
  PictureSize size_;
};

class VideoReader : public FrameReader {
 public:
  // `part` must outlive it.
  VideoReader(const FootagePart& part, PictureSize size) : part_(part), size_(size) { restart(); }

  Frame decode(int frame) override {
    if (is_wanted_ && !is_wanted_(frame)) expect({});
    // A seek costs about as much as decoding this many frames.
    constexpr int kWorthSeeking = 16;
    const int key = keyframe_before(frame);
    if (must_seek_ || (frame < position_ && frame <= previous_position_) ||
        (key >= 0 && part_.keyframes[key].frame > position_ + kWorthSeeking)) {
      seek(key, frame);
    }
    while (position_ < frame) advance();
    if (position_ == frame) return decoder_->frame(size_);
    // It may have been cut short since it was opened.
    require_unchanged(part_);
    // An earlier picture in its place would show people where they no longer are.
    has_lost_frame_ = true;
    return Frame(cv::Mat(size_.height, size_.width, CV_8UC3, cv::Scalar::all(kLostFrameGrey)));
  }

  Frame decode_alone(int frame) override {
    const int key = keyframe_before(frame);
    if (part_.stamps.empty() || key < 0 || part_.keyframes[key].frame != frame)
      return decode(frame);
    must_seek_ = true;
    if (!decoder_->seek(part_.keyframes[key].seek_target)) return decode(frame);
    decoder_->end_with(part_.stamps[frame]);
    return land() == frame ? decoder_->frame(size_) : decode(frame);
  }

  bool take_damage() override {
    const bool has_patched = decoder_->take_damage();
    return std::exchange(has_lost_frame_, false) || has_patched;
  }

  void expect(const std::function<bool(int frame)>& is_wanted) override {
    // Without stamps frames are told by counting, so none may be left out.
    if (part_.stamps.empty()) return;
    must_seek_ = must_seek_ || is_wanted_;
    is_wanted_ = is_wanted;
  }

 private:
  // The place in the index of the last keyframe that is not after `frame`; -1 for none.
  int keyframe_before(int frame) const {
    const auto& keys = part_.keyframes;
    return static_cast<int>(std::ranges::upper_bound(keys, frame, {}, &Keyframe::frame) -
                            keys.begin()) -
           1;
  }

  std::optional<int> identify(const AVFrame& frame) const {
    const auto& stamps = part_.stamps;
    if (!stamps.empty()) {
      const auto found = std::ranges::lower_bound(stamps, frame.pts);
      if (found == stamps.end() || *found != frame.pts) return std::nullopt;
      return static_cast<int>(found - stamps.begin());
    }
    const auto found =
        std::ranges::find(part_.keyframes, decoder_->checksum(), &Keyframe::checksum);
    return found == part_.keyframes.end() ? std::nullopt : std::optional(found->frame);
  }

  const AVFrame* next_frame() {
    return decoder_->next_frame([this](std::int64_t stamp) {
      const auto& stamps = part_.stamps;
      const auto found = std::ranges::lower_bound(stamps, stamp);
      return is_wanted_ && found != stamps.end() && *found == stamp &&
             !is_wanted_(static_cast<int>(found - stamps.begin()));
    });
  }

  void advance() {
    const AVFrame* frame = next_frame();
    previous_position_ = position_;
    if (frame == nullptr) {
      position_ = part_.frame_count;
    } else {
      position_ = part_.stamps.empty() ? position_ + 1 : identify(*frame).value_or(position_);
    }
  }

  // Which frame the first keyframe after a seek is. Those before it lack what they refer to.
  std::optional<int> land() {
    const AVFrame* frame = decoder_->next_frame();
    while (frame != nullptr && !ffmpeg::is_keyframe(*frame)) frame = decoder_->next_frame();
    return frame == nullptr ? std::nullopt : identify(*frame);
  }

  // Containers land where they like, so each landing is checked, and the next try goes further
  // back.
  void seek(int key, int frame) {
    must_seek_ = false;
    for (int stride = 1; key >= 0 && stride <= 8; key -= stride, stride *= 2) {
      if (!decoder_->seek(part_.keyframes[key].seek_target, part_.seeks_by_byte)) break;
      if (const std::optional<int> landed = land(); landed && *landed <= frame) {
        position_ = previous_position_ = *landed;
        return;
      }
    }
    restart();
  }

  void restart() {
    // Where frames are told by counting, the file must be opened just as it was for its index.
    decoder_ = std::make_unique<Decoder>(
        part_.path, part_.stamps.empty() ? Decoder::Need::everything : Decoder::Need::frames);
    position_ = previous_position_ = -1;
  }

  const FootagePart& part_;
  PictureSize size_;
  std::unique_ptr<Decoder> decoder_;
  int position_ = -1;           // The frame that the decoder holds.
  int previous_position_ = -1;  // Frames between the two have been lost, or were not wanted.
  bool must_seek_ = false;
  bool has_lost_frame_ = false;
  std::function<bool(int frame)> is_wanted_;
};

// Keeps one part open at a time.
class PartsReader : public FrameReader {
 public:
  PartsReader(std::shared_ptr<const Footage> footage, PictureSize size)
      : footage_(std::move(footage)), size_(size) {
    if (footage_->quarter_turns % 2 == 1) std::swap(size_.width, size_.height);
    const PictureSize filmed = footage_->parts.front().size;
    const PictureSize whole{size_.width * filmed.width / footage_->size.width,
                            size_.height * filmed.height / footage_->size.height};
    const Box area = footage_->pane.area_in(whole);
    pane_ = {std::min(static_cast<int>(area.left), whole.width - size_.width),
             std::min(static_cast<int>(area.top), whole.height - size_.height), size_.width,
             size_.height};
    size_ = whole;
  }

  Frame decode(int frame) override {
    const int frame_in_part = open_part_with(frame);
    return own_view_in(reader_->decode(frame_in_part));
  }

  Frame decode_alone(int frame) override {
    const int frame_in_part = open_part_with(frame);
    return own_view_in(reader_->decode_alone(frame_in_part));
  }

  bool take_damage() override { return reader_ && reader_->take_damage(); }

  void expect(const std::function<bool(int frame)>& is_wanted) override {
    is_wanted_ = is_wanted;
    reader_.reset();
  }

 private:
  Frame own_view_in(Frame decoded) const {
    if (!footage_->pane.is_whole()) decoded = decoded.cropped(pane_, size_);
    if (footage_->quarter_turns == 0) return decoded;
    return Frame(turned_by(footage_->quarter_turns, decoded.picture()));
  }

  // Returns the frame's number in that part.
  int open_part_with(int frame) {
    const std::size_t place = footage_->part_at(frame);
    if (frame < 0 || frame >= footage_->frame_count)
      throw FileError(footage_->parts[place].path, worded("has no frame {}", frame + 1));
    if (!reader_ || place != place_) open_part(place);
    return frame - footage_->first_frames[place];
  }

  void open_part(std::size_t place) {
    reader_.reset();
    const FootagePart& part = footage_->parts[place];
    require_unchanged(part);
    if (std::filesystem::is_directory(part.path)) {
      reader_ = std::make_unique<ImageReader>(part, size_);
    } else {
      reader_ = std::make_unique<VideoReader>(part, size_);
    }
    place_ = place;
    if (is_wanted_)
      reader_->expect([this, first = footage_->first_frames[place]](int frame) {
        return is_wanted_(first + frame);
      });
  }

  std::shared_ptr<const Footage> footage_;
  PictureSize size_;  // Before cropping and turning.
  cv::Rect pane_;
  std::function<bool(int frame)> is_wanted_;
  std::unique_ptr<FrameReader> reader_;
  std::size_t place_ = 0;  // Of its part.
};

}  // namespace

std::unique_ptr<FrameReader> FrameReader::open(std::shared_ptr<const Footage> footage,
                                               PictureSize size) {
  return std::make_unique<PartsReader>(std::move(footage), size);
}

}  // namespace floortrace
