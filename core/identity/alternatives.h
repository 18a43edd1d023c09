#pragma once

#include <vector>

#include "core/base/monitor.h"
#include "core/identity/gallery.h"
#include "core/identity/judge.h"

// The links within each cluster, and the alternatives to them. These links name segments' ids.
namespace floortrace {

// A link, with its evidence, from each member but the first to the member seen just before it or at
// the same time.
std::vector<Link> links_within(const Cluster& cluster, const Judge& judge);

// Alternative identities for each cluster's segments: another cluster as a whole, or the part of
// one before or after a gap. Log odds are relative to the present partition, so their negative is
// its margin. Only alternatives that involve a `wanted` cluster are returned. The partition is left
// as it was.
std::vector<Link> alternatives_to(Partition& partition, const std::vector<bool>& wanted,
                                  const Neighbours& neighbours, const Judge& judge,
                                  const Monitor& monitor);

}  // namespace floortrace
