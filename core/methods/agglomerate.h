#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/base/monitor.h"
#include "core/methods/walker.h"

namespace floortrace {

// Judges two groups, the one that starts first given first. None if a gate shuts the pair out.
using Weigh = std::function<std::optional<Evidence>(const Walker& earlier, const Walker& later)>;

// The papers' association: the best pair is united first, for as long as any pair's odds are
// better than even, and a pair is weighed again once either side has grown. Groups that one camera
// saw together are never united. Only pairs within `max_gap_s` of each other are weighed at all.
Linking agglomerate(std::vector<Walker> walkers, const std::vector<Tracklet>& tracklets,
                    const SceneClock& ticks, double max_gap_s, const Weigh& weigh,
                    const Monitor& monitor = {});

// The spans that start first and end last.
const Span& first_span(const Walker& walker);
const Span& last_span(const Walker& walker);
std::vector<TrackletId> members_of(const Walker& walker);

}  // namespace floortrace
