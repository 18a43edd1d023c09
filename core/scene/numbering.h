#pragma once

#include <vector>

#include "core/scene/tracklet.h"

namespace floortrace {

// Which numbers a run gave, by a few boxes of each tracklet: enough to pass them on to the next.
struct Numbering {
  struct Sample {
    PersonId number{};
    Anchor place;
    int box_count = 0;  // How many of the tracklet's boxes this sample stands for.
  };

  int last_number = 0;  // As in a Result.
  std::vector<Sample> samples;

  void add(PersonId number, const Tracklet& tracklet);
};

}  // namespace floortrace
