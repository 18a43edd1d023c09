#pragma once

#include <span>
#include <vector>

#include "core/scene/site_model.h"
#include "core/scene/tracklet.h"

// The space in which a site's looks are compared.
namespace floortrace {

constexpr int kMostLookAxes = 96;

// Some looks of one person, each with the camera that saw it.
using LookGroup = std::vector<std::pair<const LookSample*, CameraId>>;

// Finds where each camera's light changes, as a shift in everybody's embeddings, which are of that
// size.
std::map<CameraId, std::vector<Light>> learn_lights(const std::vector<LookGroup>& people,
                                                    std::size_t size);
// Null for a camera that showed nobody.
const Light* light_at(const LookModel& model, CameraId camera, int frame);

// Learns the lights, and axes that stress differences between this site's people over variation
// within one person. Embeddings of a minority size are left out.
LookModel learn_look_space(std::vector<LookGroup> people);

// The sample as one look of length 1 in that space. Empty if its embeddings are of another kind
// than the model was learned on.
Look look_of(const LookModel& model, CameraId camera, const LookSample& look_sample);
// The sum of those looks.
Look look_of(const LookModel& model, CameraId camera, std::span<const LookSample> look_samples);

}  // namespace floortrace
