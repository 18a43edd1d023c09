#pragma once

#include <algorithm>
#include <vector>

#include "core/scene/detection.h"

namespace floortrace {

// Tells the digits of a burnt-in clock: too small for a person, and changing on one spot in every
// frame.
class TickFilter {
 public:
  TickFilter(PictureSize picture, double rate_hz)
      : picture_(picture), least_frames_(2 * std::max(4.0, rate_hz)) {}

  std::vector<Box> without_ticks(std::vector<Box> figures) {
    std::vector<Spot> still_ticking;
    std::erase_if(figures, [&](const Box& figure) {
      if (could_be_people(figure, picture_)) return false;
      const auto known = std::ranges::find_if(spots_, [&](const Spot& spot) {
        return std::abs(spot.first.centre().y - figure.centre().y) < spot.first.height / 2 &&
               std::abs(spot.first.centre().x - figure.centre().x) < spot.first.height;
      });
      return still_ticking
                 .emplace_back(known == spots_.end() ? Spot{figure}
                                                     : Spot{known->first, known->frames + 1})
                 .frames > least_frames_;
    });
    spots_ = std::move(still_ticking);
    return figures;
  }

 private:
  struct Spot {
    Box first;
    int frames = 1;
  };

  PictureSize picture_;
  double least_frames_;
  std::vector<Spot> spots_;
};

}  // namespace floortrace
