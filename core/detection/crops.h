#pragma once

#include <span>
#include <vector>

#include "core/detection/options.h"
#include "core/scene/scene.h"

namespace floortrace {

// Those of one frame's `detections` that show enough of themselves to be embedded. Only some frames
// have any, so that the crops of a whole stretch fit in memory.
std::vector<const Detection*> crop_candidates(std::span<const Detection> detections,
                                              const Camera& camera, int stride,
                                              const EmbedOptions& options);

// The candidates in a stretch that are worth embedding, by frame, since each costs about as much as
// searching a frame. They are chosen from the tracklets that motion alone gives: a clear view of
// each newcomer, one after each crossing, and ever fewer in between.
std::vector<Detection*> choose_crops(Observations& seen, FrameSpan stretch, const Camera& camera,
                                     const EmbedOptions& options);

}  // namespace floortrace
