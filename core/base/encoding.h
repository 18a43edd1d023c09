#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/files.h"
#include "core/base/monitor.h"

namespace floortrace {

// A text file as UTF-8 with "\n" line ends and no byte-order mark, in whichever encoding uchardet
// finds. Throws FileError, also if it finds none.
std::string read_text(const std::filesystem::path& file,
                      std::uintmax_t most_bytes = kMostFileBytes);
// The same for bytes that came out of `file`. A code page is told to `monitor`, which matters where
// the file holds names.
std::string decode_text(std::string_view bytes, const std::filesystem::path& file,
                        const Monitor& monitor = {});

// As valid UTF-8 on one line, with no control characters: a name, fit to be written anywhere.
// A byte that is not UTF-8, as a file's name may have, is spelled as in %E9.
std::string printable(std::string_view text);

// Line n of the file is element n - 1.
std::vector<std::string_view> split_lines(std::string_view text);

}  // namespace floortrace
