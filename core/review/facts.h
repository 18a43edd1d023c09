#pragma once

#include <span>
#include <vector>

#include "core/scene/tracklet.h"

// Making the corrections that an edit states. Private to core/review.
namespace floortrace {

Correction same(const Anchor& a, const Anchor& b);
Correction different(const Anchor& a, const Anchor& b);
// Of all the anchors, of which there is at least one.
Correction along(Fact fact, const std::vector<Anchor>& anchors);
// That some of a tracklet's boxes, which follow each other, show nobody.
Correction nobody_in(const Tracklet& tracklet, std::span<const Detection> boxes);

// Less that correction, and all else that the same deed stated.
std::vector<Correction> without(std::vector<Correction> corrections, CorrectionId id);
void replace_anchor(Correction& correction, const Anchor& old_anchor, const Anchor& new_anchor);

}  // namespace floortrace
