#pragma once

#include <filesystem>
#include <string_view>
#include <unordered_map>

namespace floortrace {

// The densest crowds that anybody tracks have a few hundred people in a picture.
constexpr int kMostBoxesInFrame = 2000;
// About as many as the largest file that is read holds, at the usual length of a row.
constexpr std::ptrdiff_t kMostBoxRows = 25'000'000;

// Refuses a file that holds too many boxes as soon as that shows, and so before the work of reading
// or tracking them all. Throws FileError.
class BoxLimits {
 public:
  explicit BoxLimits(std::filesystem::path file) : file_(std::move(file)) {}

  // Of a table with a box on each line.
  void check_length(std::string_view text) const;
  // Counts one box. The frame is numbered as in the file.
  void count(int frame);

 private:
  std::filesystem::path file_;
  std::unordered_map<int, int> boxes_by_frame_;
};

}  // namespace floortrace
