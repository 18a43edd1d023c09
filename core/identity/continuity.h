#pragma once

#include <optional>
#include <unordered_map>

#include "core/identity/cluster.h"
#include "core/identity/coverage.h"
#include "core/identity/options.h"
#include "core/identity/walk_filter.h"
#include "core/scene/result.h"
#include "core/scene/view_shifts.h"

namespace floortrace {

// A hand-over may overlap briefly, where both cameras see the person worst.
constexpr double kHandoverOverlapS = 1;

// No walk is followed across a longer gap.
constexpr double kWalkHorizonS = 8;
// Somebody who stands still may be missed for far longer.
constexpr double kLongestMissS = 120;

// How much of a walk, on each side of a gap, its motion is taken from.
constexpr double kJunctionReachS = 3;

// What the solver knows besides the tracklets.
struct SolverContext {
  const Scene& scene;
  const Result& run;  // For its cameras' motions.
  const Coverage& coverage;
  const IdentityOptions& options;
};

// A gap, with what is seen of the person just before it and just after it, each by start.
struct Junction {
  Gap gap;
  Members before;
  Members after;
};

// Adds up the odds of two explanations, and keeps the reasons of the likelier.
std::optional<Evidence> either(const std::optional<Evidence>& a, const std::optional<Evidence>& b);

// Evidence from position: two segments are in one place at one time, or one continues the other's
// motion across a gap. The solver asks the same things again and again, so answers are kept.
class Continuity {
 public:
  explicit Continuity(const SolverContext& context);

  // How far to each side of the gap its junction must reach.
  double reach_s(const Gap& gap) const;

  // None if the two are never on the floor at once.
  std::optional<Evidence> at_once(const Segment& a, const Segment& b) const;
  // Evidence that the person walked on, or stood still, unseen. None if that is out of the
  // question.
  std::optional<Evidence> across(const Junction& junction) const;

  // The same, from two segments alone. The answer is not kept.
  std::optional<Evidence> between(const Segment& before, const Segment& after) const;

  // Evidence that the person stood still in plain view and the detector missed them. `across`
  // includes this case.
  std::optional<Evidence> standing(const Junction& junction) const;
  bool is_in_one_spot(const Gap& gap) const;

  // The gap, less the time in which its one camera looked away. Nobody is missed in that time.
  double watched_s(const Gap& gap) const;

  // How many metres further apart the gap's ends are than anybody could run in the time; 0 if they
  // are within reach.
  double metres_beyond_reach(const Gap& gap) const;
  // Whether the walk was heading out of the area that the cameras cover.
  bool leaves_site(const Junction& junction) const;

 private:
  struct FloorTail {
    Fixes fixes;
    WalkFilter filter;
  };
  struct FloorHead {
    Fixes fixes;
    double log_density = 0;  // Of the fixes after the first, if they start a new person.
  };
  // What a walk gives of an Evidence, which takes five times the memory.
  struct Verdict {
    double log_odds = 0;
    double miss_m = 0;
  };
  // By the stamp of the members that a value was computed from.
  template <typename Value>
  using Memo = std::unordered_map<std::uint64_t, Value>;

  // With the camera's sway taken out.
  Box steadied(CameraId camera, const Detection& detection) const;
  double still_seconds(const Members& members, const Camera& camera, const Detection& box,
                       bool backwards, double enough_s) const;
  double seconds_away(const Gap& gap, double from_s, double to_s) const;
  const FloorTail& floor_tail(const Junction& junction) const;
  const FloorHead& floor_head(const Junction& junction) const;
  double cost_of_absence(WalkFilter tail, const Fix& last, const Fix& next, bool may_leave) const;
  std::optional<Evidence> on_floor(const Junction& junction) const;
  std::optional<Evidence> in_picture(const Junction& junction) const;
  std::optional<Verdict> unseen_way(const Junction& junction) const;

  const SolverContext& context_;
  const LinkOptions& options_;
  SceneClock ticks_;
  bool has_one_floor_view_;
  mutable std::map<CameraId, ViewHistory> histories_;
  mutable Memo<FloorTail> floor_tails_;
  mutable Memo<FloorHead> floor_heads_;
  mutable Memo<PictureWalk::Tail> picture_tails_;
  mutable Memo<PictureWalk::Head> picture_heads_;
  mutable Memo<std::optional<Verdict>> verdicts_;
};

}  // namespace floortrace
