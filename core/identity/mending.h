#pragma once

#include <vector>

#include "core/base/monitor.h"
#include "core/identity/gallery.h"
#include "core/identity/gaps.h"

namespace floortrace {

// Undoes merges that later merges have shown to be wrong. Segments that a constraint ties stay
// together. The arguments must outlive it.
class Mender {
 public:
  Mender(Partition& partition, const Neighbours& neighbours, const Judge& judge,
         const Monitor& monitor)
      : partition_(partition), neighbours_(neighbours), judge_(judge), monitor_(monitor) {}

  // Moves each unit to the cluster that suits it best, or to a new one. A unit is a set of segments
  // that move together, provided that they are in one cluster.
  void reassign(const std::vector<Members>& units);
  // Cuts clusters at the gaps where two people are likelier than one.
  void split();
  // Undoes identity swaps: where two people were unseen at once, each may continue as the other.
  void exchange();
  // Merges clusters that only a few stray members keep apart, and splits those strays off.
  void merge_past_strays();

 private:
  bool is_tied(const Members& members) const;
  void reassign(const Cluster& unit, const Gallery& gallery);
  // Splits off everything after the gap and returns its cluster; none if a constraint spans the
  // gap.
  std::optional<int> cut_at(const Gap& gap);
  void exchange(const Exchange& each);
  std::optional<std::pair<Members, Members>> strays_of(const Cluster& a, const Cluster& b) const;
  void merge_past_strays(int a, int b);

  Partition& partition_;
  const Neighbours& neighbours_;
  const Judge& judge_;
  const Monitor& monitor_;
};

}  // namespace floortrace
