#pragma once

#include <cstdint>
#include <span>

namespace floortrace {

// The temporal layers of an H.265 stream, which FFmpeg does not tell. Private to core/video.
class TemporalLayers {
 public:
  // `header` is the container's record of how the stream is coded; it may be empty.
  explicit TemporalLayers(std::span<const std::uint8_t> header);

  // Whether no layer lies above the packet's picture; false if that is unknown. It must see every
  // packet that is decoded, since one may announce more layers.
  bool is_in_top_layer(std::span<const std::uint8_t> packet);

 private:
  // Returns the layer, from 1, if the unit is part of a picture; otherwise 0.
  int read_unit(std::span<const std::uint8_t> unit);

  std::size_t length_bytes_ = 0;  // Before each unit; 0 where start codes part them.
  int layer_count_ = 0;           // The most that have been announced.
};

}  // namespace floortrace
