#pragma once

#include <algorithm>

namespace floortrace {

// What a survey found out about the people in one camera's picture.
struct Survey {
  // Somebody whose feet are at row y is about top_px + slope y tall, within the limits. All are 0
  // if too few people were found to tell.
  double top_px = 0;
  double slope = 0;
  double least_px = 0;
  double most_px = 0;
  double people_in_view = 0;

  bool is_known() const { return most_px > 0; }
  double height_at(double foot_row) const {
    return std::clamp(top_px + slope * foot_row, least_px, most_px);
  }
};

}  // namespace floortrace
