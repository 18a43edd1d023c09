#include "core/video/promised_size.h"

#include <algorithm>
#include <bit>

namespace floortrace {
namespace {

// Where the Segment element, which holds everything, says that it ends; 0 if it was left open.
std::uintmax_t matroska_size(const OpenFile& file) {
  const std::string head = file.text_at(0, 256);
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

}  // namespace

std::uintmax_t promised_size(const Decoder& decoder, const OpenFile& file) {
  if (decoder.is_container("matroska")) return matroska_size(file);
  std::uintmax_t size = 0;
  if (decoder.is_container("avi")) {
    const std::string riff_size = file.text_at(4, 4);
    for (int i = 3; i >= 0; --i) size = size << 8U | static_cast<std::uint8_t>(riff_size.at(i));
    // A file written to a pipe leaves the field unset.
    return size == 0xFFFFFFFF ? 0 : size;
  }
  if (!decoder.is_container("mov")) return 0;
  AVStream* stream = decoder.container().streams[decoder.stream().index];
  for (int i = 0; i < avformat_index_get_entries_count(stream); ++i) {
    const AVIndexEntry* entry = avformat_index_get_entry(stream, i);
    size = std::max<std::uintmax_t>(size, entry->pos + entry->size);
  }
  return size;
}

}  // namespace floortrace
