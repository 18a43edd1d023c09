#include "core/detection/fetch.h"

#include <algorithm>
#include <optional>

#include <fmt/format.h>

#include "core/base/digest.h"
#include "core/base/download.h"
#include "core/base/files.h"
#include "core/base/folders.h"
#include "core/base/process.h"
#include "core/base/system.h"
#include "core/base/text.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

// The content of a file whose hash is right.
struct PretrainedWeights {
  KnownModel model;
  std::string content;
};

std::string wrong_hash(const std::string& found, const KnownModel& model) {
  return worded("wrong hash: its SHA-256 is {}, not {}; nothing was installed", found,
                model.weights_sha256);
}

// The files that may be the weights, under any name. A download's own cache keeps them a few
// folders down.
std::vector<fs::path> candidates_in(const fs::path& from, const std::vector<KnownModel>& editions) {
  constexpr int kDeepest = 3;
  if (!fs::is_directory(from)) return {from};
  std::vector<fs::path> files;
  std::error_code unreadable;
  for (fs::recursive_directory_iterator
           entry(from, fs::directory_options::skip_permission_denied, unreadable),
       end;
       entry != end; entry.increment(unreadable)) {
    if (entry.depth() == kDeepest) entry.disable_recursion_pending();
    const auto is_of_its_kind = [&](const KnownModel& each) {
      return entry->path().extension() == each.weights_name.extension();
    };
    if (std::ranges::any_of(editions, is_of_its_kind) && entry->is_regular_file(unreadable) &&
        entry->file_size(unreadable) <= kMostFileBytes)
      files.push_back(entry->path());
  }
  std::ranges::sort(files);
  return files;
}

PretrainedWeights weights_from_folder(const std::vector<KnownModel>& editions, const fs::path& from,
                                      const Monitor& monitor) {
  const KnownModel& preferred = editions.front();
  std::optional<PretrainedWeights> found;
  std::optional<FileError> namesake;
  for (const fs::path& file : candidates_in(from, editions)) {
    monitor.report({Stage::read, preferred.name, 0});
    std::string content = read_file(file);
    const std::string hash = Digest().add_bytes(content).finish();
    const auto edition = std::ranges::find(editions, hash, &KnownModel::weights_sha256);
    if (edition == editions.begin()) return {preferred, std::move(content)};
    if (edition != editions.end()) found = {*edition, std::move(content)};
    if (file == from || file.filename() == preferred.weights_name)
      namesake.emplace(file, wrong_hash(hash, preferred));
  }
  if (found) return std::move(*found);
  throw namesake.value_or(FileError(from, worded("holds no {}", preferred.weights_name.string())));
}

// Gone when it is destroyed.
class WorkFolder {
 public:
  explicit WorkFolder(const fs::path& parent)
      : path_(parent / fmt::format(".converting-{}", process_id())) {
    make_folder(path_);
  }
  ~WorkFolder() {
    std::error_code unheeded;
    fs::remove_all(path_, unheeded);
  }
  WorkFolder(const WorkFolder&) = delete;
  WorkFolder& operator=(const WorkFolder&) = delete;

  const fs::path& path() const { return path_; }

 private:
  fs::path path_;
};

void stage_with_receipt(Staging& files, const fs::path& file, const std::string& content,
                        const KnownModel& model) {
  files.add(file, content);
  files.add(receipt_of(file), receipt_for(content, model));
}

bool needs_converting(const KnownModel& model) {
  return model.weights_name.extension() != model.spec.file.extension();
}

// `files` are the converter's arguments from its output on.
void run_converter(const std::string& name, std::initializer_list<fs::path> files,
                   const Monitor& monitor) {
  // Debian's own interpreter is the only one that sees Debian's packages.
  const std::string python = variable_or("FLOORTRACE_PYTHON", "/usr/bin/python3");
  if (fs::path(python).is_absolute() && !fs::exists(python))
    throw FileError(python,
                    worded("no such file; converting a model needs Python 3, with PyTorch"));
  std::vector<std::string> command{python, "-B", share_folder() / "convert" / "convert.py", name,
                                   user_cache_folder() / "model-tools"};
  command.insert(command.end(), files.begin(), files.end());
  const ProgramOutcome outcome = run_program(command, monitor);
  if (!outcome.succeeded)
    throw Error(worded("{}: cannot be converted: {}", name, last_line_of(outcome.output)));
}

