#pragma once

#include <array>
#include <filesystem>
#include <string>

#include <nlohmann/json_fwd.hpp>

#include "core/scene/geometry.h"

namespace floortrace {

// How a model's output is to be read.
enum class Layout { ultralytics, yolox, boxes_and_scores, embedding };

// A model file that has been checked, and how to feed it.
struct ModelSpec {
  std::filesystem::path file;
  // Of the file and of the conventions below; caches are keyed by it.
  std::string identity;
  // Of the weights that it was made from, and so the same on every machine.
  std::string source;
  bool wants_rgb = true;
  bool has_channels_last = false;
  // The input is (value - mean) / deviation, for values 0 to 255 in the model's channel order.
  std::array<float, 3> mean{0, 0, 0};
  std::array<float, 3> deviation{1, 1, 1};
  // Zero for a model that takes any size whose sides are multiples of `side_multiple`.
  PictureSize size;
  int side_multiple = 1;
  int padding = 0;

  // Of a detector.
  Layout layout = Layout::ultralytics;
  int person_class = 0;
};

// From the "input" of a manifest's entry or of a descriptor. Throws Error and JSON's exceptions.
void read_input(const nlohmann::json& input, ModelSpec& spec);

// The model that `folder`/manifest.json names for a role: "detector", "embedder" or "keypoints".
// Throws FileError if it is missing or has the wrong hash.
ModelSpec find_model(const std::filesystem::path& folder, const std::string& role);

}  // namespace floortrace
