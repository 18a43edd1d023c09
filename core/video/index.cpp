#include "core/video/index.h"

#include <algorithm>
#include <cmath>
#include <future>
#include <map>

extern "C" {
#include <libavutil/parseutils.h>
}

#include "core/base/files.h"
#include "core/base/warning_codes.h"
#include "core/video/decoder.h"
#include "core/video/fingerprint.h"
#include "core/video/half_width.h"
#include "core/video/image_folder.h"
#include "core/video/promised_size.h"
#include "core/video/stamps.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

using Stamps = std::vector<std::int64_t>;

// So many frames at the start of a file are decoded to check its list of packets.
constexpr int kOpeningFrames = 8;

bool rises_throughout(const Stamps& stamps) {
  return !stamps.empty() && std::ranges::count(stamps, AV_NOPTS_VALUE) == 0 &&
         std::adjacent_find(stamps.begin(), stamps.end(), std::greater_equal()) == stamps.end();
}

std::optional<TimeOfDay> creation_time_of(const AVFormatContext& container) {
  // A camera whose clock was never set starts in 1904, 1970 or 2000.
  constexpr double kYear2001S = 978'307'200;
  const AVDictionaryEntry* entry = av_dict_get(container.metadata, "creation_time", nullptr, 0);
  std::int64_t microseconds = 0;
  if (entry == nullptr || av_parse_time(&microseconds, entry->value, 0) < 0) return std::nullopt;
  const TimeOfDay time{static_cast<double>(microseconds) / 1e6,
                       std::string_view(entry->value).ends_with('Z')};
  // Without a zone it would have been read in this machine's.
  return time.is_utc && time.since_1970_s >= kYear2001S ? std::optional(time) : std::nullopt;
}

class VideoIndexer {
 public:
  VideoIndexer(FootagePart& part, const Monitor& monitor)
      : part_(part), monitor_(monitor), decoder_(std::in_place, part.path) {}

  void index() {
    part_.size = shown_size_of(part_.path, decoder());
    part_.stored_size = decoder().stored_size();
    part_.created_at = creation_time_of(decoder().container());
    const bool has_frame_table =
        decoder().is_container("mov") || decoder().is_container("matroska");
    const Stamps stamps =
        has_frame_table && list_packets() && samples_match() ? part_.stamps : decode_all();
    part_.frame_count = static_cast<int>(stamps.size());
    if (stamps.size() == 1 &&
        (decoder().is_container("jpeg_pipe") || decoder().is_container("gif")))
      throw FileError(part_.path, worded("is not a video, but a picture"));
    if (stamps.empty() || part_.size.width <= 0 || part_.size.height <= 0) {
      throw FileError(part_.path,
                      worded("is not a video, or is damaged: no frame of it can be decoded"));
    }
    set_clock(stamps);
    note_loss();
    note_other_streams();
  }

 private:
  Decoder& decoder() { return decoder_.value(); }

  bool may_jump() {
    // Dahua's stamps are the time of day, so a leap in them is a real pause.
    return (decoder().container().iformat->flags & AVFMT_TS_DISCONT) != 0 &&
           !decoder().is_container("dhav");
  }

  void report_position() {
    AVIOContext* bytes = decoder().container().pb;
    monitor_.report(
        {Stage::read, part_.path.filename().string(),
         static_cast<double>(avio_tell(bytes)) / static_cast<double>(avio_size(bytes))});
  }

  // Lists the packets without decoding them, which is right if each is one frame with its own
  // stamp. False if the stamps show that they are not.
  bool list_packets() {
    Stamps as_stored;
    Stamps of_keys;
    while (const AVPacket* packet = decoder().next_packet()) {
      read_up_to_ = std::max(read_up_to_, packet->pos + packet->size);
      if (packet->stream_index != decoder().stream().index ||
          (packet->flags & (AV_PKT_FLAG_DISCARD | AV_PKT_FLAG_CORRUPT)) != 0)
        continue;
      as_stored.push_back(packet->pts);
      if ((packet->flags & AV_PKT_FLAG_KEY) == 0) continue;
      of_keys.push_back(packet->pts);
      report_position();
    }
    is_damaged_ = decoder().has_skipped_data();
    part_.stamps = as_stored;
    std::ranges::sort(part_.stamps);
    std::ranges::sort(of_keys);
    const auto frame_of = [this](std::int64_t stamp) {
      return static_cast<int>(std::ranges::lower_bound(part_.stamps, stamp) - part_.stamps.begin());
    };
    for (const std::int64_t stamp : of_keys)
      part_.keyframes.push_back({.frame = frame_of(stamp), .seek_target = stamp});
    // No codec stores a frame further from where it is shown.
    const int reach = decoder().stream().codecpar->video_delay > 0 ? 32 : 0;
    for (int i = 0; i < std::ssize(as_stored); ++i) {
      if (std::abs(frame_of(as_stored[i]) - i) > reach) return false;
      if (frame_of(as_stored[i]) < kOpeningFrames) last_packet_of_opening_ = as_stored[i];
    }
    return rises_throughout(part_.stamps);
  }

