#pragma once

#include <optional>
#include <vector>

#include "core/identity/cluster.h"

namespace floortrace {

// Who is who so far. Every segment is in one cluster, and no cluster breaks a constraint. Clusters
// are numbered from 0; one that has been merged into another is left empty.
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
  // Whether the constraints allow these people, who are made of whole clusters between them.
  bool permits(const std::vector<Members>& people) const;

  bool are_kept_apart(int a, int b) const;

  // Returns the number of the merged cluster: that of the larger one, or `a` if they are equal.
  int unite(int a, int b);
  // Breaks the cluster up into the sets that are tied.
  void dissolve(int cluster);
  // Makes each of the sets, which are made of whole clusters between them, a cluster.
  void regroup(const std::vector<Members>& people);
  // Call this after the segments' looks have changed.
  void refresh_looks();

 private:
  int split_off(const Cluster& part);

  const std::vector<Segment>* segments_;
  std::vector<Cluster> clusters_;
  std::vector<std::vector<int>> contents_;  // By cluster; includes segments that have no boxes.
  std::vector<int> vacant_;
  std::vector<int> cluster_of_;  // This and the vectors below are by segment.
  std::vector<std::vector<int>> kept_apart_from_;
  std::vector<std::vector<int>> tied_to_;
  bool keeps_any_apart_ = false;
};

}  // namespace floortrace
