#pragma once

#include <array>
#include <vector>

#include "core/scene/tracklet.h"

namespace floortrace {

// The end of one stretch might be continued by the start of another.
struct Join {
  int from = 0;
  int to = 0;
  Evidence evidence;
};

// Joining goes in rounds, surest first: each join tells more about speeds and looks, and so
// settles others. A round's number is the least log odds that it accepts, alone and over any rival.
inline constexpr std::array kJoinRounds{4.0, 2.0, 1.0, 0.0};

// Less likely candidates are not worth remembering, even as rivals.
constexpr double kLeastRivalOdds = -3;

// Keeps the latest word on each two tracklets, and none on those that were linked after all.
void tidy_passed_over(Linking& linking);

// Of the best one-to-one choice among `candidates`, those at least as sure as `sureness`.
std::vector<Join> choose_joins(const std::vector<Join>& candidates, double sureness);

}  // namespace floortrace
