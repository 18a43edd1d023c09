#pragma once

#include <map>
#include <optional>
#include <unordered_map>

#include "core/identity/cluster.h"
#include "core/identity/solver_context.h"
#include "core/repair/picture_walk.h"

namespace floortrace {

// The tracklets of those members that are in the camera.
std::vector<const Tracklet*> tracklets_in(CameraId camera, const Members& members);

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
  // A segment's tail or head, for as long as its cluster has that stamp.
  template <typename End>
  struct Current {
    std::uint64_t stamp = 0;
    End* end = nullptr;
  };

  PictureWalk walk_in(CameraId camera) const;
  Tail& tail_of(const Cluster& cluster, const Segment& last);
  const PictureWalk::Head& head_of(const Cluster& cluster, const Segment& first);

  const SolverContext& context_;
  // By the tracklets that each was computed from, since most changes to a cluster leave those
  // alone.
  std::map<Tracklets, Tail> tails_;
  std::map<Tracklets, PictureWalk::Head> heads_;
  // By segment.
  std::unordered_map<int, Current<Tail>> current_tails_;
  std::unordered_map<int, Current<const PictureWalk::Head>> current_heads_;
};

}  // namespace floortrace
