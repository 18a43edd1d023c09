#pragma once

#include <vector>

#include "core/base/monitor.h"
#include "core/identity/judge.h"
#include "core/identity/partition.h"

// The gaps in a cluster are where it may have passed from one person to another.
namespace floortrace {

// The evidence at each gap of a cluster, comparing the appearance of everything before the gap with
// everything after.
std::vector<std::pair<Gap, Evidence>> weigh_gaps(const Cluster& cluster, const Judge& judge);

// A proposal to cut two clusters, each at a gap, and to continue the head of `one` with the tail of
// `other`. If `is_mutual`, the other head and tail are joined too. A cluster's start and end count
// as gaps, with one side null.
struct Exchange {
  Gap one;
  Gap other;
  bool is_mutual = false;
  Evidence evidence;  // Its log odds are relative to the present partition.
};

// The exchanges above `least_odds` that involve a `wanted` cluster, a few for each gap. They are
// not checked for contradictions.
std::vector<Exchange> find_exchanges(const Partition& partition, const std::vector<bool>& wanted,
                                     const Judge& judge, double least_odds, const Monitor& monitor);

}  // namespace floortrace
