#pragma once

#include "core/video/decoder.h"

namespace floortrace {

// The size at which a video is shown: the decoder's, or twice as wide. Recorders' "lite" modes,
// such as 1080N, keep every other column, and seldom say so. Private to core/video.
PictureSize shown_size_of(const std::filesystem::path& file, const Decoder& opened);

}  // namespace floortrace
