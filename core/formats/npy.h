#pragma once

#include <filesystem>
#include <vector>

#include "core/base/open_file.h"

namespace floortrace {

// A two-dimensional NumPy array of 16, 32 or 64-bit floats, read a row at a time. Throws FileError.
class NpyTable {
 public:
  explicit NpyTable(const std::filesystem::path& file);

  const std::filesystem::path& path() const { return file_.path(); }
  std::size_t row_count() const { return row_count_; }
  std::vector<float> row(std::size_t index) const;

 private:
  std::string bytes_of(std::size_t row) const;

  OpenFile file_;
  std::uint64_t start_ = 0;  // Of the values.
  std::size_t row_count_ = 0;
  std::size_t column_count_ = 0;
  std::size_t item_bytes_ = 0;
  bool is_big_endian_ = false;
  // The whole file, if it is by columns: a row is then scattered all over it.
  std::string by_columns_;
};

}  // namespace floortrace
