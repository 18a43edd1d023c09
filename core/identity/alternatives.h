#pragma once

#include <vector>

#include "core/base/monitor.h"
#include "core/identity/gallery.h"
#include "core/identity/judge.h"

// What holds each cluster together, and what else might. Links here are between the segments' ids.
namespace floortrace {

// What holds a cluster together: a link for each member but the first, to whoever was seen just
// before it or with it, and the evidence for that.
std::vector<Link> links_within(const Cluster& cluster, const Judge& judge);

// Who else each cluster's segments might be: another cluster as a whole, or its start or end at a
// gap. The log odds are of that against how things stand, so their negative is the margin. Only
// those that involve a cluster which is `wanted` are given. The partition is left as it was.
std::vector<Link> alternatives_to(Partition& partition, const std::vector<bool>& wanted,
                                  const Neighbours& neighbours, const Judge& judge,
                                  const Monitor& monitor);

}  // namespace floortrace
