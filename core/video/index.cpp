#include "core/video/index.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <fstream>
#include <map>
#include <numeric>

#include "core/base/digest.h"
#include "core/base/files.h"
#include "core/base/statistics.h"
#include "core/video/decoder.h"
#include "core/video/image_folder.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

using Stamps = std::vector<std::int64_t>;

bool is_container(const Decoder& decoder, std::string_view name) {
  return std::string_view(decoder.container().iformat->name).starts_with(name);
}

bool rises_throughout(const Stamps& stamps) {
  return !stamps.empty() && stamps.front() != AV_NOPTS_VALUE &&
         std::adjacent_find(stamps.begin(), stamps.end(), std::greater_equal()) == stamps.end();
}

std::string bytes_at(const fs::path& file, std::uintmax_t position, std::size_t count) {
  std::ifstream stream(file, std::ios::binary);
  stream.seekg(static_cast<std::streamoff>(position));
  std::string bytes(count, '\0');
  stream.read(bytes.data(), static_cast<std::streamsize>(count));
  bytes.resize(stream.gcount());
  return bytes;
}

// Where the Segment element, which holds everything, says that it ends; 0 if it was left open.
std::uintmax_t matroska_size(const fs::path& file) {
  const std::string head = bytes_at(file, 0, 256);
  const std::size_t segment = head.find("\x18\x53\x80\x67");
  if (segment == std::string::npos || segment + 12 > head.size()) return 0;
  // The size's leading zero bits, and the one after them, give its own length in bytes.
  const std::size_t start = segment + 4;
  const std::size_t length =
      std::min(std::countl_zero(static_cast<std::uint8_t>(head[start])) + 1, 8);
  std::uintmax_t size = 0;
  for (std::size_t i = 0; i < length; ++i)
    size = size << 8U | static_cast<std::uint8_t>(head[start + i]);
  const std::uintmax_t unknown = (std::uintmax_t{1} << (7 * length)) - 1;
  size &= unknown;
  return size == unknown ? 0 : start + length + size;
}

// The least size in bytes that the container's own tables promise; 0 if it has none.
std::uintmax_t promised_size(const Decoder& decoder, const fs::path& file) {
  if (is_container(decoder, "matroska")) return matroska_size(file);
  std::uintmax_t size = 0;
  if (is_container(decoder, "avi")) {
    const std::string riff_size = bytes_at(file, 4, 4);
    for (int i = 3; i >= 0; --i) size = size << 8U | static_cast<std::uint8_t>(riff_size.at(i));
    // A file written to a pipe leaves the field unset.
    return size == 0xFFFFFFFF ? 0 : size;
  }
  if (!is_container(decoder, "mov")) return 0;
  AVStream* stream = decoder.container().streams[decoder.stream().index];
  for (int i = 0; i < avformat_index_get_entries_count(stream); ++i) {
    const AVIndexEntry* entry = avformat_index_get_entry(stream, i);
    size = std::max<std::uintmax_t>(size, entry->pos + entry->size);
  }
  return size;
}

void report_position(const Decoder& decoder, const fs::path& file, const Monitor& monitor) {
  AVIOContext* bytes = decoder.container().pb;
  monitor.report({Stage::read, file.filename().string(),
                  static_cast<double>(avio_tell(bytes)) / static_cast<double>(avio_size(bytes))});
}

// Lists the packets without decoding them, which is right if each is one frame with its own stamp.
void index_packets(Footage& footage, const Monitor& monitor) {
  Decoder decoder(footage.path);
  Stamps key_stamps;
  while (const AVPacket* packet = decoder.next_packet()) {
    if (packet->stream_index != decoder.stream().index) continue;
    if ((packet->flags & AV_PKT_FLAG_DISCARD) != 0) continue;
    footage.stamps.push_back(packet->pts);
    if ((packet->flags & AV_PKT_FLAG_KEY) == 0) continue;
    key_stamps.push_back(packet->pts);
    report_position(decoder, footage.path, monitor);
  }
  std::ranges::sort(footage.stamps);
  std::ranges::sort(key_stamps);
  for (const std::int64_t stamp : key_stamps) {
    const auto place = std::ranges::lower_bound(footage.stamps, stamp) - footage.stamps.begin();
    footage.keyframes.push_back({.frame = static_cast<int>(place), .seek_stamp = stamp});
  }
}

// Cut streams and field-coded ones have packets that make no frame; the opening shows it.
bool opening_frames_match(const Footage& footage) {
  constexpr std::size_t kOpening = 20;
  Decoder decoder(footage.path);
  for (std::size_t i = 0; i < std::min(kOpening, footage.stamps.size()); ++i) {
    const AVFrame* frame = decoder.next_frame();
    if (frame == nullptr || frame->pts != footage.stamps[i]) return false;
  }
  return true;
}

// Decodes everything. Keyframes are then known by their pixels; returns FFmpeg's guess at stamps.
Stamps index_frames(Footage& footage, const Monitor& monitor) {
  Decoder decoder(footage.path);
  Stamps guesses;
  footage.stamps.clear();
  footage.keyframes.clear();
  std::map<std::uint32_t, int> uses;
  while (const AVFrame* frame = decoder.next_frame()) {
    if (frame->key_frame != 0) {
      const std::uint32_t checksum = decoder.checksum();
      ++uses[checksum];
      footage.keyframes.push_back(
          {static_cast<int>(guesses.size()), frame->best_effort_timestamp, checksum});
    }
    guesses.push_back(frame->best_effort_timestamp);
    report_position(decoder, footage.path, monitor);
  }
  if (decoder.ended_early())
    throw FileError(footage.path, worded("is truncated: it ends within a frame"));
  std::erase_if(footage.keyframes, [&](const Keyframe& key) {
    return uses[key.checksum] > 1 || key.seek_stamp == AV_NOPTS_VALUE;
  });
  return guesses;
}

