#include "core/video/video_writer.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/video/ffmpeg.h"

extern "C" {
#include <libavutil/opt.h>
}

namespace floortrace {

struct VideoWriter::State {
  std::filesystem::path file;
  Staging staging;
  std::filesystem::path partial;
  ffmpeg::Owner<AVFormatContext> container;
  ffmpeg::Owner<AVCodecContext> codec;
  ffmpeg::Owner<AVFrame> frame{av_frame_alloc()};
  ffmpeg::Owner<AVPacket> packet{av_packet_alloc()};
  ffmpeg::Owner<SwsContext> scaler;

  void check(int status) const {
    if (status < 0)
      throw FileError(file, worded("cannot be written: {}", ffmpeg::describe(status)));
  }

  void open_codec(PictureSize size, double rate_hz) {
    const AVCodec* h264 = avcodec_find_encoder(AV_CODEC_ID_H264);
    if (h264 == nullptr) check(AVERROR_ENCODER_NOT_FOUND);
    codec.reset(avcodec_alloc_context3(h264));
    codec->width = frame->width = size.width;
    codec->height = frame->height = size.height;
    frame->format = codec->pix_fmt = AV_PIX_FMT_YUV420P;
    // Players guess at untagged colours, each in its own way.
    codec->colorspace = AVCOL_SPC_BT709;
    codec->color_primaries = AVCOL_PRI_BT709;
    codec->color_trc = AVCOL_TRC_BT709;
    codec->color_range = AVCOL_RANGE_MPEG;
    codec->framerate = av_d2q(rate_hz, 100000);
    codec->time_base = av_inv_q(codec->framerate);
    codec->gop_size = 25;
    codec->thread_count = 1;
    codec->flags |= AV_CODEC_FLAG_GLOBAL_HEADER;
    av_opt_set(codec->priv_data, "preset", "veryfast", 0);
    av_opt_set(codec->priv_data, "crf", "18", 0);
    check(avcodec_open2(codec.get(), h264, nullptr));
    check(av_frame_get_buffer(frame.get(), 0));
    frame->pts = 0;
    scaler.reset(sws_getContext(size.width, size.height, AV_PIX_FMT_BGR24, size.width, size.height,
                                AV_PIX_FMT_YUV420P, SWS_BILINEAR | SWS_ACCURATE_RND, nullptr,
                                nullptr, nullptr));
    const int* colours = sws_getCoefficients(SWS_CS_ITU709);
    sws_setColorspaceDetails(scaler.get(), colours, 1, colours, 0, 0, 1 << 16, 1 << 16);
  }

  void open_container() {
    AVFormatContext* opened = nullptr;
    check(avformat_alloc_output_context2(&opened, nullptr, "mp4", nullptr));
    container.reset(opened);
    AVStream* stream = avformat_new_stream(opened, nullptr);
    stream->time_base = codec->time_base;
    check(avcodec_parameters_from_context(stream->codecpar, codec.get()));
    check(avio_open(&opened->pb, ("file:" + partial.string()).c_str(), AVIO_FLAG_WRITE));
    check(avformat_write_header(opened, nullptr));
  }

  // Null flushes the encoder.
  void encode(const AVFrame* next) const {
    check(avcodec_send_frame(codec.get(), next));
    while (avcodec_receive_packet(codec.get(), packet.get()) >= 0) {
      packet->duration = 1;
      av_packet_rescale_ts(packet.get(), codec->time_base, container->streams[0]->time_base);
      check(av_interleaved_write_frame(container.get(), packet.get()));
    }
  }
};

VideoWriter::VideoWriter(const std::filesystem::path& file, PictureSize size, double rate_hz)
    : state_(std::make_unique<State>()) {
  av_log_set_level(AV_LOG_QUIET);
  state_->file = file;
  state_->partial = state_->staging.reserve(file);
  state_->open_codec(size, rate_hz);
  state_->open_container();
}

VideoWriter::~VideoWriter() = default;

void VideoWriter::write(const cv::Mat& picture) {
  AVFrame* frame = state_->frame.get();
  state_->check(av_frame_make_writable(frame));
  const std::array<const std::uint8_t*, 4> planes{picture.data};
  const std::array<int, 4> strides{static_cast<int>(picture.step)};
  sws_scale(state_->scaler.get(), planes.data(), strides.data(), 0, picture.rows, frame->data,
            frame->linesize);
  state_->encode(frame);
  ++frame->pts;
}

void VideoWriter::finish() {
  state_->encode(nullptr);
  state_->check(av_write_trailer(state_->container.get()));
  state_->check(avio_closep(&state_->container->pb));
  state_->staging.commit();
}

}  // namespace floortrace
