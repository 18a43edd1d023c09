#pragma once

#include <optional>
#include <vector>

#include "core/methods/walker.h"
#include "core/scene/scene.h"

// The papers' gates. Each gives nothing for a pair that it shuts out. A pair that passes gets log
// odds that fall from the gate's middle to its edge, to which appearance is then added: without
// them, people who look alike, or have no embeddings, would be joined at random.
namespace floortrace {

enum class PictureGate {
  predicted_distance,  // Ma et al. (2021): near where the walk was heading.
  predicted_overlap,   // Ma et al. (2018): the predicted box touches the first one.
  top_speed,           // Li et al. (2019): reachable at a brisk walk.
};

// For two groups of one camera. `tracklets` are all of them, by id.
std::optional<Evidence> pass_picture_gate(PictureGate gate, const Walker& earlier,
                                          const Walker& later,
                                          const std::vector<Tracklet>& tracklets,
                                          const FrameClock& clock, const CameraMotion& motion);

// The temporal-spatial gate of Ma et al. (2021) on the floor, extended to groups that two cameras
// saw at once. Where either is not on the floor, only time is left of it, and looks must decide.
std::optional<Evidence> pass_floor_gate(const Walker& earlier, const Walker& later,
                                        const SceneClock& ticks);

}  // namespace floortrace
