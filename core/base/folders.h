#pragma once

#include <filesystem>
#include <string>

namespace floortrace {

// An environment variable, or `otherwise` if it is unset or empty.
std::string variable_or(const char* name, const std::string& otherwise = {});

// The program's own data: ../share/floortrace, seen from the executable.
std::filesystem::path share_folder();

// FLOORTRACE_MODELS if it is set, else the share folder's.
std::filesystem::path default_models_folder();

// FLOORTRACE_CACHE if it is set, else floortrace in the user's cache folder.
std::filesystem::path user_cache_folder();

}  // namespace floortrace
