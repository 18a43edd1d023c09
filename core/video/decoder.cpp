#include "core/video/decoder.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <string_view>

#include <opencv2/core.hpp>

extern "C" {
#include <libavutil/adler32.h>
#include <libavutil/display.h>
#include <libavutil/imgutils.h>
}

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/video/image_folder.h"

namespace floortrace {
namespace {

// FFmpeg would also open text, still pictures, and playlists that name other files and hosts.
constexpr const char* kContainers =
    "mov,matroska,avi,mpeg,mpegts,mpegvideo,h264,hevc,m4v,flv,asf,ogg,mxf,dv,mjpeg,ivf,nut,"
    "yuv4mpegpipe,dhav,rm,wtv,gif";

// Nothing is printed. A frame that one of FFmpeg's threads patches up while another has already
// taken it loses its error flags, so only the log tells of it every time.
void listen_for_patching(void* source, int /*level*/, const char* format, va_list /*values*/) {
  if (source == nullptr || !std::string_view(format).starts_with("concealing") ||
      *static_cast<const AVClass**>(source) != avcodec_get_class())
    return;
  if (void* flag = static_cast<AVCodecContext*>(source)->opaque)
    *static_cast<std::atomic<bool>*>(flag) = true;
}

}  // namespace

Decoder::Decoder(std::filesystem::path file) : file_(std::move(file)) {
  av_log_set_callback(listen_for_patching);
  open_container();
  open_codec();

  const std::uint8_t* side_data =
      av_stream_get_side_data(stream_, AV_PKT_DATA_DISPLAYMATRIX, nullptr);
  if (side_data == nullptr) return;
  std::array<std::int32_t, 9> matrix{};
  std::memcpy(matrix.data(), side_data, sizeof matrix);
  mirrored_ = std::int64_t{matrix[0]} * matrix[4] < std::int64_t{matrix[1]} * matrix[3];
  av_display_matrix_flip(matrix.data(), mirrored_ ? 1 : 0, 0);
  const double anticlockwise = av_display_rotation_get(matrix.data());
  if (std::isfinite(anticlockwise)) {
    quarter_turns_ = static_cast<int>(std::lround(-anticlockwise / 90) + 4) % 4;
  }
}

void Decoder::open_container() {
  require_file(file_);
  if (std::filesystem::file_size(file_) == 0)
    throw FileError(file_, worded("is empty, not a video"));
  AVDictionary* settings = nullptr;
  av_dict_set(&settings, "protocol_whitelist", "file", 0);
  av_dict_set(&settings, "format_whitelist", kContainers, 0);
  AVFormatContext* opened = nullptr;
  int status = avformat_open_input(&opened, ("file:" + file_.string()).c_str(), nullptr, &settings);
  av_dict_free(&settings);
  container_.reset(opened);
  if (status >= 0) status = avformat_find_stream_info(opened, nullptr);
  if (status < 0) throw FileError(file_, worded("is not a video, or is truncated or damaged"));
}

void Decoder::open_codec() {
  const int index = av_find_best_stream(container_.get(), AVMEDIA_TYPE_VIDEO, -1, -1, nullptr, 0);
  if (index < 0 || (container_->streams[index]->disposition & AV_DISPOSITION_ATTACHED_PIC) != 0) {
    throw FileError(file_, worded("is not a video: it holds no moving pictures"));
  }
  stream_ = container_->streams[index];
  require_fit_size(file_, display_size());
  const AVCodec* codec = avcodec_find_decoder(stream_->codecpar->codec_id);
  if (codec == nullptr) {
    throw FileError(file_, worded("FFmpeg has no decoder for its codec, {}",
                                  avcodec_get_name(stream_->codecpar->codec_id)));
  }
  codec_.reset(avcodec_alloc_context3(codec));
  avcodec_parameters_to_context(codec_.get(), stream_->codecpar);
  codec_->pkt_timebase = stream_->time_base;
  codec_->thread_count = 2;
  codec_->opaque = &has_patched_;
  const int status = avcodec_open2(codec_.get(), codec, nullptr);
  if (status < 0) throw FileError(file_, worded("cannot be decoded: {}", ffmpeg::describe(status)));
}

double Decoder::nominal_rate_hz() const {
  const AVRational rate = av_guess_frame_rate(container_.get(), stream_, nullptr);
  return rate.num > 0 && rate.den > 0 ? av_q2d(rate) : 0;
}

PictureSize Decoder::display_size() const {
  PictureSize size{stream_->codecpar->width, stream_->codecpar->height};
  const AVRational pixel = av_guess_sample_aspect_ratio(container_.get(), stream_, nullptr);
  if (pixel.num > 0 && pixel.den > 0) {
    size.width = static_cast<int>(std::lround(size.width * av_q2d(pixel)));
  }
  if (quarter_turns_ % 2 == 1) std::swap(size.width, size.height);
  return size;
}

const AVPacket* Decoder::next_packet() {
  av_packet_unref(packet_.get());
  const int status = av_read_frame(container_.get(), packet_.get());
  if (status == AVERROR_EOF || status == AVERROR_INVALIDDATA) return nullptr;
  if (status < 0)
    throw FileError(file_, worded("cannot be read to its end: {}", ffmpeg::describe(status)));
  last_packet_was_short_ = (packet_->flags & AV_PKT_FLAG_CORRUPT) != 0;
  return packet_.get();
}

void Decoder::feed(const StampTest& is_spare) {
  const AVPacket* packet = next_packet();
  while (packet != nullptr && packet->stream_index != stream_->index) packet = next_packet();
  draining_ = packet == nullptr;
  // Other codecs' packets may hold several frames.
  const bool is_one_frame =
      codec_->codec_id == AV_CODEC_ID_H264 || codec_->codec_id == AV_CODEC_ID_HEVC;
  codec_->skip_frame = !draining_ && is_one_frame && is_spare && is_spare(packet->pts)
                           ? AVDISCARD_NONREF
                           : AVDISCARD_DEFAULT;
  // A packet that does not decode is passed over; the index tells whether a frame went missing.
  if (avcodec_send_packet(codec_.get(), packet) == AVERROR_INVALIDDATA)
    met_damage_ = is_tainted_ = true;
}

const AVFrame* Decoder::next_frame(const StampTest& is_spare) {
  for (;;) {
    const int status = avcodec_receive_frame(codec_.get(), frame_.get());
    if (status >= 0) {
      is_tainted_ = has_patched_.exchange(false) || frame_->decode_error_flags != 0 ||
                    (is_tainted_ && frame_->key_frame == 0);
      met_damage_ = met_damage_ || is_tainted_;
      return frame_.get();
    }
    if (status == AVERROR_INVALIDDATA) met_damage_ = is_tainted_ = true;
    if (draining_ || status == AVERROR_EOF) return nullptr;
    feed(is_spare);
  }
}

bool Decoder::seek(std::int64_t stamp) {
  if (av_seek_frame(container_.get(), stream_->index, stamp, AVSEEK_FLAG_BACKWARD) < 0)
    return false;
  avcodec_flush_buffers(codec_.get());
  has_patched_ = false;
  draining_ = false;
  return true;
}

std::uint32_t Decoder::checksum() const {
  const int row_bytes =
      av_image_get_linesize(static_cast<AVPixelFormat>(frame_->format), frame_->width, 0);
  AVAdler sum = 1;
  for (std::ptrdiff_t row = 0; row < frame_->height; ++row) {
    sum =
        av_adler32_update(sum, frame_->data[0] + row * frame_->linesize[0], std::max(row_bytes, 0));
  }
  return sum;
}

cv::Mat Decoder::picture(PictureSize size) {
  if (quarter_turns_ % 2 == 1) std::swap(size.width, size.height);
  const SwsContext* before = scaler_.get();
  scaler_.reset(sws_getCachedContext(
      scaler_.release(), frame_->width, frame_->height, static_cast<AVPixelFormat>(frame_->format),
      size.width, size.height, AV_PIX_FMT_BGR24, SWS_BILINEAR, nullptr, nullptr, nullptr));
  if (!scaler_) throw FileError(file_, worded("its pixel format cannot be converted"));
  if (scaler_.get() != before) {
    const int* colours = sws_getCoefficients(frame_->colorspace);
    const int full_range = frame_->color_range == AVCOL_RANGE_JPEG ? 1 : 0;
    sws_setColorspaceDetails(scaler_.get(), colours, full_range, colours, 1, 0, 1 << 16, 1 << 16);
  }
  // The converter works in blocks of pixels, and writes beyond the end of a row that is not whole
  // ones.
  const cv::Mat padded(size.height + 1, FFALIGN(size.width, 64), CV_8UC3);
  const std::array<std::uint8_t*, 4> planes{padded.data};
  const std::array<int, 4> strides{static_cast<int>(padded.step)};
  sws_scale(scaler_.get(), frame_->data, frame_->linesize, 0, frame_->height, planes.data(),
            strides.data());

  cv::Mat upright = padded(cv::Rect(0, 0, size.width, size.height));
  if (quarter_turns_ != 0) {
    constexpr std::array kTurns{cv::ROTATE_90_CLOCKWISE, cv::ROTATE_180,
                                cv::ROTATE_90_COUNTERCLOCKWISE};
    cv::Mat turned;
    cv::rotate(upright, turned, kTurns[quarter_turns_ - 1]);
    upright = turned;
  }
  if (mirrored_) cv::flip(upright, upright, 1);
  return upright;
}

}  // namespace floortrace
