#include "core/scene/numbering.h"

namespace floortrace {

void Numbering::add(PersonId number, const Tracklet& tracklet) {
  constexpr std::size_t kSamplesATracklet = 16;
  const std::size_t stride = 1 + tracklet.detections.size() / kSamplesATracklet;
  for (std::size_t i = stride / 2; i < tracklet.detections.size(); i += stride)
    samples.push_back({number, tracklet.anchor(tracklet.detections[i]), static_cast<int>(stride)});
}

}  // namespace floortrace
