#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/base/monitor.h"
#include "core/detection/environment.h"
#include "core/store/project.h"

namespace floortrace {

// What to do with all that describes how people look.
enum class Looks { keep, forget };

struct Compaction {
  Looks looks = Looks::keep;
  std::uintmax_t bytes_before = 0;
  std::uintmax_t bytes_after = 0;
  int dropped_entries = 0;
  int dropped_embeddings = 0;
  // Whether the models that made the caches could not be told, so that all were kept.
  bool kept_all_caches = false;
  bool dropped_result = false;  // Its looks could not be taken out, since it was damaged.
  // The copies that Floortrace has kept beside the project: those that now have no looks either,
  // and those that were damaged beyond rescue.
  std::vector<std::filesystem::path> cleared_copies;
  std::vector<std::filesystem::path> removed_copies;

  // For the user.
  std::vector<std::string> lines() const;
};

// Drops the caches that a run with the project's present scene and options would not use, and
// shrinks the file. Corrections and exported people stay the same. Scenes that were loaded before
// must be loaded again. Throws Error.
Compaction compact_project(Project& project, Looks looks, const Environment& environment,
                           const Monitor& monitor = {});

}  // namespace floortrace
