#include "core/perception/manifest.h"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "core/base/digest.h"
#include "core/base/error.h"
#include "core/base/files.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

using nlohmann::json;

std::string remedy() {
  return worded("`packaging/bootstrap build` prepares the models");
}

// An exported file differs a little between machines, so the manifest pins the weights, and the
// receipt written at export ties the file to them.
std::string hash_in_receipt(const fs::path& model, const std::string& source_sha256) {
  const fs::path file = model.string() + ".receipt";
  try {
    const json receipt = json::parse(read_file(file));
    const std::string made_from = receipt.at("source_sha256");
    if (made_from == source_sha256) return receipt.at("sha256");
    throw FileError(model, worded("wrong hash: it was made from weights with SHA-256 {}, but "
                                  "the manifest expects {}; {}",
                                  made_from, source_sha256, remedy()));
  } catch (const json::exception&) {
    throw FileError(file, worded("is damaged; {}", remedy()));
  }
}

ModelSpec checked_model(const fs::path& folder, const json& entry) {
  ModelSpec spec{.file = folder / entry.at("file").get<std::string>()};
  if (!fs::exists(spec.file)) throw FileError(spec.file, worded("no such file; {}", remedy()));
  const std::string expected = hash_in_receipt(spec.file, entry.at("source").at("sha256"));
  const std::string found = Digest().add_bytes(read_file(spec.file)).finish();
  if (found != expected) {
    throw FileError(spec.file,
                    worded("wrong hash: its SHA-256 is {}, not {}; {}", found, expected, remedy()));
  }
  const json& input = entry.at("input");
  spec.identity = Digest().add(found).add(input.dump()).finish();
  spec.source = fmt::format("{} {:.12}", entry.at("name").get<std::string>(),
                            entry.at("source").at("sha256").get<std::string>());
  read_input(input, spec);
  return spec;
}

}  // namespace

void read_input(const json& input, ModelSpec& spec) {
  constexpr int kLargestSide = 4096;
  const auto require = [&input](bool holds, const char* key, const std::string& expected) {
    if (!holds)
      throw Error(worded("expected \"{}\" to be {}, but found {}", key, expected,
                         input.value(key, json()).dump()));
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
  spec.wants_rgb = input.at("channels") == "rgb";
  input.at("mean").get_to(spec.mean);
  input.at("deviation").get_to(spec.deviation);
  spec.size = {input.value("width", 0), input.value("height", 0)};
  spec.side_multiple = std::max(1, input.value("side_multiple", 1));
  spec.padding = input.value("padding", 0);
  require(std::ranges::min(spec.deviation) > 0, "deviation", worded("above 0"));
  require(spec.size == PictureSize() || std::min(spec.size.width, spec.size.height) >= 16,
          spec.size.width < 16 ? "width" : "height", worded("at least 16"));
}

ModelSpec find_model(const fs::path& folder, const std::string& role) {
  const fs::path file = folder / "manifest.json";
  try {
    const json manifest = json::parse(read_file(file));
    for (const json& entry : manifest.at("models")) {
      if (entry.at("role") == role) return checked_model(folder, entry);
    }
  } catch (const json::exception& error) {
    throw FileError(file, worded("is not a model manifest: {}", error.what()));
  }
  throw FileError(file, worded("names no {}", role));
}

}  // namespace floortrace
