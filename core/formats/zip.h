#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace floortrace {

// A zip archive of `entries`, which map names to contents. The same entries give the same bytes.
std::string zip_of(const std::map<std::string, std::string>& entries);

bool is_zip(std::string_view bytes);

// The content of the entry with this name, in any folder; none if there is no such entry. `bytes`
// is the content of `file`. Throws FileError.
std::optional<std::string> zip_entry(std::string_view bytes, std::string_view name,
                                     const std::filesystem::path& file);

}  // namespace floortrace
