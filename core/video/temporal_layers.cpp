#include "core/video/temporal_layers.h"

#include <algorithm>
#include <array>

namespace floortrace {
namespace {

using CodedBytes = std::span<const std::uint8_t>;

// Takes as many as there are.
CodedBytes take_bytes(CodedBytes& bytes, std::size_t count) {
  const CodedBytes taken = bytes.first(std::min(count, bytes.size()));
  bytes = bytes.subspan(taken.size());
  return taken;
}

std::size_t take_big_endian(CodedBytes& bytes, std::size_t count) {
  std::size_t number = 0;
  for (const std::uint8_t byte : take_bytes(bytes, count)) number = 256 * number + byte;
  return number;
}

CodedBytes take_unit(CodedBytes& bytes, std::size_t length_bytes) {
  if (length_bytes > 0) return take_bytes(bytes, take_big_endian(bytes, length_bytes));
  constexpr std::array<std::uint8_t, 3> kStartCode{0, 0, 1};
  const CodedBytes unit = take_bytes(
      bytes, std::search(bytes.begin(), bytes.end(), kStartCode.begin(), kStartCode.end()) -
                 bytes.begin());
  take_bytes(bytes, kStartCode.size());
  return unit;
}

}  // namespace

TemporalLayers::TemporalLayers(CodedBytes header) {
  // ISO/IEC 14496-15's record has 21 bytes about the profile, and then lists of units.
  constexpr std::size_t kProfileBytes = 21;
  const bool is_record =
      header.size() > kProfileBytes && (header[0] != 0 || header[1] != 0 || header[2] > 1);
  if (!is_record) {
    while (!header.empty()) read_unit(take_unit(header, 0));
    return;
  }
  take_bytes(header, kProfileBytes);
  length_bytes_ = take_big_endian(header, 1) % 4 + 1;
  for (std::size_t lists = take_big_endian(header, 1); lists > 0; --lists) {
    take_bytes(header, 1);  // The type of its units.
    for (std::size_t units = take_big_endian(header, 2); units > 0; --units)
      read_unit(take_unit(header, 2));
  }
}

bool TemporalLayers::is_in_top_layer(CodedBytes packet) {
  bool is_top = true;
  while (!packet.empty()) {
    const int layer = read_unit(take_unit(packet, length_bytes_));
    is_top = is_top && (layer == 0 || layer == layer_count_);
  }
  return is_top;
}

// ITU-T H.265, sections 7.3.1.2 and 7.3.2.2.
int TemporalLayers::read_unit(CodedBytes unit) {
  constexpr int kLastPictureType = 31;
  constexpr int kSequenceParameters = 33;
  if (unit.size() < 3) return 0;
  const int type = unit[0] / 2 % 64;
  if (type == kSequenceParameters) layer_count_ = std::max(layer_count_, unit[2] / 2 % 8 + 1);
  return type <= kLastPictureType ? unit[1] % 8 : 0;
}

}  // namespace floortrace
