#include "core/scene/teaching.h"

namespace floortrace {

void put_marks(std::vector<MarkedFrame>& marks, MarkedFrame frame) {
  std::erase_if(marks, [&](const MarkedFrame& each) { return each.frame == frame.frame; });
  const auto place = std::ranges::lower_bound(marks, frame.frame, {}, &MarkedFrame::frame);
  marks.insert(place, std::move(frame));
}

}  // namespace floortrace
