#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "core/scene/time_of_day.h"

namespace floortrace {

// What a video's path tells of the recording that it is a part of.
struct PartName {
  // The same for all parts of one recording, and for no other file. Empty if the name does not mark
  // the file as a part.
  std::string series;
  // What to call the camera; empty if the name is nothing but a time.
  std::string channel;
  // It has a zone if the name states one.
  std::optional<TimeOfDay> start;
  std::optional<int> chapter;
};

// Understands action cameras' chapters, names that end in "part 2" and the like, and the times that
// `times_in_paths` finds. The names are read together, since only that tells a camera's number from
// a file's own count, size or checksum. The files need not exist.
std::vector<PartName> read_part_names(const std::vector<std::filesystem::path>& files);

// The same for a file by itself.
PartName read_part_name(const std::filesystem::path& file);

}  // namespace floortrace
