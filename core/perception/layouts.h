#pragma once

#include <vector>

#include "core/perception/model_spec.h"
#include "core/scene/detection.h"

namespace floortrace {

// The people in a detector's outputs, in the pixels of its input, doubles and all. Throws FileError
// for outputs that are not of the model's layout.
std::vector<Detection> people_in(const ModelOutputs& outputs, const ModelSpec& model,
                                 PictureSize input, double min_score);

}  // namespace floortrace