  // Whether a few decoded frames bear out the list of packets.
  bool samples_match() {
    // A lone keyframe is decoded by one thread, so the opening is decoded beside those.
    auto opening = std::async(std::launch::async, [this] { return size_of_opening(); });
    const std::vector<PictureSize> later_sizes = sizes_of_later_keyframes();
    const std::optional<PictureSize> size = opening.get();
    return size && std::ranges::count(later_sizes, *size) == std::ssize(later_sizes);
  }

  // None unless the first frames are those listed, and of one size. Cut streams and field-coded
  // ones have packets that make no frame.
  std::optional<PictureSize> size_of_opening() const {
    Decoder sampler(part_.path, Decoder::Need::rough_frames);
    sampler.end_with(last_packet_of_opening_);
    std::optional<PictureSize> size;
    for (std::size_t i = 0; i < std::min<std::size_t>(kOpeningFrames, part_.stamps.size()); ++i) {
      const AVFrame* frame = sampler.next_frame();
      if (frame == nullptr || frame->pts != part_.stamps[i]) return std::nullopt;
      if (i == 0) size = {frame->width, frame->height};
      if (PictureSize{frame->width, frame->height} != size) return std::nullopt;
    }
    return size;
  }

  std::vector<PictureSize> sizes_of_later_keyframes() const {
    constexpr int kLeastFramesApart = 250;
    constexpr int kMostSamples = 24;
    const int apart =
        std::max(kLeastFramesApart, static_cast<int>(part_.stamps.size()) / kMostSamples);
    Decoder sampler(part_.path, Decoder::Need::rough_frames);
    std::vector<PictureSize> sizes;
    int sampled = 0;
    for (const Keyframe& key : part_.keyframes) {
      const bool is_last = &key == &part_.keyframes.back() && key.frame >= kOpeningFrames;
      if (key.frame - sampled < apart && !is_last) continue;
      monitor_.throw_if_stopped();
      sampled = key.frame;
      if (!sampler.seek(key.seek_target)) continue;
      sampler.end_with(key.seek_target);
      if (const AVFrame* frame = sampler.next_frame())
        sizes.push_back({frame->width, frame->height});
    }
    return sizes;
  }

  // Keyframes are then known by their pixels. Returns FFmpeg's guess at each frame's stamp.
  Stamps decode_all() {
    if (read_up_to_ > 0) decoder_.emplace(part_.path);
    part_.stamps.clear();
    part_.keyframes.clear();
    Stamps guesses;
    Stamps key_positions;
    while (const AVFrame* frame = decoder().next_frame()) {
      const auto number = static_cast<int>(guesses.size());
      if (ffmpeg::is_keyframe(*frame)) {
        part_.keyframes.push_back({number, frame->best_effort_timestamp, decoder().checksum()});
        key_positions.push_back(ffmpeg::position_of(*frame));
      }
      note_shape({frame->width, frame->height}, number);
      guesses.push_back(frame->best_effort_timestamp);
      report_position();
    }
    is_damaged_ = decoder().take_damage() || decoder().has_skipped_data();
    choose_seek_targets(key_positions);
    return guesses;
  }

  void choose_seek_targets(const Stamps& key_positions) {
    std::vector<Keyframe>& keys = part_.keyframes;
    // Where stamps are made up, or the clock may start again, a stamp names no place.
    part_.seeks_by_byte = decoder().is_bare() || may_jump();
    std::map<std::uint32_t, int> uses;
    for (std::size_t i = 0; i < keys.size(); ++i) {
      ++uses[keys[i].checksum];
      if (part_.seeks_by_byte) keys[i].seek_target = key_positions[i];
    }
    std::erase_if(keys, [&](const Keyframe& key) {
      return uses[key.checksum] > 1 || key.seek_target == AV_NOPTS_VALUE;
    });
  }

  void note_shape(PictureSize size, int frame) {
    if (frame == 0) first_size_ = size;
    if (size == first_size_ || std::exchange(has_changed_shape_, true)) return;
    note_flaw(WarningCode::size_changes, first_size_.width, first_size_.height, size.width,
              size.height, frame + 1);
  }

  template <typename... Values>
  void note_flaw(WarningCode code, const Values&... values) {
    part_.flaws.emplace_back(code, part_.path, values...);
    part_.is_provisional = true;
  }

