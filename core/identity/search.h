#pragma once

#include <optional>
#include <vector>

#include "core/base/monitor.h"
#include "core/identity/gallery.h"
#include "core/identity/judge.h"

namespace floortrace {

// Merges the clusters of a partition where that raises the total score. The arguments must outlive
// it.
class Search {
 public:
  Search(Partition& partition, const Neighbours& neighbours, const Judge& judge,
         const Monitor& monitor)
      : partition_(partition), neighbours_(neighbours), judge_(judge), monitor_(monitor) {}

  // Makes every merge whose gain, and whose lead over its rivals, are at least `sureness`. Returns
  // how many.
  int merge(double sureness);

 private:
  struct Candidate {
    int a = 0;
    int b = 0;
    double gain = 0;
    std::uint64_t stamps = 0;  // Of both clusters, when they were scored.
  };

  std::optional<Candidate> weigh(int a, int b);
  std::vector<Candidate> candidates(bool are_seen_at_once);
  std::vector<Candidate> without_rivalled(std::vector<Candidate> candidates, double sureness) const;
  int merge_best_first(const std::vector<Candidate>& candidates, double sureness);

  Partition& partition_;
  const Neighbours& neighbours_;
  const Judge& judge_;
  const Monitor& monitor_;
};

}  // namespace floortrace
