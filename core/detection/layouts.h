#pragma once

#include <vector>

#include "core/detection/model_spec.h"
#include "core/scene/detection.h"

namespace floortrace {

// Decodes a detector's outputs to the boxes of one class, in the pixels of its input, before
// non-maximum suppression. Throws FileError for outputs that do not have the model's layout.
std::vector<Detection> boxes_of_class(int number, const ModelOutputs& outputs,
                                      const ModelSpec& model, PictureSize input, double min_score);

bool has_coco_classes(const ModelOutputs& outputs, const ModelSpec& model);

// Several layouts are a list of boxes with five or six columns. This tells from the values which of
// them such a list has.
Layout layout_of_list(const ModelOutput& list);

}  // namespace floortrace
