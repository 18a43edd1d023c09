#pragma once

#include <memory>
#include <vector>

#include "core/identity/neighbours.h"
#include "core/identity/partition.h"

namespace cv::flann {
class Index;
}

namespace floortrace {

// Finds the few clusters that are worth scoring against a given one, so that the work is about
// linear in the number of people. It indexes the clusters as they were at construction, and follows
// their segments through later changes to the partition. The arguments must outlive it.
class Gallery {
 public:
  Gallery(const Partition& partition, const Neighbours& neighbours);
  ~Gallery();

  // Where people leave view shortly before the segment starts, and where they come into view
  // shortly after it ends. The likeliest first.
  std::vector<Neighbour> before(const Segment& segment) const;
  std::vector<Neighbour> after(const Segment& segment) const;
  // The most alike of the few hundred clusters nearest in time, and of the whole recording; the
  // most alike first. The cluster that holds `cluster`'s members is left out.
  std::vector<int> looking_alike(const Cluster& cluster) const;
  // Those, and the clusters that are beside it, or before or after it. Ascending.
  std::vector<int> all_candidates(const Cluster& cluster) const;

 private:
  Members from_whole_recording(const Appearance& look) const;

  const Partition& partition_;
  const Neighbours& neighbours_;
  Members entries_;    // By start: each cluster's first segment, and the first after each gap.
  Members exits_;      // By end.
  Members described_;  // By start: where the clusters that have looks begin a visit.
  // Of each cluster that has a look, its first segment, and an index of those looks. The index is
  // made when a long recording first needs it.
  Members indexed_;
  mutable std::unique_ptr<cv::flann::Index> index_;
  // By cluster, the last query that compared it, since many entries belong to one cluster.
  mutable std::vector<int> compared_in_;
  mutable int query_ = 0;
};

// The clusters that are beside its members, without their own. Ascending.
std::vector<int> clusters_beside(const Cluster& cluster, const Partition& partition,
                                 const Neighbours& neighbours);

}  // namespace floortrace
