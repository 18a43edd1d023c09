#include "core/detection/model_spec.h"

#include <algorithm>

#include <nlohmann/json.hpp>

#include "core/detection/json_keys.h"

namespace floortrace {

nlohmann::json checked_input(nlohmann::json input) {
  constexpr int kLargestSide = 4096;
  require_of_key(
      input.contains("channels") && (input["channels"] == "rgb" || input["channels"] == "bgr"),
      input, "channels", worded("rgb or bgr"));
  for (const char* key : {"mean", "deviation"}) {
    const nlohmann::json values = input.value(key, nlohmann::json());
    require_of_key(values.is_array() && values.size() == 3 &&
                       std::ranges::all_of(values, &nlohmann::json::is_number),
                   input, key, worded("three numbers"));
  }
  for (const char* key : {"width", "height", "side_multiple", "padding"}) {
    if (input.contains(key)) input[key] = whole_number_at(input, key, kLargestSide);
  }
  return input;
}

void read_input(const nlohmann::json& stated, ModelSpec& spec) {
  const nlohmann::json input = checked_input(stated);
  spec.has_channels_last = input.value("layout", "NCHW") == "NHWC";
  spec.feeding.wants_rgb = input.at("channels") == "rgb";
  input.at("mean").get_to(spec.feeding.mean);
  input.at("deviation").get_to(spec.feeding.deviation);
  spec.size = {input.value("width", 0), input.value("height", 0)};
  spec.side_multiple = std::max(1, input.value("side_multiple", 1));
  spec.padding = input.value("padding", 0);
  require_of_key(std::ranges::min(spec.feeding.deviation) > 0, input, "deviation",
                 worded("above 0"));
  require_of_key(spec.size == PictureSize() || std::min(spec.size.width, spec.size.height) >= 16,
                 input, spec.size.width < 16 ? "width" : "height", worded("at least 16"));
}

}  // namespace floortrace
