#pragma once

#include <memory>
#include <vector>

#include "core/identity/agreement.h"
#include "core/identity/partition.h"

namespace cv::flann {
class Index;
}

namespace floortrace {

// For each segment, the indices of the segments that stood near it at some instant.
using Neighbours = std::vector<std::vector<int>>;
// If `disagreement_m` is not null, also measures how far the cameras disagree.
Neighbours survey_floor(const std::vector<Segment>& segments, const Scene& scene,
                        double* disagreement_m = nullptr);

// A cheap gate that passes every pair whose walk could be followed from `before` to `after`.
bool may_go_on(const Segment& before, const Segment& after);

// Finds the few candidate clusters that are worth scoring against a given one, so that the work is
// linear in the number of people. It indexes the clusters' entries and exits as they were at
// construction, and follows those segments through later changes to the partition.
class Gallery {
 public:
  // The arguments must outlive it.
  Gallery(const Partition& partition, const Neighbours& neighbours, double horizon_s);

  // Each query returns ascending cluster numbers, without the cluster that holds `cluster`'s
  // members.
  std::vector<int> standing_near(const Cluster& cluster) const;
  // Nearby clusters that leave view shortly before `cluster` enters, or enter shortly after it
  // leaves.
  std::vector<int> adjoining(const Cluster& cluster) const;
  // The most similar in appearance among the few hundred clusters nearest in time, and the few most
  // similar of the whole recording.
  std::vector<int> looking_alike(const Cluster& cluster) const;
  std::vector<int> all_candidates(const Cluster& cluster) const;

 private:
  void index_looks();
  Members alike_in_whole_recording(const LookSum& look) const;
  std::vector<int> tidied(std::vector<int> clusters, const Cluster& own) const;

  const Partition& partition_;
  const Neighbours& neighbours_;
  double horizon_s_;
  Members entries_;    // By start: each cluster's first segment, and the first after each gap.
  Members exits_;      // By end.
  Members described_;  // The entries of clusters that have looks.
  // Only for a long recording: an index of the clusters' looks, and each one's first segment.
  std::shared_ptr<cv::flann::Index> index_;
  Members indexed_;
  // By cluster, the last query that compared it, since many entries belong to one cluster.
  mutable std::vector<int> compared_in_;
  mutable int query_ = 0;
};

}  // namespace floortrace
