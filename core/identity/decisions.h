#pragma once

#include <vector>

#include "core/identity/grouping.h"

// Taking over what was decided before, as far as the constraints allow.
namespace floortrace {

// Makes the links, surest first, that can stand beside the constraints and each other.
void keep_links(const std::vector<Link>& links, const Problem& problem, Grouping& grouping);

// If A goes on as D and not as B, then C, who went on as D, most likely goes on as B. Makes those
// of the problem's rivals whose two ends have lost their links, and returns them.
std::vector<PartLink> revive_rivals(const Problem& problem, Grouping& grouping);

}  // namespace floortrace
