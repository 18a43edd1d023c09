#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace floortrace {

// A text file as UTF-8 with "\n" line ends and no byte-order mark. Reads UTF-8, UTF-16 and UTF-32,
// and takes anything else for Windows-1252. Throws FileError, also for a file that is not text.
std::string read_text(const std::filesystem::path& file);

// Line n of the file is element n - 1.
std::vector<std::string_view> split_lines(std::string_view text);

}  // namespace floortrace
