#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>

#include <nlohmann/json_fwd.hpp>

#include "core/networks/scripted_model.h"
#include "core/scene/teaching.h"

namespace floortrace {

// How a model's output is to be read.
enum class Layout {
  ultralytics,
  end_to_end,
  rt_detr,
  rt_detr_end_to_end,
  yolov5,
  yolox,
  boxes_and_scores,
  detr,
  embedding
};

// A model file that has been checked, and how to feed it.
struct ModelSpec {
  std::filesystem::path file;
  // Verifies the TorchScript edition of the model, and returns its file. It is lazy because few
  // runs need it. Empty if there is no such edition.
  std::function<std::filesystem::path()> find_script;
  // A digest of the file and of the conventions below; caches are keyed by it.
  std::string identity;
  // Identifies the original weights, and so is the same on every machine.
  std::string source;
  // Made from a third party's copy of the weights, for the tests and the demo.
  bool is_stand_in = false;
  // Whether it may run in 16-bit numbers, where the processor has them. Set it with
  // `allow_half_precision`.
  bool allows_half_precision = false;
  Feeding feeding;
  bool has_channels_last = false;
  // Zero for a model that takes any size whose sides are multiples of `side_multiple`.
  PictureSize size;
  int side_multiple = 1;
  int padding = 0;

  // This and `person_class` are only for detectors.
  Layout layout = Layout::ultralytics;
  int person_class = 0;
  std::optional<int> bicycle_class;  // Only the known models are known to have one.
  // Null for the stock detector alone. Otherwise its map is the last output.
  std::shared_ptr<const TaughtDetector> taught;

  // The outputs then differ a little, so the identity changes too.
  void allow_half_precision() {
    allows_half_precision = true;
    identity += "-half";
  }

  // The long side at which it must be shown whole pictures; 0 for a model that can search windows.
  int whole_picture_px() const {
    // DETR was trained on pictures of about this size, and sees little in small ones.
    constexpr int kDetrSidePx = 800;
    return layout == Layout::detr && size.width == 0 ? kDetrSidePx : 0;
  }
};

// The "input" of a manifest's entry or of a descriptor, with its whole numbers written as such.
// Throws Error, naming the key, for a value of the wrong type.
nlohmann::json checked_input(nlohmann::json input);

// From such an "input". Throws Error and JSON's exceptions.
void read_input(const nlohmann::json& stated, ModelSpec& spec);

}  // namespace floortrace
