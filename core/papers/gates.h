#pragma once

#include <functional>
#include <optional>
#include <set>
#include <vector>

#include "core/papers/walker.h"
#include "core/scene/scene.h"

// The papers' gates. Each returns none for a pair that it rejects. A pair that passes gets log odds
// that fall from the gate's middle to its edge. The rules use these odds, as do pairs with no
// embeddings, which would otherwise be joined at random. The Siamese network decides without them.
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

using CameraPairs = std::set<std::pair<CameraId, CameraId>>;  // The lower id first.
using LookOdds = std::function<double(const Walker&, const Walker&)>;

// The pairs of cameras that seem to overlap though they share no floor: most people in one have an
// appearance match in the other at the same time. Each walker must be in one camera.
CameraPairs overlapping_by_look(const std::vector<Walker>& walkers, const LookOdds& odds_of);

// The temporal-spatial gate of Ma et al. (2021) on the floor, extended to groups that two cameras
// saw at once. If either group is not on the floor, only time is checked: nobody is in two cameras
// at once, unless those are `overlapping`.
std::optional<Evidence> pass_floor_gate(const Walker& earlier, const Walker& later,
                                        const SceneClock& ticks, const CameraPairs& overlapping);

}  // namespace floortrace
