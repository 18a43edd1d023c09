#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/files.h"
#include "core/base/monitor.h"

namespace floortrace {

// A text file as UTF-8 with "\n" line ends and no byte-order mark. Reads UTF-8, UTF-16 and UTF-32,
// and guesses at the code page of anything else. Throws FileError, also for a file that is not
// text.
std::string read_text(const std::filesystem::path& file,
                      std::uintmax_t most_bytes = kMostFileBytes);
// The same for bytes that came out of `file`. A guess is told to `monitor`, which matters where the
// file holds names.
std::string decode_text(std::string bytes, const std::filesystem::path& file,
                        const Monitor& monitor = {});

// As valid UTF-8 on one line, with no control characters: a name, fit to be written anywhere.
std::string printable(std::string_view text);

// Line n of the file is element n - 1.
std::vector<std::string_view> split_lines(std::string_view text);

}  // namespace floortrace
