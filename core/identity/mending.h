#pragma once

#include <vector>

#include "core/base/monitor.h"
#include "core/identity/gallery.h"
#include "core/identity/gaps.h"

namespace floortrace {

// Takes back merges that later ones have shown to be wrong. What the user has tied stays together.
// The arguments must outlive it.
class Mender {
 public:
  Mender(Partition& partition, const Neighbours& neighbours, const Judge& judge,
         const Monitor& monitor)
      : partition_(partition), neighbours_(neighbours), judge_(judge), monitor_(monitor) {}

  // Gives each unit to the cluster that it suits best, or to none. A unit is some segments that
  // move as one, as long as they are in one cluster.
  void reassign(const std::vector<Members>& units);
  // Cuts clusters at the gaps where two people are likelier than one.
  void split();
  // Undoes swaps: where two were unseen at once, each may go on as the other.
  void exchange();
  // Merges clusters that only a few stray members keep apart, and lets those go.
  void merge_past_strays();

 private:
  bool is_tied(const Members& members) const;
  void reassign(const Cluster& unit, const Gallery& gallery);
  // The cluster of all that follows the gap, cut off; none if a constraint spans it.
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
