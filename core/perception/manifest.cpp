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

constexpr const char* kRemedy = "`packaging/bootstrap build` prepares the models";

// An exported file differs a little between machines, so the manifest pins the weights, and the
// receipt written at export ties the file to them.
std::string hash_in_receipt(const fs::path& model, const std::string& source_sha256) {
  const fs::path file = model.string() + ".receipt";
  try {
    const json receipt = json::parse(read_file(file));
    const std::string made_from = receipt.at("source_sha256");
    if (made_from == source_sha256) return receipt.at("sha256");
    throw FileError(model, fmt::format("wrong hash: it was made from weights with SHA-256 {}, but "
                                       "the manifest expects {}; {}",
                                       made_from, source_sha256, kRemedy));
  } catch (const json::exception&) {
    throw FileError(file, fmt::format("is damaged; {}", kRemedy));
  }
}

ModelSpec checked_model(const fs::path& folder, const json& entry) {
  ModelSpec spec{.file = folder / entry.at("file").get<std::string>()};
  if (!fs::exists(spec.file)) throw FileError(spec.file, fmt::format("no such file; {}", kRemedy));
  const std::string expected = hash_in_receipt(spec.file, entry.at("source").at("sha256"));
  const std::string found = Digest().add_bytes(read_file(spec.file)).finish();
  if (found != expected) {
    throw FileError(spec.file, fmt::format("wrong hash: its SHA-256 is {}, not {}; {}", found,
                                           expected, kRemedy));
  }
  const json& input = entry.at("input");
  spec.identity = Digest().add(found).add(input.dump()).finish();
  spec.source = fmt::format("{} {:.12}", entry.at("name").get<std::string>(),
                            entry.at("source").at("sha256").get<std::string>());
  spec.has_channels_last = input.value("layout", "NCHW") == "NHWC";
  spec.wants_rgb = input.at("channels") == "rgb";
  input.at("mean").get_to(spec.mean);
  input.at("deviation").get_to(spec.deviation);
  spec.size = {input.value("width", 0), input.value("height", 0)};
  spec.side_multiple = std::max(1, input.value("side_multiple", 1));
  spec.padding = input.value("padding", 0);
  return spec;
}

}  // namespace

ModelSpec find_model(const fs::path& folder, const std::string& role) {
  const fs::path file = folder / "manifest.json";
  try {
    const json manifest = json::parse(read_file(file));
    for (const json& entry : manifest.at("models")) {
      if (entry.at("role") == role) return checked_model(folder, entry);
    }
  } catch (const json::exception& error) {
    throw FileError(file, std::string("is not a model manifest: ") + error.what());
  }
  throw FileError(file, "names no " + role);
}

}  // namespace floortrace
