#pragma once

#include <optional>

#include <openvino/core/model.hpp>

#include "core/networks/conv_net.h"

// Between OpenVINO's graphs and ConvNet. Private to core/detection. All throw ov::Exception.
namespace floortrace {

// A detector's layers up to its finest features, which are the last layer. None if it has other
// kinds of layer before them, or no features at a ConvNet's stride. The model's shape is changed.
std::optional<ConvNet> feature_layers_in(const std::shared_ptr<ov::Model>& detector);

// Leaves out the scores of all but the first classes, if the detector is built as the default one
// is.
void keep_first_classes(int count, ov::Model& detector);

// Adds the network's own layers to the detector that it came from, as its last output.
void graft(const ConvNet& network, ov::Model& detector);

}  // namespace floortrace
