#pragma once

#include <vector>

#include <opencv2/core/types.hpp>

namespace floortrace {

// Some pieces, side by side in one picture.
struct Sheet {
  struct Place {
    std::size_t piece = 0;
    cv::Rect area;
  };
  std::vector<Place> places;
  cv::Size size;  // The extent of the pieces.
};

// Lays pieces out on few sheets of at most `room`, at least `gap` apart. A piece that is larger
// gets a sheet to itself.
std::vector<Sheet> pack_sheets(const std::vector<cv::Size>& pieces, cv::Size room, int gap);

}  // namespace floortrace
