#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/base/monitor.h"
#include "core/identity/gallery.h"
#include "core/identity/judge.h"

namespace floortrace {

// Merges the clusters of a partition by the judge's evidence. The arguments must outlive it.
class Search {
 public:
  Search(Partition& partition, const Neighbours& neighbours, const Judge& judge,
         const Monitor& monitor)
      : partition_(partition), neighbours_(neighbours), judge_(judge), monitor_(monitor) {}

  // Restricts merging to pairs in which a cluster holds a segment marked in `is_free`.
  void confine_to(std::vector<bool> is_free) { is_free_ = std::move(is_free); }

  // Makes every merge whose log odds, and whose lead over its rivals, are at least `sureness`.
  void merge(double sureness);

  // One for each merge, between the segments' ids.
  const std::vector<Link>& merges() const { return merges_; }

 private:
  struct Candidate {
    int a = 0;
    int b = 0;
    Evidence evidence;
    std::uint64_t stamps = 0;  // Of both clusters, when they were scored.
  };
  using Finder = std::vector<int> (Gallery::*)(const Cluster&) const;

  bool is_free(int cluster) const;
  std::optional<Candidate> weigh(int a, int b);
  std::vector<Candidate> candidates_by(Finder finder);
  std::vector<Candidate> without_rivalled(std::vector<Candidate> candidates, double sureness) const;
  int merge_best_first(const std::vector<Candidate>& candidates, double sureness);

  Partition& partition_;
  const Neighbours& neighbours_;
  const Judge& judge_;
  const Monitor& monitor_;
  std::vector<bool> is_free_;
  // Cached scores, by the two clusters' stamps.
  std::unordered_map<std::uint64_t, std::optional<Evidence>> verdicts_;
  std::vector<Link> merges_;
};

}  // namespace floortrace
