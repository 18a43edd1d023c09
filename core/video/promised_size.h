#pragma once

#include <cstdint>

#include "core/base/open_file.h"
#include "core/video/decoder.h"

namespace floortrace {

// The least size in bytes that the container's own tables promise; 0 if it has none. Private to
// core/video.
std::uintmax_t promised_size(const Decoder& decoder, const OpenFile& file);

}  // namespace floortrace
