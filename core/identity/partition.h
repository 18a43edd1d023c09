#pragma once

#include <optional>
#include <vector>

#include "core/identity/cluster.h"

namespace floortrace {

// Who is who so far: every segment is in one cluster, and no cluster contradicts itself or the
// user. Clusters go by numbers from 0; one that has been merged into another is left empty.
class Partition {
 public:
  // Each segment alone. They must outlive it.
  explicit Partition(const std::vector<Segment>& segments);

  int size() const { return static_cast<int>(clusters_.size()); }
  const Cluster& operator[](int cluster) const { return clusters_[cluster]; }
  int cluster_of(int segment) const { return cluster_of_[segment]; }
  int cluster_of(const Segment& segment) const { return cluster_of_[segment.index()]; }
  bool are_one(int a, int b) const { return cluster_of(a) == cluster_of(b); }

  // Constraints between segments. Nothing that follows can undo them.
  void tie(int a, int b);
  void keep_apart(int a, int b);
  bool is_tied(const Segment& segment) const { return is_tied_[segment.index()]; }

  // Segments that an earlier run found as one person are not in two places for an edit. The
  // numbers are by segment.
  void trust(std::vector<int> found_as) { found_as_ = std::move(found_as); }
  bool were_found_together(int a, int b) const {
    return !found_as_.empty() && found_as_[a] == found_as_[b];
  }

  bool are_kept_apart(int a, int b) const;
  // Whether the two cannot be one person, whatever the corrections say.
  bool exclude_each_other(const Segment& a, const Segment& b) const;
  // Whether nothing but a correction could speak against their being one.
  bool are_compatible(const Cluster& a, const Cluster& b) const;
  bool may_unite(int a, int b) const {
    return !are_kept_apart(a, b) && are_compatible(clusters_[a], clusters_[b]);
  }

  // Returns the number that the two now have: the larger one's, or else `a`.
  int unite(int a, int b);
  // Makes some members of one cluster a cluster of their own, and returns its number.
  int split_off(const Cluster& part);
  // After the segments' looks have changed.
  void refresh_looks();

 private:
  std::vector<Cluster> clusters_;
  std::vector<std::vector<int>> contents_;  // By cluster; with the segments that have no boxes.
  std::vector<int> vacant_;
  std::vector<int> cluster_of_;  // By segment, as are the rest.
  std::vector<std::vector<int>> partings_;
  std::vector<bool> is_tied_;
  std::vector<int> found_as_;
  bool has_partings_ = false;
};

}  // namespace floortrace
