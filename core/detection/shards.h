#pragma once

#include <filesystem>
#include <vector>

#include "core/detection/observe.h"
#include "core/store/project.h"

namespace floortrace {

// Detection in pieces, for several machines. Everything here throws Error.

std::vector<Shard> shards_of(const Project& project, const ObserveOptions& options,
                             const Environment& environment);

// Does one shard's work into a file, and only reads the project. Stopped, it resumes.
void detect_shard(const Project& project, const std::string& name,
                  const std::filesystem::path& file, const ObserveOptions& options,
                  const Environment& environment, const Monitor& monitor = {});

// Puts the shards' results into the project's cache, where the next run finds them. If any file
// does not match the project's present state, none is merged.
void merge_shards(Project& project, const std::vector<std::filesystem::path>& files,
                  const ObserveOptions& options, const Environment& environment);

}  // namespace floortrace
