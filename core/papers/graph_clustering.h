#pragma once

#include <vector>

#include "core/base/monitor.h"

namespace floortrace {

struct GraphVertex {
  int first_frame = 0;
  int last_frame = 0;
};

// Log odds that two tracklets are one person: the cost of cutting the edge.
struct GraphEdge {
  int a = 0;
  int b = 0;
  double log_odds = 0;
};

// The clustering of Wang et al. (2019). For each vertex in turn it makes whichever of five moves
// gains most, until none gains: assign it to a neighbouring cluster, merge its cluster with one,
// split it out alone, switch what follows it between two clusters, or break its cluster after it.
// Vertices that share a frame are never together. Each cluster comes in time order.
std::vector<std::vector<int>> cluster_graph(const std::vector<GraphVertex>& vertices,
                                            const std::vector<GraphEdge>& edges,
                                            const Monitor& monitor = {});

}  // namespace floortrace
