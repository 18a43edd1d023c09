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

// Joining goes in rounds, surest first, since each join improves the estimates of velocity and
// appearance for the others. Each value is the least log odds, and the least lead over any rival,
// that a round accepts.
inline constexpr std::array kJoinRounds{4.0, 2.0, 1.0, 0.0};

// Less likely candidates are not worth remembering, even as rivals.
constexpr double kLeastRivalOdds = -3;

// Keeps only the latest passed-over link for each pair of tracklets, and none for a pair that was
// linked after all.
void tidy_passed_over(Linking& linking);

// Solves the one-to-one assignment among `candidates`, and returns its joins that are at least as
// sure as `sureness`.
std::vector<Join> choose_joins(const std::vector<Join>& candidates, double sureness);

}  // namespace floortrace
