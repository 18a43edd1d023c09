#pragma once

#include <vector>

#include "core/detection/model_spec.h"
#include "core/scene/detection.h"

namespace floortrace {

// Decodes a detector's outputs to person boxes in the pixels of its input, before non-maximum
// suppression. Throws FileError for outputs that do not have the model's layout.
std::vector<Detection> people_in(const ModelOutputs& outputs, const ModelSpec& model,
                                 PictureSize input, double min_score);

// Several layouts are a list of boxes with five or six columns. This tells from the values which of
// them such a list has.
Layout layout_of_list(const ModelOutput& list);

}  // namespace floortrace
