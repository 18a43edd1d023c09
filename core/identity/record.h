#pragma once

#include "core/identity/grouping.h"
#include "core/identity/judge.h"

namespace floortrace {

// Writes the grouping of a whole run into `run`, as tracklets, cuts, links and links passed over.
// `alternatives` name the grouping's segments.
//
// A correction may be withdrawn later, so its effects must stay separable. Segments that only a
// constraint holds together get no link, since each revision applies the constraint again. A link
// that only a constraint forbids is recorded as passed over, with that correction in its evidence.
void record(const Grouping& grouping, const Problem& problem, const Judge& judge,
            const std::vector<Link>& alternatives, Result& run);

}  // namespace floortrace
