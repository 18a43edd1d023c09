#pragma once

#include <bit>
#include <cstdint>
#include <filesystem>
#include <stdexcept>
#include <string>

#include "core/base/files.h"

namespace floortrace::testing {

// As SQLite stores a number that is not whole.
inline std::string stored_real(double value) {
  const auto bits = std::bit_cast<std::uint64_t>(value);
  std::string bytes;
  for (int shift = 56; shift >= 0; shift -= 8) bytes += static_cast<char>(bits >> shift);
  return bytes;
}

// Wherever the file has these bytes, changes the last bit of them.
inline void flip_last_bit(const std::filesystem::path& file, const std::string& bytes) {
  std::string content = read_file(file);
  std::size_t at = content.find(bytes);
  if (at == std::string::npos) throw std::runtime_error("the file does not hold those bytes");
  for (; at != std::string::npos; at = content.find(bytes, at + 1))
    content[at + bytes.size() - 1] ^= 1;
  write_file(file, content);
}

}  // namespace floortrace::testing
