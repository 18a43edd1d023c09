#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <string>

extern "C" {
#include <libavcodec/avcodec.h>
#include <libavformat/avformat.h>
#include <libswscale/swscale.h>
}

// Owners for FFmpeg's objects, and what differs between its versions. Private to core/video.
namespace floortrace::ffmpeg {

struct Release {
  void operator()(AVCodecContext* codec) const { avcodec_free_context(&codec); }
  void operator()(AVFrame* frame) const { av_frame_free(&frame); }
  void operator()(AVPacket* packet) const { av_packet_free(&packet); }
  void operator()(SwsContext* scaler) const { sws_freeContext(scaler); }
  void operator()(AVFormatContext* container) const {
    if (container->iformat != nullptr) {
      avformat_close_input(&container);
    } else {
      avio_closep(&container->pb);
      avformat_free_context(container);
    }
  }
};

template <typename Object>
using Owner = std::unique_ptr<Object, Release>;

inline std::string describe(int error) {
  std::array<char, AV_ERROR_MAX_STRING_SIZE> text{};
  av_strerror(error, text.data(), text.size());
  return text.data();
}

bool is_keyframe(const AVFrame& frame);
// Nine 32-bit numbers that say how to turn and mirror the picture; null if there are none.
const std::uint8_t* display_matrix_of(const AVStream& stream);

// Use it in place of avcodec_send_packet, so that `position_of` can answer. Null ends the stream.
int send_packet(AVCodecContext& codec, AVPacket* packet);
// Where the frame's packet lies in the file, in bytes; AV_NOPTS_VALUE if that is unknown.
std::int64_t position_of(const AVFrame& frame);

}  // namespace floortrace::ffmpeg
