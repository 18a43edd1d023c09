#include "core/video/decoder.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <span>
#include <string_view>

#include <opencv2/core.hpp>

extern "C" {
#include <libavutil/adler32.h>
#include <libavutil/display.h>
#include <libavutil/imgutils.h>
}

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/open_file.h"
#include "core/video/image_folder.h"

namespace floortrace {
namespace {

// All of FFmpeg's demuxers but those for devices, text, still pictures, and playlists that name
// other files and hosts. A run of JPEG pictures in one file is a video.
std::string video_demuxers() {
  constexpr std::array<std::string_view, 17> kOthers{
      "adf",       "bin", "concat", "dash", "fits", "hls",  "ico",    "idf",
      "image2",    "imf", "rtp",    "sdp",  "tty",  "xbin", "vobsub", "webm_dash_manifest",
      "image2pipe"};
  std::string names = "jpeg_pipe";
  void* place = nullptr;
  while (const AVInputFormat* format = av_demuxer_iterate(&place)) {
    const std::string_view name = format->name;
    if ((format->flags & AVFMT_NOFILE) == 0 && !name.ends_with("_pipe") &&
        std::ranges::count(kOthers, name) == 0)
      names.append(",").append(name);
  }
  return names;
}

// Nothing is printed. Some damage is told by the log alone: a demuxer skips what it cannot read,
// and a frame that one of FFmpeg's threads patches up while another has already taken it loses its
// error flags.
void listen_for_damage(void* source, int level, const char* format, va_list /*values*/) {
  if (source == nullptr) return;
  const AVClass* kind = *static_cast<const AVClass**>(source);
  void* flag = nullptr;
  if (kind == avcodec_get_class() && std::string_view(format).starts_with("concealing"))
    flag = static_cast<AVCodecContext*>(source)->opaque;
  if (kind == avformat_get_class() && level <= AV_LOG_ERROR)
    flag = static_cast<AVFormatContext*>(source)->opaque;
  if (flag != nullptr) *static_cast<std::atomic<bool>*>(flag) = true;
}

// Otherwise FFmpeg must decode the opening of the file to find out how to decode it.
bool has_sufficient_header(const AVFormatContext& container) {
  if (!std::string_view(container.iformat->name).starts_with("mov")) return false;
  int videos = 0;
  for (const AVStream* stream : std::span(container.streams, container.nb_streams)) {
    const AVCodecParameters& coding = *stream->codecpar;
    if (coding.codec_type != AVMEDIA_TYPE_VIDEO) continue;
    if (coding.codec_id != AV_CODEC_ID_H264 && coding.codec_id != AV_CODEC_ID_HEVC) return false;
    if (coding.extradata_size == 0) return false;
    ++videos;
  }
  // Among several, the choice depends on what decoding finds.
  return videos == 1;
}

}  // namespace

Decoder::Decoder(std::filesystem::path file, Need need) : file_(std::move(file)) {
  av_log_set_callback(listen_for_damage);
  open_container(need);
  open_codec(need);

  const std::uint8_t* side_data = ffmpeg::display_matrix_of(*stream_);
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

void Decoder::open_container(Need need) {
  require_file(file_);
  if (std::filesystem::file_size(file_) == 0)
    throw FileError(file_, worded("is empty, not a video"));
  if (has_image_extension(file_)) throw FileError(file_, worded("is not a video, but a picture"));
  static const std::string kDemuxers = video_demuxers();
  AVDictionary* settings = nullptr;
  av_dict_set(&settings, "protocol_whitelist", "file", 0);
  av_dict_set(&settings, "format_whitelist", kDemuxers.c_str(), 0);
  AVFormatContext* opened = avformat_alloc_context();
  bridged_ = BridgedMp4::of(file_);
  if (bridged_) opened->pb = bridged_->bytes();
  int status = avformat_open_input(&opened, ("file:" + file_.string()).c_str(), nullptr, &settings);
  av_dict_free(&settings);
  container_.reset(opened);
  if (status >= 0 && (need == Need::everything || !has_sufficient_header(*opened)))
    status = avformat_find_stream_info(opened, nullptr);
  if (status < 0) {
    throw FileError(file_, OpenFile(file_).text_at(4, 4) == "ftyp"
                               ? worded("is truncated or damaged: it lacks the index that an MP4 "
                                        "file gets last, and no frame can be read without that")
                               : worded("is not a video, or is truncated or damaged"));
  }
  container_->opaque = &has_skipped_;
}

void Decoder::open_codec(Need need) {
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
  if (need == Need::rough_frames) codec_->skip_loop_filter = AVDISCARD_ALL;
  codec_->opaque = &has_patched_;
  if (codec->id == AV_CODEC_ID_HEVC)
    layers_.emplace(std::span<const std::uint8_t>(stream_->codecpar->extradata,
                                                  stream_->codecpar->extradata_size));
  const int status = avcodec_open2(codec_.get(), codec, nullptr);
  if (status < 0) throw FileError(file_, worded("cannot be decoded: {}", ffmpeg::describe(status)));
}

bool Decoder::is_container(std::string_view name) const {
  return std::string_view(container_->iformat->name).starts_with(name);
}

bool Decoder::is_bare() const {
  constexpr std::array<std::string_view, 9> kBare{
      "av1", "h26", "hevc", "jpeg_pipe", "m4v", "mjpeg", "mpegvideo", "mpjpeg", "obu"};
  return (container_->iformat->flags & AVFMT_NOTIMESTAMPS) != 0 ||
         std::ranges::any_of(kBare, [this](std::string_view name) { return is_container(name); });
}

double Decoder::nominal_rate_hz() const {
  // For a bare stream the demuxer would answer with its default.
  const AVRational rate =
      is_bare() ? codec_->framerate : av_guess_frame_rate(container_.get(), stream_, nullptr);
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

bool Decoder::states_shape() const {
  return quarter_turns_ % 2 == 1 ||
         av_guess_sample_aspect_ratio(container_.get(), stream_, nullptr).num > 0;
}

PictureSize Decoder::stored_size() const {
  PictureSize size{stream_->codecpar->width, stream_->codecpar->height};
  if (quarter_turns_ % 2 == 1) std::swap(size.width, size.height);
  return size;
}

const AVPacket* Decoder::next_packet() {
  // A demuxer may ask to be called again, or fail at a bad spot and go on after it.
  constexpr int kMostTriesInOnePlace = 1000;
  av_packet_unref(packet_.get());
  AVIOContext* bytes = container_->pb;
  std::int64_t furthest = avio_tell(bytes);
  for (int tries = 0; tries < kMostTriesInOnePlace; ++tries) {
    const int status = av_read_frame(container_.get(), packet_.get());
    if (status >= 0) {
      has_met_torn_packet_ = has_met_torn_packet_ || (packet_->flags & AV_PKT_FLAG_CORRUPT) != 0;
      return packet_.get();
    }
    if (bytes->error < 0)
      throw FileError(file_,
                      worded("cannot be read to its end: {}", ffmpeg::describe(bytes->error)));
    if (status == AVERROR_EOF || avio_feof(bytes) != 0) break;
    if (status != AVERROR(EAGAIN)) has_skipped_ = true;
    if (avio_tell(bytes) > furthest) std::tie(furthest, tries) = std::pair(avio_tell(bytes), 0);
  }
  return nullptr;
}

void Decoder::feed(const StampTest& is_spare) {
  const AVPacket* packet = has_fed_last_ ? nullptr : next_packet();
  while (packet != nullptr && packet->stream_index != stream_->index) packet = next_packet();
  draining_ = packet == nullptr;
  has_fed_last_ = !draining_ && packet->pts == last_stamp_;
  // Other codecs' packets may hold several frames. In H.265, "not a reference" speaks only for the
  // picture's own temporal layer, and those above may still refer to it.
  const bool may_skip =
      !draining_ && (codec_->codec_id == AV_CODEC_ID_H264 ||
                     (layers_ && layers_->is_in_top_layer(
                                     {packet->data, static_cast<std::size_t>(packet->size)})));
  codec_->skip_frame =
      may_skip && is_spare && is_spare(packet->pts) ? AVDISCARD_NONREF : AVDISCARD_DEFAULT;
  // A packet that does not decode is passed over; the index tells whether a frame went missing.
  const int status = ffmpeg::send_packet(*codec_, draining_ ? nullptr : packet_.get());
  if (status < 0 && status != AVERROR_EOF) met_damage_ = is_tainted_ = true;
}

const AVFrame* Decoder::next_frame(const StampTest& is_spare) {
  // Each of the frames that are held back to the end may fail by itself.
  constexpr int kMostHeldBack = 32;
  for (int failures = 0; failures < kMostHeldBack;) {
    const int status = avcodec_receive_frame(codec_.get(), frame_.get());
    if (status >= 0) {
      is_tainted_ = has_patched_.exchange(false) || frame_->decode_error_flags != 0 ||
                    (is_tainted_ && !ffmpeg::is_keyframe(*frame_));
      met_damage_ = met_damage_ || is_tainted_;
      return frame_.get();
    }
    if (status == AVERROR_EOF) break;
    if (status != AVERROR(EAGAIN)) met_damage_ = is_tainted_ = true;
    if (draining_) {
      ++failures;
    } else {
      feed(is_spare);
    }
  }
  return nullptr;
}

bool Decoder::seek(std::int64_t target, bool is_byte_position) {
  if (av_seek_frame(container_.get(), stream_->index, target,
                    is_byte_position ? AVSEEK_FLAG_BYTE : AVSEEK_FLAG_BACKWARD) < 0)
    return false;
  avcodec_flush_buffers(codec_.get());
  has_patched_ = false;
  last_stamp_.reset();
  has_fed_last_ = draining_ = false;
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

Frame Decoder::frame(PictureSize size) {
  if (const cv::Mat luma = luma_of(*frame_); !luma.empty() && quarter_turns_ == 0 && !mirrored_) {
    // A clone shares the frame's memory, and keeps the codec from using it again.
    const std::shared_ptr<AVFrame> held(av_frame_clone(frame_.get()), ffmpeg::Release());
    if (!held) throw std::bad_alloc();
    return {luma, [converter = converter_, held, size] { return converter->bgr_of(*held, size); }};
  }
  if (quarter_turns_ % 2 == 1) std::swap(size.width, size.height);
  cv::Mat upright = turned_by(quarter_turns_, converter_->bgr_of(*frame_, size));
  if (mirrored_) cv::flip(upright, upright, 1);
  return Frame(upright);
}

}  // namespace floortrace
