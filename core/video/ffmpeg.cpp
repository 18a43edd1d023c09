#include "core/video/ffmpeg.h"

namespace floortrace::ffmpeg {

// From FFmpeg 6.1 on.
#ifdef AV_FRAME_FLAG_KEY

bool is_keyframe(const AVFrame& frame) {
  return (frame.flags & AV_FRAME_FLAG_KEY) != 0;
}

const std::uint8_t* display_matrix_of(const AVStream& stream) {
  const AVPacketSideData* side_data =
      av_packet_side_data_get(stream.codecpar->coded_side_data, stream.codecpar->nb_coded_side_data,
                              AV_PKT_DATA_DISPLAYMATRIX);
  return side_data == nullptr ? nullptr : side_data->data;
}

// The codec hands `opaque` on to the frame. It counts from 1, so that null means unknown.
int send_packet(AVCodecContext& codec, AVPacket* packet) {
  codec.flags |= static_cast<int>(AV_CODEC_FLAG_COPY_OPAQUE);
  if (packet != nullptr) packet->opaque = reinterpret_cast<void*>(packet->pos + 1);
  return avcodec_send_packet(&codec, packet);
}

std::int64_t position_of(const AVFrame& frame) {
  return frame.opaque == nullptr ? AV_NOPTS_VALUE
                                 : reinterpret_cast<std::intptr_t>(frame.opaque) - 1;
}

#else

bool is_keyframe(const AVFrame& frame) {
  return frame.key_frame != 0;
}

const std::uint8_t* display_matrix_of(const AVStream& stream) {
  return av_stream_get_side_data(&stream, AV_PKT_DATA_DISPLAYMATRIX, nullptr);
}

int send_packet(AVCodecContext& codec, AVPacket* packet) {
  return avcodec_send_packet(&codec, packet);
}

std::int64_t position_of(const AVFrame& frame) {
  return frame.pkt_pos < 0 ? AV_NOPTS_VALUE : frame.pkt_pos;
}

#endif

}  // namespace floortrace::ffmpeg
