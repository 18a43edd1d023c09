#pragma once

#include <optional>
#include <vector>

#include "core/identity/cluster.h"

namespace floortrace {

// Who is who so far. Every segment is in one cluster, and no cluster breaks an exclusion or a
// constraint. Clusters are numbered from 0; one that has been merged into another is left empty.
class Partition {
 public:
  // Starts with a cluster for each segment. The segments must outlive it.
  explicit Partition(const std::vector<Segment>& segments);

  int size() const { return static_cast<int>(clusters_.size()); }
  const Cluster& operator[](int cluster) const { return clusters_[cluster]; }
  int cluster_of(int segment) const { return cluster_of_[segment]; }
  int cluster_of(const Segment& segment) const { return cluster_of_[segment.index()]; }
  bool are_one(int a, int b) const { return cluster_of(a) == cluster_of(b); }

  // Must-link and cannot-link constraints between segments. No later operation undoes them.
  void tie(int a, int b);
  void keep_apart(int a, int b);
  bool is_tied(const Segment& segment) const { return is_tied_[segment.index()]; }

  // `found_as` labels each segment with its person in an earlier run. Segments with the same label
  // are not excluded for being in two places on the floor.
  void trust(std::vector<int> found_as) { found_as_ = std::move(found_as); }
  bool were_found_together(int a, int b) const {
    return !found_as_.empty() && found_as_[a] == found_as_[b];
  }

  bool are_kept_apart(int a, int b) const;
  // Whether the footage rules out that the two are one person. Constraints are not consulted.
  bool exclude_each_other(const Segment& a, const Segment& b) const;
  // Whether no two members exclude each other. Constraints are not consulted.
  bool are_compatible(const Cluster& a, const Cluster& b) const;
  bool may_unite(int a, int b) const {
    return !are_kept_apart(a, b) && are_compatible(clusters_[a], clusters_[b]);
  }

  // Returns the number of the merged cluster: that of the larger one, or `a` if they are equal.
  int unite(int a, int b);
  // Makes some members of one cluster a cluster of their own, and returns its number.
  int split_off(const Cluster& part);
  // Call this after the segments' looks have changed.
  void refresh_looks();

 private:
  std::vector<Cluster> clusters_;
  std::vector<std::vector<int>> contents_;  // By cluster; includes segments that have no boxes.
  std::vector<int> vacant_;
  std::vector<int> cluster_of_;  // This and the vectors below are by segment.
  std::vector<std::vector<int>> kept_apart_from_;
  std::vector<bool> is_tied_;
  std::vector<int> found_as_;
  bool keeps_any_apart_ = false;
};

}  // namespace floortrace
