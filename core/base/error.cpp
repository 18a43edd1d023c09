#include "core/base/error.h"

namespace floortrace {

FileError::FileError(const std::filesystem::path& file, const std::string& cause)
    : Error(file.string() + ": " + cause) {}

FileError::FileError(const std::filesystem::path& file, int line, const std::string& cause)
    : Error(worded("{}, line {}: {}", file.string(), line, cause)) {}

}  // namespace floortrace
