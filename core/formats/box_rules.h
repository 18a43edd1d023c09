#pragma once

#include <optional>
#include <string>
#include <vector>

namespace floortrace {

// What a box's four numbers are: the top left corner and the size, two corners, or the centre and
// the size.
enum class BoxShape { sizes, corners, centres };

// The pixels as the video stores them, as they are shown, or shares of the picture's sides.
enum class BoxUnit { stored, square, shares };

constexpr int kLongestStride = 100;

// How to read another tool's boxes. What is left open is inferred from the file, and said.
struct BoxRules {
  std::optional<int> first_frame;  // The number of the video's first frame.
  std::optional<BoxShape> shape;
  std::optional<BoxUnit> unit;
  std::vector<std::string> person_classes;  // Names or numbers.
  bool joins_jobs = true;                   // See join_overlapping_jobs.
  std::optional<int> stride;  // How many of the video's frames one of the file's stands for.
};

}  // namespace floortrace
