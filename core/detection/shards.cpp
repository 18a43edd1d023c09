#include "core/detection/shards.h"

#include <algorithm>

#include "core/formats/output_files.h"
#include "core/projection/upright.h"

namespace floortrace {
namespace {

// A shard's file is a project with no cameras, whose one setting names the shard.
constexpr const char* kShardSetting = "shard";

// Throws FileError for any other file.
std::string name_of_shard(const std::filesystem::path& file) {
  const Settings settings = Project(file, Project::Access::read).load_settings();
  if (!settings.contains(kShardSetting)) throw FileError(file, worded("is not a finished shard"));
  return settings.at(kShardSetting);
}

}  // namespace

std::vector<Shard> shards_of(const Project& project, const ObserveOptions& options,
                             const Environment& environment) {
  const Scene scene = upright(project.load_scene());
  return shards_of(scene, find_models(scene, options, environment, project.result_inputs_key()),
                   options);
}

void detect_shard(const Project& project, const std::string& name,
                  const std::filesystem::path& file, const ObserveOptions& options,
                  const Environment& environment, const Monitor& monitor) {
  const Scene scene = upright(project.load_scene());
  const Models models = find_models(scene, options, environment, project.result_inputs_key());
  const std::vector<Shard> shards = shards_of(scene, models, options);
  const auto shard = std::ranges::find(shards, name, &Shard::name);
  if (shard == shards.end())
    throw FileError(project.file(),
                    worded("has no shard \"{}\" with its present settings and this machine's "
                           "models; `floortrace shards` lists them",
                           name));
  require_unused(file, scene, project.file());
  // Nothing is replaced but an earlier shard.
  if (std::filesystem::is_regular_file(file) && !std::filesystem::is_empty(file))
    name_of_shard(file);
  const std::filesystem::path unfinished = file.string() + ".unfinished";
  {
    Project work =
        std::filesystem::exists(unfinished) ? Project(unfinished) : Project::create(unfinished, {});
    observe_shard(*shard, scene, models, options, environment.hardware(), work.cache(), monitor);
    work.save_settings({{kShardSetting, name}});
  }
  std::error_code error;
  std::filesystem::rename(unfinished, file, error);
  if (error) throw FileError(file, worded("cannot be written: {}", error.message()));
}

void merge_shards(Project& project, const std::vector<std::filesystem::path>& files,
                  const ObserveOptions& options, const Environment& environment) {
  const std::vector<Shard> shards = shards_of(project, options, environment);
  for (const std::filesystem::path& file : files) {
    if (std::ranges::count(shards, name_of_shard(file), &Shard::name) == 0)
      throw FileError(
          file, worded("was made from other footage, settings or models than the project now has"));
  }
  for (const std::filesystem::path& file : files) {
    Project shard(file, Project::Access::read);
    project.cache().take_all(shard.cache());
  }
}

}  // namespace floortrace
