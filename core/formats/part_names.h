#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "core/scene/time_of_day.h"

namespace floortrace {

// What a video's path tells of the recording that it is a part of.
struct PartName {
  // The same for all parts of one recording, and for no other file. Empty if the name does not mark
  // the file as a part.
  std::string series;
  // `series` without the running number that some recorders add after the time.
  std::string uncounted_series;
  // What to call the camera; empty if the name is nothing but a time.
  std::string channel;
  std::optional<TimeOfDay> start;
  std::optional<int> chapter;
};

// Understands action cameras' chapters, names that end in "part 2" and the like, and dates and
// times in the file's name or split between name and folders. The file need not exist.
PartName read_part_name(const std::filesystem::path& file);

}  // namespace floortrace
