#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "core/scene/time_of_day.h"

namespace floortrace {

// Stands where a time was in a name.
constexpr char kTimeMark = '\x01';

struct PathTime {
  // It has a zone if the name states one.
  TimeOfDay time;
  // The number right after the seconds, which may be a part of a second or a count.
  std::string next_digits;
  // The path's folders and the file's stem, with kTimeMark for each time in them. Folders that are
  // named after nothing but a time are left out.
  std::vector<std::string> rest;
};

// The time at which each file starts, if its path tells. One rule reads them all: a path states the
// year, month, day, hour, minute and second in that order, spread in any way over its folders and
// the file's name. A name may also have the year after the day and the month, or a Unix time. The
// paths are read together, since only that tells a day from a month, and an hour's folder from a
// camera's. The files need not exist.
std::vector<std::optional<PathTime>> times_in_paths(
    const std::vector<std::filesystem::path>& files);

}  // namespace floortrace
