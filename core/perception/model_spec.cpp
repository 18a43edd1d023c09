#include "core/perception/model_spec.h"

#include <algorithm>

#include <nlohmann/json.hpp>

#include "core/base/error.h"

namespace floortrace {

void read_input(const nlohmann::json& input, ModelSpec& spec) {
  constexpr int kLargestSide = 4096;
  const auto require = [&input](bool holds, const char* key, const std::string& expected) {
    if (!holds)
      throw Error(worded("expected \"{}\" to be {}, but found {}", key, expected,
                         input.value(key, nlohmann::json()).dump()));
  };
  require(input.at("channels") == "rgb" || input.at("channels") == "bgr", "channels",
          worded("rgb or bgr"));
  for (const char* key : {"mean", "deviation"})
    require(input.at(key).is_array() && input.at(key).size() == 3, key, worded("three numbers"));
  for (const char* key : {"width", "height", "side_multiple", "padding"}) {
    require(!input.contains(key) ||
                (input[key].is_number_integer() && input[key] >= 0 && input[key] <= kLargestSide),
            key, worded("a whole number up to 4096"));
  }
  spec.has_channels_last = input.value("layout", "NCHW") == "NHWC";
  spec.feeding.wants_rgb = input.at("channels") == "rgb";
  input.at("mean").get_to(spec.feeding.mean);
  input.at("deviation").get_to(spec.feeding.deviation);
  spec.size = {input.value("width", 0), input.value("height", 0)};
  spec.side_multiple = std::max(1, input.value("side_multiple", 1));
  spec.padding = input.value("padding", 0);
  require(std::ranges::min(spec.feeding.deviation) > 0, "deviation", worded("above 0"));
  require(spec.size == PictureSize() || std::min(spec.size.width, spec.size.height) >= 16,
          spec.size.width < 16 ? "width" : "height", worded("at least 16"));
}

}  // namespace floortrace
