#pragma once

#include <optional>

#include "core/identity/cluster.h"
#include "core/identity/member_memo.h"
#include "core/identity/picture_joins.h"
#include "core/identity/solver_context.h"
#include "core/identity/walk_filter.h"

namespace floortrace {

// A hand-over may overlap briefly, where both cameras see the person worst.
constexpr double kHandoverOverlapS = 1;

// No walk is followed across a longer gap.
constexpr double kWalkHorizonS = 8;

// Evidence from position: two clusters are in one place at one time, or one continues the other's
// motion across a gap. The filtered ends of walks are cached.
class Continuity {
 public:
  explicit Continuity(const SolverContext& context);

  // The longest gap that a walk is followed across.
  double horizon_s() const { return horizon_s_; }

  // None if the two are never on the floor at once.
  std::optional<Evidence> at_once(const Cluster& a, const Cluster& b) const;
  // Evidence that a member of `later` continues one of `earlier` across `gap`. The two may be the
  // same cluster. None if that is out of the question.
  std::optional<Evidence> across(const Cluster& earlier, const Cluster& later,
                                 const Gap& gap) const;

  // Evidence that the person stood still in plain view and the detector missed them. `across`
  // includes this case.
  std::optional<Evidence> standing(const Cluster& earlier, const Cluster& later,
                                   const Gap& gap) const;

  // How many metres further apart the gap's ends are than anybody could run in the time; 0 if they
  // are within reach.
  double metres_beyond_reach(const Gap& gap) const;
  // Whether the walk was heading out of the area that the cameras cover.
  bool leaves_site(const Cluster& cluster, const Segment& last) const;

 private:
  struct FloorTail {
    Fixes fixes;
    WalkFilter filter;
  };
  struct FloorHead {
    Fixes fixes;
    double log_density = 0;  // Of the fixes after the first, if they start a new person.
  };

  const FloorTail& floor_tail(const Cluster& cluster, const Segment& last) const;
  const FloorHead& floor_head(const Cluster& cluster, const Segment& first) const;
  double cost_of_absence(WalkFilter tail, const Fix& last, const Fix& next, bool may_leave) const;
  std::optional<Evidence> on_floor(const Cluster& earlier, const Cluster& later,
                                   const Gap& gap) const;

  const SolverContext& context_;
  const LinkOptions& options_;
  SceneClock ticks_;
  double horizon_s_;
  bool has_one_floor_view_;
  mutable MemberMemo<FloorTail> tails_;
  mutable MemberMemo<FloorHead> heads_;
  mutable PictureJoins picture_joins_;
};

}  // namespace floortrace
