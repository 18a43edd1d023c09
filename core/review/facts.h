#pragma once

#include <span>
#include <vector>

#include "core/identity/constraints.h"

// Making the corrections that an edit states, and reading them. Private to core/review.
namespace floortrace {

Correction same(const Anchor& a, const Anchor& b);
Correction different(const Anchor& a, const Anchor& b);
// Of all the anchors, of which there is at least one.
Correction along(Fact fact, const std::vector<Anchor>& anchors);
// That some of a tracklet's boxes, which follow each other, show nobody.
Correction nobody_in(const Tracklet& tracklet, std::span<const Detection> boxes);

// Whether it names a tracklet of each, in either order.
bool is_between(const Constraint& constraint, const std::vector<TrackletId>& one,
                const std::vector<TrackletId>& other);

// Less that correction, and all else that the same deed stated.
std::vector<Correction> without(std::vector<Correction> corrections, CorrectionId id);
void replace_anchor(Correction& correction, const Anchor& old_anchor, const Anchor& new_anchor);

}  // namespace floortrace
