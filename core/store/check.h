#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/base/monitor.h"

namespace floortrace {

// What is wrong with each part of a project, in words for the user. A sound part has no faults.
struct CheckReport {
  using Faults = std::vector<std::string>;

  int format_version = 0;
  bool has_result = false;
  Faults structure;
  Faults own_work;
  Faults given_embeddings;
  Faults networks;
  Faults result;
  Faults caches;

  bool is_sound() const;
  // A line for each part, and its faults indented below it.
  std::vector<std::string> lines() const;
};

// Reads all of the project, and changes nothing. Throws FileError if it is no project at all, is
// from a later release, or cannot be read.
CheckReport check_project(const std::filesystem::path& file, const Monitor& monitor = {});

}  // namespace floortrace
