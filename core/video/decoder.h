#pragma once

#include <atomic>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <optional>
#include <utility>

#include "core/scene/geometry.h"
#include "core/video/bridged_mp4.h"
#include "core/video/converter.h"
#include "core/video/ffmpeg.h"
#include "core/video/frame.h"
#include "core/video/temporal_layers.h"

namespace floortrace {

// The one path from a video file to pictures. Private to core/video; throws FileError.
class Decoder {
 public:
  // With `frames`, the stream's rate and sizes may be unknown, and opening may be much quicker.
  // With `rough_frames`, the pictures may also be blocky, but their stamps and sizes are right.
  enum class Need { everything, frames, rough_frames };

  explicit Decoder(std::filesystem::path file, Need need = Need::everything);

  const AVFormatContext& container() const { return *container_; }
  const AVStream& stream() const { return *stream_; }
  bool is_container(std::string_view name) const;
  // Whether it is a coded stream with no container about it, whose stamps FFmpeg makes up.
  bool is_bare() const;
  // What the headers claim; 0 if they claim nothing. A bare stream tells it with its first frame.
  double nominal_rate_hz() const;
  // Upright, with square pixels.
  PictureSize display_size() const;
  // Whether the file says what shape its pixels have, or that it is to be shown on its side.
  bool states_shape() const;
  // Upright.
  PictureSize stored_size() const;

  // The next packet of any stream, not decoded; null at the end.
  const AVPacket* next_packet();
  // The next frame in presentation order; null at the end. Frames with a stamp that `is_spare`
  // are left out if no other refers to them.
  using StampTest = std::function<bool(std::int64_t stamp)>;
  const AVFrame* next_frame(const StampTest& is_spare = {});
  // Goes to a keyframe at or about `target`; which one, only the frames can tell.
  bool seek(std::int64_t target, bool is_byte_position = false);
  // Until the next seek, the stream ends with the packet that has this stamp. Otherwise the codec
  // gives up a frame only after it has decoded several more.
  void end_with(std::int64_t stamp) { last_stamp_ = stamp; }
  // Whether the container has had data that made no sense, and was skipped.
  bool has_skipped_data() const { return has_skipped_ || bridged_; }
  // Whether a packet has been incomplete. Joined transport streams have one at each join.
  bool has_met_torn_packet() const { return has_met_torn_packet_; }

  // Whether a frame has suffered from data that did not decode, since this was last asked.
  bool take_damage() { return std::exchange(met_damage_, false); }

  // Of the latest frame.
  std::uint32_t checksum() const;
  Frame frame(PictureSize size);

 private:
  void open_container(Need need);
  void open_codec(Need need);
  void feed(const StampTest& is_spare);

  std::filesystem::path file_;
  std::atomic<bool> has_patched_ = false;  // Set by the codec's threads, which it must outlive.
  std::atomic<bool> has_skipped_ = false;
  std::unique_ptr<BridgedMp4> bridged_;
  ffmpeg::Owner<AVFormatContext> container_;
  AVStream* stream_ = nullptr;
  ffmpeg::Owner<AVCodecContext> codec_;
  ffmpeg::Owner<AVPacket> packet_{av_packet_alloc()};
  ffmpeg::Owner<AVFrame> frame_{av_frame_alloc()};
  std::shared_ptr<Converter> converter_ = std::make_shared<Converter>(file_);
  std::optional<TemporalLayers> layers_;  // Only for H.265.
  int quarter_turns_ = 0;                 // Clockwise, to stand the picture upright.
  bool mirrored_ = false;
  std::optional<std::int64_t> last_stamp_;
  bool has_fed_last_ = false;
  bool draining_ = false;
  bool met_damage_ = false;
  bool is_tainted_ = false;  // Damage is handed on from frame to frame, up to a keyframe.
  bool has_met_torn_packet_ = false;
};

}  // namespace floortrace
