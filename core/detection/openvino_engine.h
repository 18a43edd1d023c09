#pragma once

#include "core/detection/engine.h"
#include "core/networks/conv_net.h"

namespace floortrace {

std::unique_ptr<Engine> load_openvino_engine(const ModelSpec& model, const Hardware& hardware);

// A side that the model leaves free is -1.
using Shape = std::vector<std::int64_t>;
struct Signature {
  std::vector<Shape> inputs;
  std::vector<Shape> outputs;
  std::vector<std::string> output_names;
  // The number of boxes in the first output over the pixels of the input; 0 if shapes do not tell.
  double boxes_a_pixel = 0;
};

// Throws FileError if the file is not a model.
Signature signature_of(const std::filesystem::path& file);

// The layers of a detector that teaching starts from. Throws FileError if it has none such.
ConvNet feature_layers_of(const ModelSpec& detector);

}  // namespace floortrace