  void set_clock(const Stamps& stamps) {
    const double unit_s = av_q2d(decoder().stream().time_base);
    const double nominal_hz = decoder().nominal_rate_hz();
    std::vector<double> stamps_s;
    stamps_s.reserve(stamps.size());
    for (const std::int64_t stamp : stamps)
      stamps_s.push_back(stamp == AV_NOPTS_VALUE ? NAN : static_cast<double>(stamp) * unit_s);
    std::optional<MendedTimes> mended =
        decoder().is_bare() ? std::nullopt : mend_times(std::move(stamps_s), may_jump());
    if (!mended) {
      if (nominal_hz > 0 && (decoder().is_bare() || stamps.size() == 1))
        part_.clock = {.rate_hz = nominal_hz, .frame_count = part_.frame_count};
      return;
    }
    if (!mended->jumps.empty())
      note_flaw(WarningCode::clock_jumps, mended->jumps.front() + 1, mended->jumps.size());
    // A few are placed between their neighbours without loss.
    if (mended->misstamped.size() > std::max<std::size_t>(2, stamps.size() / 100))
      note_flaw(WarningCode::wrong_stamps, mended->misstamped.size(), stamps.size());
    part_.clock = clock_from(std::move(mended->times_s), nominal_hz);
    // Frames have been lost with it.
    if (decoder().has_met_torn_packet() && !part_.clock->uneven_times_s.empty()) is_damaged_ = true;
  }

  void note_loss() {
    // Tables and previews may follow the last packet, but not much else.
    constexpr std::int64_t kLongestTailBytes = 100'000;
    const OpenFile file(part_.path);
    const auto size = static_cast<std::int64_t>(file.size());
    const bool has_unread_tail =
        read_up_to_ > 0 && size - read_up_to_ > std::max(kLongestTailBytes, size / 5);
    if (const std::uintmax_t promised = promised_size(decoder(), file); file.size() < promised) {
      note_flaw(WarningCode::truncated, file.size(), promised, part_.frame_count);
    } else if (is_damaged_ && (decoder().is_bare() || decoder().is_container("avi"))) {
      note_flaw(WarningCode::unstamped_frames_lost, part_.frame_count);
    } else if (is_damaged_ || has_unread_tail) {
      note_flaw(WarningCode::frames_lost, part_.frame_count);
    }
  }

  void note_other_streams() {
    const AVFormatContext& container = decoder().container();
    for (int i = 0; i < static_cast<int>(container.nb_streams); ++i) {
      const AVStream& other = *container.streams[i];
      if (i == decoder().stream().index || other.codecpar->codec_type != AVMEDIA_TYPE_VIDEO ||
          other.codecpar->width == 0 || (other.disposition & AV_DISPOSITION_ATTACHED_PIC) != 0)
        continue;
      note_flaw(WarningCode::other_video_stream, i, other.codecpar->width, other.codecpar->height);
    }
  }

  FootagePart& part_;
  const Monitor& monitor_;
  std::optional<Decoder> decoder_;
  std::int64_t read_up_to_ = 0;  // The end of the last packet that was listed, in bytes.
  std::int64_t last_packet_of_opening_ = 0;  // Its stamp.
  bool is_damaged_ = false;
  PictureSize first_size_;
  bool has_changed_shape_ = false;
};

PictureSize size_of_pictures(const fs::path& folder) {
  const std::vector<fs::path> images = list_images(folder);
  if (images.empty()) throw FileError(folder, worded("holds no pictures"));
  const cv::Mat first = read_image(images.front());
  require_fit_size(images.front(), {first.cols, first.rows});
  return {first.cols, first.rows};
}

}  // namespace

FootagePart index_part(const fs::path& path, const Monitor& monitor) {
  FootagePart part{.path = path, .fingerprint = fingerprint_of(path)};
  if (fs::is_directory(path)) {
    part.size = part.stored_size = size_of_pictures(path);
    part.frame_count = static_cast<int>(list_images(path).size());
  } else {
    VideoIndexer(part, monitor).index();
  }
  part.path = full_path(path);
  return part;
}

bool opens_as_video(const fs::path& file) {
  try {
    return Decoder(file).next_frame() != nullptr;
  } catch (const FileError&) {
    return false;
  }
}

FootagePart measure_part(const fs::path& path) {
  if (fs::is_directory(path)) {
    const PictureSize size = size_of_pictures(path);
    return {.size = size, .stored_size = size};
  }
  const Decoder decoder(path);
  return {.size = shown_size_of(path, decoder), .stored_size = decoder.stored_size()};
}

}  // namespace floortrace
