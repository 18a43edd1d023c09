#pragma once

#include <vector>

#include "core/analysis/excerpt.h"

namespace floortrace {

// An excerpt's time in equal parts, which begin on the full minute or hour of the day where that is
// known, and else of the scene clock. The first and the last may be cut short.
class Intervals {
 public:
  Intervals() = default;
  // Throws Error for an interval so short that there would be over a million.
  explicit Intervals(const Excerpt& excerpt);

  int count() const { return count_; }
  double length_s() const { return length_s_; }
  double total_s() const { return end_s_ - first_s_; }
  // The middle of the full interval, even for one that is cut short.
  double middle_s(int interval) const { return origin_s_ + (interval + 0.5) * length_s_; }
  double from_s(int interval) const;
  double duration_s(int interval) const;
  // The interval that holds the time; the first or the last for a time outside them all.
  int at(double time_s) const;

 private:
  double first_s_ = 0;
  double end_s_ = 0;
  double origin_s_ = 0;
  double length_s_ = 1;
  int count_ = 0;
};

}  // namespace floortrace
