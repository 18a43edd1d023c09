#pragma once

#include <vector>

#include "core/identity/agreement.h"
#include "core/identity/partition.h"

namespace floortrace {

// For each segment, those that stood near it at some instant.
using Neighbours = std::vector<std::vector<int>>;
// Given `disagreement_m`, it also measures how far the cameras disagree.
Neighbours survey_floor(const std::vector<Segment>& segments, const Scene& scene,
                        double* disagreement_m = nullptr);

// A cheap test that lets through all whose walk could be followed from one to the other.
bool may_go_on(const Segment& before, const Segment& after);

// Finds the few clusters that are worth weighing against one, so that the work grows with the
// number of people and not with its square. It lists when each cluster came and went as the
// partition stood when it was made, and follows its segments through later changes.
class Gallery {
 public:
  // The arguments must outlive it.
  Gallery(const Partition& partition, const Neighbours& neighbours, double horizon_s);

  // Each gives numbers of clusters, ascending, and never the one that holds `cluster`'s members.
  std::vector<int> standing_near(const Cluster& cluster) const;
  // Those that leave view shortly before it comes, or come shortly after it leaves, and nearby.
  std::vector<int> adjoining(const Cluster& cluster) const;
  // The most alike of the few hundred that were seen nearest in time, however long ago that is.
  // Among more strangers than that, no look could be enough.
  std::vector<int> looking_alike(const Cluster& cluster) const;
  std::vector<int> all_candidates(const Cluster& cluster) const;

 private:
  std::vector<int> tidied(std::vector<int> clusters, const Cluster& own) const;

  const Partition& partition_;
  const Neighbours& neighbours_;
  double horizon_s_;
  Members entries_;    // By start: the first of a cluster, or the first after a gap.
  Members exits_;      // By end.
  Members described_;  // The entries of clusters that have looks.
  // By cluster, the last query that compared it: many entries are of one cluster.
  mutable std::vector<int> compared_in_;
  mutable int query_ = 0;
};

}  // namespace floortrace
