#pragma once

#include <vector>

#include "core/identity/grouping.h"

// Reusing earlier links, as far as the constraints allow.
namespace floortrace {

// Applies the links, surest first, skipping any that contradicts a constraint or an applied link.
void keep_links(const std::vector<Link>& links, const Problem& problem, Grouping& grouping);

// If A now continues as D instead of B, then C, which continued as D, most likely continues as B.
// Applies each of the problem's rival links whose two ends have both lost their links, and returns
// those applied.
std::vector<PartLink> revive_rivals(const Problem& problem, Grouping& grouping);

}  // namespace floortrace