// To ONNX for OpenVINO, and to TorchScript for a GPU.
void stage_converted(Staging& files, const PretrainedWeights& weights, const fs::path& from,
                     const WorkFolder& work, const Monitor& monitor) {
  const KnownModel& model = weights.model;
  monitor.report({Stage::convert, model.name, 0});
  const fs::path input = work.path() / ("weights" + model.weights_name.extension().string());
  const fs::path output = work.path() / "model.onnx";
  write_file(input, weights.content);
  run_converter(model.name, {output, input, from}, monitor);
  stage_with_receipt(files, script_of(model.spec.file), read_file(script_of(output)), model);
  stage_with_receipt(files, model.spec.file, read_file(output), model);
}

std::string address_of(const KnownModel& model) {
  std::string site = variable_or("HF_ENDPOINT", "https://huggingface.co");
  while (site.ends_with('/')) site.pop_back();
  return fmt::format("{}/{}/resolve/{}/{}", site, model.repository, model.revision,
                     model.weights_name.string());
}

PretrainedWeights weights_from_makers(std::vector<KnownModel> editions, const WorkFolder& work,
                                      const Monitor& monitor) {
  const std::string name = editions.front().name;
  const std::string by_hand =
      worded("With a copy of {}, {} installs it", editions.front().weights_name.string(),
             by_audience(fmt::format("`floortrace models fetch {} --from FOLDER`", name),
                         worded("Track > Models")));
  std::erase_if(editions, [](const KnownModel& each) { return each.spec.is_stand_in; });
  const auto offered = std::ranges::find_if(
      editions, [](const KnownModel& each) { return !each.repository.empty(); });
  if (offered == editions.end())
    throw Error(worded("{}: its makers have no page on Hugging Face. {}", name, by_hand));
  monitor.report({Stage::download, name, 0});
  if (needs_converting(*offered)) run_converter(name, {work.path() / "rehearsal.onnx"}, monitor);

  const std::string url = address_of(*offered);
  std::string content;
  try {
    content = download(url, name, monitor);
  } catch (const Cancelled&) {
    throw;
  } catch (const Error& error) {
    throw Error(fmt::format("{}. {}", error.what(), by_hand));
  }
  // A mirror may hold another of the makers' releases.
  const std::string hash = Digest().add_bytes(content).finish();
  const auto edition = std::ranges::find(editions, hash, &KnownModel::weights_sha256);
  if (edition == editions.end())
    throw Error(fmt::format("{}: {}", url, wrong_hash(hash, *offered)));
  return {*edition, std::move(content)};
}

bool is_intact(const KnownModel& model) {
  try {
    checked(model);
    return true;
  } catch (const FileError&) {
    return false;
  }
}

}  // namespace

std::vector<KnownModel> listed_models(const fs::path& models_folder) {
  std::vector<KnownModel> listed;
  for (const KnownModel& model : known_models(models_folder)) {
    const auto namesake = std::ranges::find(listed, model.name, &KnownModel::name);
    if (namesake == listed.end()) {
      listed.push_back(model);
    } else if (!namesake->is_installed() && model.is_installed()) {
      *namesake = model;
    }
  }
  return listed;
}

std::vector<std::string> lacking_models(const fs::path& models_folder) {
  std::vector<std::string> names;
  for (const KnownModel& model : listed_models(models_folder)) {
    if (model.can_be_downloaded && !model.is_optional &&
        (model.spec.is_stand_in || !is_intact(model)))
      names.push_back(model.name);
  }
  return names;
}

KnownModel fetch_model(const fs::path& models_folder, const std::string& name, const fs::path& from,
                       const Monitor& monitor) {
  std::vector<KnownModel> editions = known_models(models_folder);
  std::erase_if(editions, [&](const KnownModel& each) { return each.name != name; });
  if (editions.empty())
    throw Error(worded("there is no model \"{}\"; `floortrace models` lists them", name));
  // Made first, so that a folder that cannot be written to is named before any download.
  const WorkFolder work(install_folder_for(models_folder));
  PretrainedWeights weights = from.empty() ? weights_from_makers(editions, work, monitor)
                                           : weights_from_folder(editions, from, monitor);
  fs::path& file = weights.model.spec.file;
  file = install_folder_for(models_folder) / file.filename();
  Staging files;
  if (needs_converting(weights.model)) {
    stage_converted(files, weights, from, work, monitor);
  } else {
    stage_with_receipt(files, file, weights.content, weights.model);
  }
  files.commit();
  return weights.model;
}

}  // namespace floortrace
