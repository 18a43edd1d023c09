#pragma once

#include <span>
#include <vector>

#include "core/identity/constraints.h"

// Making the corrections that an edit states, and reading them. Private to core/review.
namespace floortrace {

// The tracklet's middle box, where another run is surest to find it again.
Anchor middle_of(const Tracklet& tracklet);

Correction same(const Anchor& a, const Anchor& b);
Correction different(const Anchor& a, const Anchor& b);
// A correction that states `fact` of all the anchors, of which there must be at least one.
Correction along(Fact fact, const std::vector<Anchor>& anchors);
// A correction that removes some consecutive boxes of a tracklet.
Correction nobody_in(const Tracklet& tracklet, std::span<const Detection> boxes);

// Whether the constraint names a tracklet of each set, in either order.
bool is_between(const Constraint& constraint, const std::vector<TrackletId>& one,
                const std::vector<TrackletId>& other);

// `corrections` without the one with that id, and without the others of the same edit.
std::vector<Correction> without(std::vector<Correction> corrections, CorrectionId id);
void replace_anchor(Correction& correction, const Anchor& old_anchor, const Anchor& new_anchor);

}  // namespace floortrace
