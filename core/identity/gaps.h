#pragma once

#include <vector>

#include "core/base/monitor.h"
#include "core/identity/judge.h"
#include "core/identity/partition.h"

// The gaps in a cluster are where it may have passed from one person to another.
namespace floortrace {

// The evidence at each gap of a cluster, with the looks of all before it against all after.
std::vector<std::pair<Gap, Evidence>> weigh_gaps(const Cluster& cluster, const Judge& judge);

// Two clusters cut, each at a gap, and the start of `one` going on as the rest of `other`; and the
// other way round, if that is likely too. A cluster's start and end count as gaps, with one side
// null.
struct Exchange {
  Gap one;
  Gap other;
  bool is_mutual = false;
  Evidence evidence;  // Its log odds are against how things stand.
};

// Those above `least_odds`, a few for each gap, that involve a cluster which is `wanted`. They are
// not checked for contradictions.
std::vector<Exchange> find_exchanges(const Partition& partition, const std::vector<bool>& wanted,
                                     const Judge& judge, double least_odds, const Monitor& monitor);

}  // namespace floortrace
