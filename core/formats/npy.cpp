#include "core/formats/npy.h"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>
#include <cstring>

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"

namespace floortrace {
namespace {

constexpr float kLargestValue = 1e30F;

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

NpyTable::NpyTable(const std::filesystem::path& file) : file_(file) {
  const std::string opening = file_.text_at(0, 12);
  if (!opening.starts_with("\x93NUMPY") || opening.size() < 12)
    throw FileError(file, worded("is not a NumPy array file"));
  const std::size_t length_bytes = opening[6] == 1 ? 2 : 4;
  const std::uint64_t length = unsigned_from(opening.substr(8, length_bytes), false);
  if (length > kMostSettingsBytes) throw FileError(file, worded("is not a NumPy array file"));
  const std::string header = file_.text_at(8 + length_bytes, length);
  start_ = 8 + length_bytes + header.size();

  const std::string_view type = value_of(header, "'descr'").substr(0, 5);
  if (!type.ends_with("f2'") && !type.ends_with("f4'") && !type.ends_with("f8'")) {
    throw FileError(file, worded("does not hold 16, 32 or 64-bit floats"));
  }
  const std::vector<std::size_t> shape = shape_of(header);
  if (!shape.empty() && shape[0] == 0) return;
  if (shape.size() != 2 || shape[1] == 0)
    throw FileError(file, worded("is not a table of one row for each detection"));
  row_count_ = shape[0];
  column_count_ = shape[1];
  item_bytes_ = static_cast<std::size_t>(type[type.size() - 2] - '0');
  is_big_endian_ = type[1] == '>';
  if ((file_.size() - start_) / item_bytes_ / column_count_ < row_count_) {
    throw FileError(file,
                    worded("is truncated: it should hold {} x {} values", shape[0], shape[1]));
  }

  if (value_of(header, "'fortran_order'").starts_with("True")) by_columns_ = read_file(file);
}

std::string NpyTable::bytes_of(std::size_t row) const {
  const std::size_t row_bytes = column_count_ * item_bytes_;
  if (by_columns_.empty()) return file_.text_at(start_ + row * row_bytes, row_bytes);
  std::string bytes;
  for (std::size_t column = 0; column < column_count_; ++column)
    bytes.append(by_columns_, start_ + (column * row_count_ + row) * item_bytes_, item_bytes_);
  return bytes;
}

std::vector<float> NpyTable::row(std::size_t index) const {
  const std::string bytes = bytes_of(index);
  std::vector<float> values(column_count_);
  if (item_bytes_ == sizeof(float) && is_big_endian_ == (std::endian::native == std::endian::big)) {
    std::memcpy(values.data(), bytes.data(), bytes.size());
  } else {
    for (std::size_t column = 0; column < column_count_; ++column) {
      const double value = float_from(
          std::string_view(bytes).substr(column * item_bytes_, item_bytes_), is_big_endian_);
      values[column] = std::abs(value) < kLargestValue ? static_cast<float>(value) : NAN;
    }
  }
  if (!std::ranges::all_of(values, [](float value) { return std::abs(value) < kLargestValue; }))
    throw FileError(file_.path(),
                    worded("row {} holds a value that is not a finite number", index + 1));
  return values;
}

}  // namespace floortrace
