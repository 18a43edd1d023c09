#include "core/detection/manifest.h"

#include <algorithm>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "core/base/digest.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/folders.h"
#include "core/base/open_file.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

using nlohmann::json;

std::string remedy_for(const KnownModel& model) {
  const std::string way = by_audience(fmt::format("`floortrace models fetch {}{}`", model.name,
                                                  model.can_be_downloaded ? "" : " --from FOLDER"),
                                      worded("Track > Models"));
  return model.can_be_downloaded
             ? worded("{} installs it", way)
             : worded("{} installs it from a folder with {}", way, model.weights_name.string());
}

KnownModel known_from(const json& entry, const fs::path& folder) {
  const json& source = entry.at("source");
  KnownModel model{.name = entry.at("name"),
                   .role = entry.at("role"),
                   .licence = entry.value("licence", ""),
                   .megabytes = entry.value("megabytes", 0),
                   .is_optional = entry.value("is_optional", false),
                   .repository = source.value("repository", ""),
                   .revision = source.value("revision", "main"),
                   .weights_name = source.value(
                       "path", fs::path(source.value("member", "")).filename().string()),
                   .weights_sha256 = source.at("sha256"),
                   .input_text = entry.at("input").dump()};
  const fs::path file = entry.at("file").get<std::string>();
  model.spec.file = (fs::exists(folder / file) ? folder : install_folder_for(folder)) / file;
  model.spec.source = fmt::format("{} {:.12}", model.name, model.weights_sha256);
  model.spec.is_stand_in = entry.value("is_stand_in", false);
  if (entry.value("output", "") == "detr") model.spec.layout = Layout::detr;
  model.spec.person_class = entry.value("person_class", 0);
  if (entry.contains("bicycle_class"))
    model.spec.bicycle_class = entry.at("bicycle_class").get<int>();
  read_input(entry.at("input"), model.spec);
  return model;
}

// The SHA-256 of a file that is as its receipt says.
std::string verified_hash(const fs::path& file, const KnownModel& model) {
  if (!fs::exists(file)) throw FileError(file, worded("no such file; {}", remedy_for(model)));
  std::string made_from;
  std::string expected;
  try {
    const json receipt = json::parse(read_file(receipt_of(file), kMostSettingsBytes));
    made_from = receipt.at("source_sha256");
    expected = receipt.at("sha256");
  } catch (const std::exception&) {
    throw FileError(receipt_of(file), worded("is missing or damaged; {}", remedy_for(model)));
  }
  if (made_from != model.weights_sha256)
    throw FileError(file, worded("wrong hash: it was made from weights with SHA-256 {}, but "
                                 "the manifest expects {}; {}",
                                 made_from, model.weights_sha256, remedy_for(model)));
  const std::string found = Digest().add_bytes(OpenFile(file)).finish();
  if (found != expected)
    throw FileError(file, worded("wrong hash: its SHA-256 is {}, not {}; {}", found, expected,
                                 remedy_for(model)));
  return expected;
}

}  // namespace

fs::path install_folder_for(const fs::path& folder) {
  return folder == share_folder() / "models" ? user_cache_folder() / "models" : folder;
}

fs::path receipt_of(const fs::path& file) {
  return file.string() + ".receipt";
}

std::string receipt_for(const std::string& content, const KnownModel& model) {
  return fmt::format("{{\"source_sha256\": \"{}\", \"sha256\": \"{}\"}}\n", model.weights_sha256,
                     Digest().add_bytes(content).finish());
}

fs::path script_of(fs::path file) {
  return file.replace_extension(".torchscript");
}

std::vector<KnownModel> known_models(const fs::path& folder) {
  const fs::path file = folder / "manifest.json";
  std::vector<KnownModel> models;
  const std::string text = read_file(file);
  try {
    const json manifest = json::parse(text);
    for (const json& entry : manifest.at("models")) models.push_back(known_from(entry, folder));
  } catch (const json::exception& error) {
    throw FileError(file, worded("is not a model manifest: {}", error.what()));
  } catch (const Error& error) {
    throw FileError(file, error.what());
  }
  for (KnownModel& model : models) {
    model.can_be_downloaded = std::ranges::any_of(models, [&](const KnownModel& each) {
      return each.name == model.name && !each.repository.empty();
    });
  }
  return models;
}

ModelSpec checked(const KnownModel& model) {
  ModelSpec spec = model.spec;
  spec.identity = Digest().add(verified_hash(spec.file, model)).add(model.input_text).finish();
  if (fs::exists(script_of(spec.file))) {
    spec.find_script = [model] {
      fs::path script = script_of(model.spec.file);
      verified_hash(script, model);
      return script;
    };
  }
  return spec;
}

ModelSpec find_model(const fs::path& folder, const std::string& role, const std::string& name,
                     const std::string& earlier_key) {
  std::vector<KnownModel> models = known_models(folder);
  std::erase_if(models, [&](const KnownModel& each) {
    return each.role != role || (name.empty() ? each.is_optional : each.name != name);
  });
  if (models.empty())
    throw FileError(
        folder / "manifest.json",
        name.empty()
            ? worded("names no {}", role)
            : worded("names no {} \"{}\", and there is no such file; "
                     "{} lists those it names",
                     role, name, by_audience("`floortrace models`", worded("Track > Models"))));
  const auto merit = [&](const KnownModel& each) {
    const bool was_used = earlier_key.find(each.spec.source) != std::string::npos;
    return each.is_installed() ? 1 + static_cast<int>(was_used) : 0;
  };
  return checked(*std::ranges::max_element(models, {}, merit));
}

}  // namespace floortrace
