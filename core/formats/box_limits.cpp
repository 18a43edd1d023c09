#include "core/formats/box_limits.h"

#include "core/base/error.h"

namespace floortrace {

void BoxLimits::check_length(std::string_view text) const {
  std::ptrdiff_t lines = 0;
  for (std::size_t end = text.find('\n'); end != std::string_view::npos;
       end = text.find('\n', end + 1)) {
    if (++lines > kMostBoxRows)
      throw FileError(
          file_,
          worded("has more than the limit of {} rows; leave out the weakest boxes and those that "
                 "overlap (non-maximum suppression), or split the recording",
                 kMostBoxRows));
  }
}

void BoxLimits::count(int frame) {
  if (++boxes_by_frame_[frame] > kMostBoxesInFrame)
    throw FileError(
        file_,
        worded("frame {} has more than the limit of {} boxes; if this is a detector's raw output, "
               "apply a score threshold and non-maximum suppression first",
               frame, kMostBoxesInFrame));
}

}  // namespace floortrace
