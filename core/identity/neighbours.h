#pragma once

#include <optional>
#include <vector>

#include "core/identity/agreement.h"
#include "core/identity/judge.h"

namespace floortrace {

// A segment that may be the same person as a given one, by place and time alone.
struct Neighbour {
  const Segment* segment = nullptr;
  double log_odds = 0;
};

// Leaves the few likeliest, in order, if they are likely enough to be worth scoring.
void keep_likeliest(std::vector<Neighbour>& neighbours);

// Cheap evidence from pairs of segments, for choosing what to score. It does not change as the
// search goes on. The arguments must outlive it.
class Neighbours {
 public:
  Neighbours(const std::vector<Segment>& segments, const std::vector<Encounter>& encounters,
             const Judge& judge);

  // Those that another view has in the same place at the same time, the likeliest first.
  const std::vector<Neighbour>& beside(const Segment& segment) const {
    return beside_[segment.index()];
  }
  // Those that end where this one starts, or start where it ends, longer before or after than a
  // walk is followed. The person may have stood there unseen.
  const Members& long_before(const Segment& segment) const { return long_before_[segment.index()]; }
  const Members& long_after(const Segment& segment) const { return long_after_[segment.index()]; }
  // The log odds that one walk goes on as the other; none if that is out of the question.
  std::optional<double> odds_across(const Gap& gap) const;

 private:
  void find_long_misses(const std::vector<Segment>& segments);

  const Continuity& continuity_;
  std::vector<std::vector<Neighbour>> beside_;  // This and the next two are by segment.
  std::vector<Members> long_before_;
  std::vector<Members> long_after_;
  mutable std::unordered_map<std::uint64_t, std::optional<double>> odds_;
};

}  // namespace floortrace