std::optional<FrameClock> clock_from(Stamps stamps, double unit_s, double nominal_hz) {
  FrameClock clock{.rate_hz = nominal_hz, .frame_count = static_cast<int>(stamps.size())};
  // The frames that a decoder holds back to the end often come without a stamp.
  for (std::size_t i = 2; i < stamps.size(); ++i) {
    if (stamps[i] != AV_NOPTS_VALUE || stamps[i - 1] == AV_NOPTS_VALUE ||
        stamps[i - 2] == AV_NOPTS_VALUE)
      continue;
    stamps[i] = 2 * stamps[i - 1] - stamps[i - 2];
  }
  if (stamps.size() < 2 || !rises_throughout(stamps)) {
    return nominal_hz > 0 ? std::optional(clock) : std::nullopt;
  }
  std::vector<double> times;
  for (const std::int64_t stamp : stamps)
    times.push_back(static_cast<double>(stamp - stamps.front()) * unit_s);
  const auto is_even_at = [&times](double rate_hz) {
    for (int i = 0; i < std::ssize(times); ++i) {
      if (std::abs(times[i] * rate_hz - i) > 0.25) return false;
    }
    return true;
  };
  if (is_even_at(nominal_hz)) return clock;
  clock.rate_hz = (clock.frame_count - 1) / times.back();
  if (is_even_at(clock.rate_hz)) return clock;
  // A recording that drops frames still runs at its nominal rate between the drops.
  std::vector<double> steps_s(times.size());
  std::adjacent_difference(times.begin(), times.end(), steps_s.begin());
  if (std::abs(median(steps_s) * nominal_hz - 1) < 0.05) clock.rate_hz = nominal_hz;
  clock.uneven_times_s = std::move(times);
  return clock;
}

IndexedFootage index_video(Footage footage, const Monitor& monitor) {
  const Decoder decoder(footage.path);
  const std::uintmax_t promised = promised_size(decoder, footage.path);
  if (const std::uintmax_t size = fs::file_size(footage.path); size < promised) {
    throw FileError(footage.path,
                    worded("is truncated: it has {} of at least {} bytes", size, promised));
  }
  if (is_container(decoder, "mov") || is_container(decoder, "matroska"))
    index_packets(footage, monitor);
  const bool trusted = rises_throughout(footage.stamps) && opening_frames_match(footage);
  Stamps stamps = trusted ? footage.stamps : index_frames(footage, monitor);
  // A bare stream has no times of its own, only FFmpeg's guesses.
  if ((decoder.container().iformat->flags & AVFMT_NOTIMESTAMPS) != 0 ||
      is_container(decoder, "mpegvideo") || is_container(decoder, "h264") ||
      is_container(decoder, "hevc")) {
    std::ranges::fill(stamps, AV_NOPTS_VALUE);
  }
  footage.size = decoder.display_size();
  footage.frame_count = static_cast<int>(stamps.size());
  if (stamps.empty() || footage.size.width <= 0 || footage.size.height <= 0) {
    throw FileError(footage.path,
                    worded("is not a video, or is damaged: no frame of it can be decoded"));
  }
  return {std::move(footage),
          clock_from(stamps, av_q2d(decoder.stream().time_base), decoder.nominal_rate_hz())};
}

IndexedFootage index_images(Footage footage) {
  const std::vector<fs::path> images = list_images(footage.path);
  if (images.empty()) throw FileError(footage.path, worded("holds no pictures"));
  const cv::Mat first = read_image(images.front());
  footage.size = {first.cols, first.rows};
  require_fit_size(images.front(), footage.size);
  footage.frame_count = static_cast<int>(images.size());
  return {std::move(footage), std::nullopt};
}

void add_samples(Digest& digest, const fs::path& file) {
  constexpr std::uintmax_t kSampleBytes = 16384;
  constexpr std::uintmax_t kSamples = 16;
  require_file(file);
  const std::uintmax_t size = fs::file_size(file);
  digest.add(std::to_string(size));
  const std::uintmax_t last_start = size - std::min(size, kSampleBytes);
  for (std::uintmax_t i = 0; i < kSamples; ++i) {
    digest.add(bytes_at(file, last_start * i / (kSamples - 1), kSampleBytes));
  }
}

}  // namespace

std::string fingerprint_of(const fs::path& path) {
  Digest digest;
  if (!fs::is_directory(path)) {
    add_samples(digest, path);
    return digest.finish();
  }
  const std::vector<fs::path> images = list_images(path);
  for (std::size_t i = 0; i < images.size(); ++i) {
    std::error_code unreadable;
    digest.add(images[i].filename().string())
        .add(std::to_string(fs::file_size(images[i], unreadable)));
    if (i % (images.size() / 8 + 1) == 0) add_samples(digest, images[i]);
  }
  return digest.finish();
}

IndexedFootage index_footage(const fs::path& path, const Monitor& monitor) {
  const Footage footage{.path = path, .fingerprint = fingerprint_of(path)};
  IndexedFootage indexed =
      fs::is_directory(path) ? index_images(footage) : index_video(footage, monitor);
  indexed.footage.path = full_path(path);
  return indexed;
}

void require_unchanged(const Footage& footage) {
  if (fingerprint_of(footage.path) != footage.fingerprint) {
    throw FileError(
        footage.path,
        worded("has been changed, truncated or replaced since it was added to the project"));
  }
}

}  // namespace floortrace
