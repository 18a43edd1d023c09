#include "core/formats/npy.h"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"

namespace floortrace {
namespace {

std::uint64_t unsigned_from(std::string_view bytes, bool big_endian) {
  std::uint64_t value = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    value = value << 8U | static_cast<std::uint8_t>(bytes[big_endian ? i : bytes.size() - 1 - i]);
  }
  return value;
}

double float_from(std::string_view bytes, bool big_endian) {
  const std::uint64_t bits = unsigned_from(bytes, big_endian);
  if (bytes.size() == 8) return std::bit_cast<double>(bits);
  if (bytes.size() == 4) return std::bit_cast<float>(static_cast<std::uint32_t>(bits));
  const auto exponent = static_cast<int>(bits >> 10U & 31U);
  const auto fraction = static_cast<double>(bits & 1023U);
  if (exponent == 31) return NAN;
  const double size =
      exponent == 0 ? std::ldexp(fraction, -24) : std::ldexp(fraction + 1024, exponent - 25);
  return (bits & 0x8000U) != 0 ? -size : size;
}

// What follows a key in the header, which is a Python dictionary.
std::string_view value_of(std::string_view header, std::string_view key) {
  const std::size_t colon = header.find(':', header.find(key));
  return colon == std::string_view::npos ? "" : trimmed(header.substr(colon + 1));
}

std::vector<std::size_t> shape_of(std::string_view header) {
  std::string_view rest = value_of(header, "'shape'");
  rest = rest.substr(0, rest.find(')'));
  std::vector<std::size_t> shape;
  for (std::size_t digit = 0;
       (digit = rest.find_first_of("0123456789")) != std::string_view::npos;) {
    const char* end =
        std::from_chars(rest.data() + digit, rest.data() + rest.size(), shape.emplace_back()).ptr;
    rest.remove_prefix(end - rest.data());
  }
  return shape;
}

}  // namespace

std::vector<std::vector<float>> read_npy_rows(const std::filesystem::path& file) {
  const std::string content = read_file(file);
  std::string_view rest = content;
  if (!rest.starts_with("\x93NUMPY") || rest.size() < 12)
    throw FileError(file, worded("is not a NumPy array file"));
  const std::size_t length_bytes = rest[6] == 1 ? 2 : 4;
  const std::string_view header =
      rest.substr(8 + length_bytes, unsigned_from(rest.substr(8, length_bytes), false));
  rest.remove_prefix(8 + length_bytes + header.size());

  const std::string_view type = value_of(header, "'descr'").substr(0, 5);
  if (!type.ends_with("f2'") && !type.ends_with("f4'") && !type.ends_with("f8'")) {
    throw FileError(file, worded("does not hold 16, 32 or 64-bit floats"));
  }
  const std::vector<std::size_t> shape = shape_of(header);
  if (!shape.empty() && shape[0] == 0) return {};
  if (shape.size() != 2 || shape[1] == 0)
    throw FileError(file, worded("is not a table of one row for each detection"));
  const auto item_bytes = static_cast<std::size_t>(type[type.size() - 2] - '0');
  if (rest.size() / item_bytes / shape[1] < shape[0]) {
    throw FileError(file,
                    worded("is truncated: it should hold {} x {} values", shape[0], shape[1]));
  }

  const bool by_columns = value_of(header, "'fortran_order'").starts_with("True");
  std::vector<std::vector<float>> rows(shape[0], std::vector<float>(shape[1]));
  for (std::size_t row = 0; row < shape[0]; ++row) {
    for (std::size_t column = 0; column < shape[1]; ++column) {
      const std::size_t item = by_columns ? column * shape[0] + row : row * shape[1] + column;
      const double value = float_from(rest.substr(item * item_bytes, item_bytes), type[1] == '>');
      if (!(std::abs(value) < 1e30))
        throw FileError(file, worded("row {} holds a value that is not a finite number", row + 1));
      rows[row][column] = static_cast<float>(value);
    }
  }
  return rows;
}

}  // namespace floortrace
