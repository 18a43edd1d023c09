#include "core/identity/picture_joins.h"

#include <algorithm>

namespace floortrace {
namespace {

// How much of a cluster, on its side of a gap, its motion is taken from.
constexpr double kContextS = 2;

}  // namespace

PictureWalk PictureJoins::walk_in(CameraId camera) const {
  return {context_.scene.camera(camera), context_.run.motion_of(camera),
          context_.options.box_motion, context_.options.reconnect};
}

PictureJoins::Tail& PictureJoins::tail_of(const Cluster& cluster, const Segment& last) {
  return *current_tails_.get(cluster, last, [&] {
    Tracklets before =
        tracklets_in(last.camera(), cluster.during(last.end_s - kContextS, last.end_s));
    std::ranges::stable_sort(before, {}, &Tracklet::last_frame);
    if (!tails_.contains(before))
      tails_.emplace(before, Tail{walk_in(last.camera()).tail_of(before), {}});
    return &tails_.at(before);
  });
}

const PictureWalk::Head& PictureJoins::head_of(const Cluster& cluster, const Segment& first) {
  return *current_heads_.get(cluster, first, [&] {
    const Tracklets after =
        tracklets_in(first.camera(), cluster.during(first.start_s, first.start_s + kContextS));
    if (!heads_.contains(after)) heads_.emplace(after, walk_in(first.camera()).head_of(after));
    return &heads_.at(after);
  });
}

std::optional<Evidence> PictureJoins::weigh(const Cluster& earlier, const Cluster& later,
                                            const Gap& gap) {
  const ReconnectOptions& options = context_.options.reconnect;
  if (!options.enabled || gap.seconds() <= 0 || gap.seconds() > options.max_gap_s)
    return std::nullopt;
  Tail& tail = tail_of(earlier, *gap.before);
  const PictureWalk::Head& head = head_of(later, *gap.after);
  const auto [known, is_new] = tail.verdicts.try_emplace(&head);
  std::optional<Verdict>& verdict = known->second;
  if (is_new) {
    PictureWalk::Tail expected = tail.walk;
    if (const auto evidence = walk_in(gap.before->camera()).weigh(expected, head))
      verdict = {evidence->log_odds, evidence->gap_s, evidence->miss_m.value()};
  }
  if (!verdict) return std::nullopt;
  return Evidence{verdict->log_odds, verdict->gap_s, verdict->miss_m};
}

}  // namespace floortrace
