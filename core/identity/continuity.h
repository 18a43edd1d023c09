#pragma once

#include <map>
#include <optional>
#include <unordered_map>

#include "core/identity/cluster.h"
#include "core/identity/setting.h"
#include "core/identity/walk_filter.h"
#include "core/repair/picture_walk.h"

namespace floortrace {

// A hand-over may overlap briefly, where both cameras see the person worst.
constexpr double kHandoverOverlapS = 1;

// No walk is followed across a longer gap, unless link.patience_s is raised.
constexpr double kWalkHorizonS = 8;

// Evidence from place: standing in one spot at one instant, and walking or standing on across a
// gap. It remembers the ends of walks that it has worked out.
class Continuity {
 public:
  explicit Continuity(const Setting& setting);

  // No walk is followed for longer.
  double horizon_s() const { return horizon_s_; }

  // None if the two are never on the floor at once.
  std::optional<Evidence> at_once(const Cluster& a, const Cluster& b) const;
  // `gap` leads from a member of `earlier` to one of `later`, which may be the same cluster. None
  // if that is hopeless.
  std::optional<Evidence> across(const Cluster& earlier, const Cluster& later,
                                 const Gap& gap) const;

  // That somebody who stood still in the open was only missed. It is one of the above.
  std::optional<Evidence> standing(const Cluster& earlier, const Cluster& later,
                                   const Gap& gap) const;

  // By how much the gap is further than anybody could have run in the time; 0 if it is not.
  double metres_beyond_reach(const Gap& gap) const;
  // Whether the walk was heading off all that the cameras see.
  bool leaves_site(const Cluster& cluster, const Segment& last) const;

 private:
  struct FloorTail {
    Fixes fixes;
    WalkFilter filter;
  };
  struct FloorHead {
    Fixes fixes;
    double log_density = 0;  // Of all but the first, were it somebody new.
  };
  // By segment, with the stamp of the cluster that it was worked out in.
  template <typename Value>
  using Memo = std::unordered_map<int, std::pair<std::uint64_t, Value>>;

  const FloorTail& floor_tail(const Cluster& cluster, const Segment& last) const;
  const FloorHead& floor_head(const Cluster& cluster, const Segment& first) const;
  double cost_of_absence(WalkFilter tail, const Fix& last, const Fix& next, bool may_leave) const;
  std::optional<Evidence> on_floor(const Cluster& earlier, const Cluster& later,
                                   const Gap& gap) const;
  std::optional<Evidence> in_picture(const Cluster& earlier, const Cluster& later,
                                     const Gap& gap) const;

  const Setting& setting_;
  const LinkOptions& options_;
  SceneClock ticks_;
  double horizon_s_;
  bool has_one_floor_view_;
  mutable Memo<FloorTail> tails_;
  mutable Memo<FloorHead> heads_;
  // By the tracklets that they were worked out from.
  mutable std::map<std::vector<const Tracklet*>, PictureWalk::Tail> picture_tails_;
  mutable std::map<std::vector<const Tracklet*>, PictureWalk::Head> picture_heads_;
};

}  // namespace floortrace
