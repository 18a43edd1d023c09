#pragma once

#include <array>
#include <optional>

#include "core/identity/continuity.h"
#include "core/identity/memo.h"

namespace floortrace {

// The log odds of what cannot be. They are finite, since a correction may demand it all the same.
constexpr double kImpossibleOdds = -200;

// What it says of two segments that they are seen at once.
struct Meeting {
  double log_odds = 0;
  std::optional<double> miss_m;  // Only if both are on the floor.
};

// The one score of who is who, for runs and questions; docs/identities.md has its formula. The
// arguments must outlive it.
class Judge {
 public:
  Judge(const SolverContext& context, const SiteModel& model);

  const Continuity& continuity() const { return continuity_; }
  const Likeness& likeness() const { return likeness_; }
  // Call this after the model and the segments' looks have changed.
  void refresh();

  // The log likelihood of the members, which are by start, as one walk through the site, against
  // clutter. Constraints are checked by the partition, not here.
  double score(const Members& members) const;
  // What the total gains if the two become one.
  double gain(const Members& a, const Members& b) const;
  // A link with that gain, and with the reasons for it at a gap between the two.
  Link link_across(const Gap& gap, const Members& a, const Members& b) const;

  // For each member, whether another view has the person all through its arrival, and in the same
  // place. Nobody else can then have taken over there.
  std::vector<bool> witnessed_arrivals(const Members& members) const;

  // None if it says nothing.
  std::optional<Meeting> together(const Segment& a, const Segment& b) const;
  // Whether two segments that are seen at once are far likelier two people than one.
  bool clash(const Segment& a, const Segment& b) const;

 private:
  class Walk;
  // A segment's term in the last few surroundings that it was scored in, by their stamps.
  using RecentArrivals = std::array<std::pair<std::uint64_t, double>, 4>;

  double look_score(const Members& members) const;
  std::optional<Meeting> meeting_of(const Segment& a, const Segment& b) const;
  std::optional<Evidence> across(const Junction& junction) const;
  bool is_absence(const Junction& junction) const;

  const SolverContext& context_;
  const LinkOptions& options_;
  const SiteModel& model_;
  Likeness likeness_;
  Continuity continuity_;
  mutable PairMemo<std::optional<Meeting>> meetings_;
  mutable PairMemo<double> resumptions_;
  mutable std::vector<RecentArrivals> arrivals_;  // By segment.
  mutable std::unordered_map<std::uint64_t, double> scores_;
};

// Whether `later` starts as `earlier` ends, or afterwards.
bool follows(const Cluster& later, const Cluster& earlier);

}  // namespace floortrace
