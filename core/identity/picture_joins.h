#pragma once

#include <map>
#include <optional>
#include <unordered_map>

#include "core/identity/cluster.h"
#include "core/identity/member_memo.h"
#include "core/identity/solver_context.h"
#include "core/repair/picture_walk.h"

namespace floortrace {

// Evidence from motion in one camera's picture that one cluster continues another. The solver asks
// about the same gaps in every round, so each answer is kept.
class PictureJoins {
 public:
  explicit PictureJoins(const SolverContext& context) : context_(context) {}

  // Both sides of the gap must be in one camera. None if the join is out of the question.
  std::optional<Evidence> weigh(const Cluster& earlier, const Cluster& later, const Gap& gap);

 private:
  using Tracklets = std::vector<const Tracklet*>;
  // What motion gives of an Evidence, which takes four times the memory.
  struct Verdict {
    double log_odds = 0;
    double gap_s = 0;
    double miss_m = 0;
  };
  struct Tail {
    PictureWalk::Tail walk;
    std::unordered_map<const PictureWalk::Head*, std::optional<Verdict>> verdicts;
  };

  PictureWalk walk_in(CameraId camera) const;
  Tail& tail_of(const Cluster& cluster, const Segment& last);
  const PictureWalk::Head& head_of(const Cluster& cluster, const Segment& first);

  const SolverContext& context_;
  // By the tracklets that each was computed from, since most changes to a cluster leave those
  // alone.
  std::map<Tracklets, Tail> tails_;
  std::map<Tracklets, PictureWalk::Head> heads_;
  MemberMemo<Tail*> current_tails_;
  MemberMemo<const PictureWalk::Head*> current_heads_;
};

}  // namespace floortrace
