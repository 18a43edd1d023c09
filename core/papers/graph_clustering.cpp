#include "core/papers/graph_clustering.h"

#include <algorithm>
#include <limits>
#include <map>
#include <set>
#include <utility>

namespace floortrace {
namespace {

using Vertices = std::vector<int>;

class Clustering {
 public:
  Clustering(const std::vector<GraphVertex>& vertices, const std::vector<GraphEdge>& edges)
      : vertices_(vertices), neighbours_(vertices.size()) {
    for (const GraphEdge& edge : edges)
      neighbours_[edge.a][edge.b] = neighbours_[edge.b][edge.a] = edge.log_odds;
    for (int vertex = 0; vertex < std::ssize(vertices); ++vertex) {
      clusters_.push_back({vertex});
      home_.push_back(vertex);
    }
  }

  // Whether it found a move.
  bool improve(int vertex) {
    const Vertices& own = clusters_[home_[vertex]];
    const auto place = std::ranges::find(own, vertex);
    const Vertices up_to(own.begin(), place + 1);
    const Vertices after(place + 1, own.end());
    const Vertices without = joined({own.begin(), place}, after);
    const double now = worth(own);
    Move best;
    const auto consider = [&](int other, double before, const Vertices& first,
                              const Vertices& second) {
      const double gain = worth(first) + worth(second) - before;
      if (gain > best.gain) best = {gain, other, first, second};
    };
    consider(kNew, now, without, {vertex});  // Split.
    consider(kNew, now, up_to, after);       // Break.
    for (const int other : clusters_near(vertex)) {
      const Vertices& theirs = clusters_[other];
      const double both = now + worth(theirs);
      const auto later = std::ranges::find_if(theirs, [&](int each) {
        return vertices_[each].first_frame > vertices_[vertex].last_frame;
      });
      consider(other, both, without, joined(theirs, {vertex}));  // Assign.
      consider(other, both, joined(own, theirs), {});            // Merge.
      consider(other, both, joined(up_to, {later, theirs.end()}),
               joined({theirs.begin(), later}, after));  // Switch.
    }
    if (best.first.empty() && best.second.empty()) return false;
    if (best.other == kNew) {
      best.other = static_cast<int>(clusters_.size());
      clusters_.emplace_back();
    }
    settle(home_[vertex], std::move(best.first));
    settle(best.other, std::move(best.second));
    return true;
  }

  std::vector<Vertices> finish() {
    std::erase(clusters_, Vertices());
    return std::move(clusters_);
  }

 private:
  static constexpr int kNew = -1;
  struct Move {
    double gain = 1e-6;
    int other = kNew;
    Vertices first;
    Vertices second;
  };

  Vertices joined(const Vertices& a, const Vertices& b) const {
    Vertices both;
    std::ranges::merge(a, b, std::back_inserter(both), [this](int x, int y) {
      return vertices_[x].first_frame < vertices_[y].first_frame;
    });
    return both;
  }

  // The sum over the edges within. Neighbours in time must have an edge: nothing else holds them
  // together.
  double worth(const Vertices& cluster) const {
    constexpr double kUnrelated = -6;
    double total = 0;
    for (std::size_t i = 0; i + 1 < cluster.size(); ++i) {
      if (vertices_[cluster[i]].last_frame >= vertices_[cluster[i + 1]].first_frame)
        return -std::numeric_limits<double>::infinity();
      const std::map<int, double>& near = neighbours_[cluster[i]];
      if (!near.contains(cluster[i + 1])) total += kUnrelated;
      for (std::size_t j = i + 1; j < cluster.size() && j <= i + near.size(); ++j) {
        if (const auto edge = near.find(cluster[j]); edge != near.end()) total += edge->second;
      }
    }
    return total;
  }

  std::set<int> clusters_near(int vertex) const {
    std::set<int> near;
    for (const auto& [other, log_odds] : neighbours_[vertex]) {
      if (log_odds > 0 && home_[other] != home_[vertex]) near.insert(home_[other]);
    }
    return near;
  }

  void settle(int place, Vertices cluster) {
    for (const int vertex : cluster) home_[vertex] = place;
    clusters_[place] = std::move(cluster);
  }

  const std::vector<GraphVertex>& vertices_;
  std::vector<std::map<int, double>> neighbours_;
  std::vector<Vertices> clusters_;
  std::vector<int> home_;
};

}  // namespace

std::vector<std::vector<int>> cluster_graph(const std::vector<GraphVertex>& vertices,
                                            const std::vector<GraphEdge>& edges,
                                            const Monitor& monitor) {
  Clustering clustering(vertices, edges);
  for (bool has_moved = true; std::exchange(has_moved, false);) {
    for (int vertex = 0; vertex < std::ssize(vertices); ++vertex) {
      monitor.throw_if_stopped();
      has_moved = clustering.improve(vertex) || has_moved;
    }
  }
  return clustering.finish();
}

}  // namespace floortrace
