#pragma once

#include <filesystem>
#include <vector>

namespace floortrace {

// The rows of a two-dimensional NumPy array of 16, 32 or 64-bit floats. Throws FileError.
std::vector<std::vector<float>> read_npy_rows(const std::filesystem::path& file);

}  // namespace floortrace
