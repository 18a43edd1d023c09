#pragma once

#include <string>

namespace floortrace {

// A reason to doubt a result. Its text names the cause. Good input gives none.
struct Warning {
  // What would mend it. Projects store these numbers.
  enum class Remedy {
    none = 0,
    other_frame_rate = 1,
    other_tracks = 2,
    other_pairs = 3,
    align = 4,
    other_plan = 5,
    mask = 6
  };

  std::string text;
  Remedy remedy = Remedy::none;
  int camera_number = 0;      // Of the id of the camera that the remedy is for.
  double likely_rate_hz = 0;  // 0 where nothing suggests one.
  bool operator==(const Warning&) const = default;
};

}  // namespace floortrace
