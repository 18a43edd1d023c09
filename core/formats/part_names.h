#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "core/scene/time_of_day.h"

namespace floortrace {

// What a video's path tells of the recording that it is a part of.
struct PartName {
  // The same for all parts of one recording, and for no other file. Empty if nothing tells of one.
  std::string series;
  // The same without any running number after the time, which some recorders add.
  std::string uncounted_series;
  // What to call the camera; empty if the name is nothing but a time.
  std::string channel;
  std::optional<TimeOfDay> start;
  std::optional<int> chapter;
};

// It knows action cameras' chapters, names that end in "part 2" and the like, and dates and times
// in a file's name or shared between that and its folders. The file need not exist.
PartName read_part_name(const std::filesystem::path& file);

}  // namespace floortrace
