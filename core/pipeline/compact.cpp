#include "core/pipeline/compact.h"

#include <algorithm>

#include "core/base/files.h"
#include "core/pipeline/copies.h"
#include "core/pipeline/keys.h"
#include "core/pipeline/live_cache.h"
#include "core/pipeline/lookless.h"
#include "core/store/given_embeddings.h"
#include "core/store/pruning.h"
#include "core/store/rescue.h"

namespace floortrace {
namespace {

void add_looks(Pruning& pruning, const Project& project, const Scene& scene,
               const Options& options) {
  pruning.drops_embedding = [](const std::string&, const Detection&) { return true; };
  for (int number = 0; number < kNetworkKinds; ++number) {
    const auto kind = static_cast<NetworkKind>(number);
    if (reads_embeddings(kind)) pruning.networks.push_back(kind);
  }
  Scene& bare = pruning.scene.emplace(scene);
  bool had_given = false;
  for (Camera& camera : bare.cameras) had_given |= drop_given_embeddings(camera);

  std::optional<Result> found;
  try {
    found = project.load_result();
  } catch (const DamagedFile&) {
    pruning.drops_result = true;
  }
  if (!found) return;
  pruning.result = without_looks(*found);

  // The result must not pass for out of date, since the user has changed nothing.
  std::string& key = pruning.result_key = project.result_inputs_key();
  key = rekeyed(key, scene, bare, options);
  // Where footage can give the looks back, the next run makes a result that has them.
  constexpr std::string_view kLooklessMark = " without looks";
  const bool can_regain = !had_given && options.embed.enabled &&
                          std::ranges::none_of(bare.cameras, has_dropped_embeddings) &&
                          std::ranges::any_of(bare.cameras, [](const Camera& camera) {
                            return camera.footage != nullptr;
                          });
  if (can_regain && !key.ends_with(kLooklessMark)) key += kLooklessMark;
}

Compaction compact_file(Project& project, Looks looks, const Environment& environment,
                        const Monitor& monitor) {
  Compaction done{.looks = looks, .bytes_before = std::filesystem::file_size(project.file())};
  const Scene scene = project.load_scene();
  const Options options = options_from(project.load_settings());
  const std::optional<LiveCache> live = LiveCache::of(project, scene, options, environment);
  done.kept_all_caches = !live;

  Pruning pruning;
  pruning.drops_embedding = [&live](const std::string& source, const Detection& detection) {
    return live && !live->has_embedding(source, detection);
  };
  for (std::string& key : project.cache().keys()) {
    if (live && !live->has_entry(key)) pruning.cache_keys.push_back(std::move(key));
  }
  if (looks == Looks::forget) add_looks(pruning, project, scene, options);
  monitor.throw_if_stopped();

  done.dropped_result = pruning.drops_result;
  done.dropped_entries = static_cast<int>(pruning.cache_keys.size());
  done.dropped_embeddings = prune(project, pruning, monitor);
  done.bytes_after = std::filesystem::file_size(project.file());
  return done;
}

// A damaged copy is replaced by what can be rescued of it. Returns false if that is nothing, and it
// is removed.
bool forget_in_copy(const std::filesystem::path& copy, const Environment& environment,
                    const Monitor& monitor) {
  try {
    if (!check_project(copy, monitor).is_sound()) {
      Staging staging;
      const std::filesystem::path rescued = staging.reserve(copy);
      rescue_project(copy, rescued, monitor);
      std::filesystem::permissions(rescued, std::filesystem::status(copy).permissions());
      staging.commit();
    }
  } catch (const DamagedFile&) {
    std::filesystem::remove(copy);
    return false;
  }
  Project opened(copy);
  compact_file(opened, Looks::forget, environment, monitor);
  return true;
}

}  // namespace

std::vector<std::string> Compaction::lines() const {
  std::vector<std::string> all{
      worded("The project took {:.1f} MB, and now takes {:.1f} MB.",
             static_cast<double>(bytes_before) / 1e6, static_cast<double>(bytes_after) / 1e6),
      worded("Cache entries dropped: {}; cached embeddings dropped: {}.", dropped_entries,
             dropped_embeddings)};
  if (kept_all_caches)
    all.push_back(
        worded("Cached detections were all kept, since the models that the next run would use are "
               "missing or are not those of the last run."));
  if (looks == Looks::keep) return all;
  if (dropped_result)
    all.push_back(worded("The result was damaged, and is dropped. A run makes it again."));
  all.push_back(
      worded("How people look is gone from this file. The footage, det.npy files, shards, exported "
             "pictures and copies that you made still show it."));
  for (const std::filesystem::path& copy : cleared_copies)
    all.push_back(worded("It is gone from {} too.", copy.filename().string()));
  for (const std::filesystem::path& copy : removed_copies)
    all.push_back(worded("{} could not be read, and is removed.", copy.filename().string()));
  return all;
}

Compaction compact_project(Project& project, Looks looks, const Environment& environment,
                           const Monitor& monitor) {
  Compaction done = compact_file(project, looks, environment, monitor);
  if (looks == Looks::keep) return done;
  // A copy that a kill has cut short.
  UnfinishedFolder::sweep(full_path(project.file()).parent_path());
  // One that is in use, say, must not keep the others from being cleared.
  std::exception_ptr failure;
  for (const std::filesystem::path& copy : kept_copies_of(project.file())) {
    try {
      (forget_in_copy(copy, environment, monitor) ? done.cleared_copies : done.removed_copies)
          .push_back(copy);
    } catch (const FileError&) {
      failure = std::current_exception();
    }
  }
  if (failure) std::rethrow_exception(failure);
  return done;
}

}  // namespace floortrace
