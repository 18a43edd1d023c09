#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>

namespace floortrace {

// The same bytes for the same entries, which are by name.
std::string zip_of(const std::map<std::string, std::string>& entries);

bool is_zip(std::string_view bytes);

// The entry with this name, in whichever folder; none if there is none. `bytes` are those of
// `file`. Throws FileError.
std::optional<std::string> zip_entry(std::string_view bytes, std::string_view name,
                                     const std::filesystem::path& file);

}  // namespace floortrace
