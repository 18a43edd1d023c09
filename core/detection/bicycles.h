#pragma once

#include <vector>

#include "core/detection/engine.h"
#include "core/scene/detection.h"

namespace floortrace {

// Flags those of `people` who sit on a bicycle that the same outputs show. Only a model of COCO's
// classes knows bicycles.
void flag_cyclists(std::vector<Detection>& people, const ModelOutputs& outputs,
                   const ModelSpec& model, PictureSize input);

// Whether the bicycle is under the person, and of a size to be theirs.
bool sits_on(const Box& person, const Box& bicycle);

}  // namespace floortrace
