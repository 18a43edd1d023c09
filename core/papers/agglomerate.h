#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/base/monitor.h"
#include "core/papers/walker.h"

namespace floortrace {

// Scores two groups, the earlier first. None if a gate rejects the pair.
using Weigh = std::function<std::optional<Evidence>(const Walker& earlier, const Walker& later)>;

// The papers' greedy association. The best pair is merged first, for as long as any pair has
// positive log odds, and a pair is scored again once either side has grown. Groups that one camera
// saw together are never merged. Only pairs within `max_gap_s` of each other are scored.
Linking agglomerate(std::vector<Walker> walkers, const std::vector<Tracklet>& tracklets,
                    const SceneClock& ticks, double max_gap_s, const Weigh& weigh,
                    const Monitor& monitor = {});

// The spans that start first and end last.
const Span& first_span(const Walker& walker);
const Span& last_span(const Walker& walker);
std::vector<TrackletId> members_of(const Walker& walker);

}  // namespace floortrace
