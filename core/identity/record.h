#pragma once

#include "core/identity/grouping.h"
#include "core/identity/judge.h"

namespace floortrace {

// Writes a whole run's grouping into it, as tracklets, cuts, links and links passed over.
// `alternatives` are between the grouping's segments.
//
// A correction may be withdrawn later, so what it alone decided is kept apart. What only a
// constraint holds together gets no link, since each revision obeys it anew; and a link that only a
// constraint forbids is passed over with that correction in its evidence.
void record(const Grouping& grouping, const Problem& problem, const Judge& judge,
            const std::vector<Link>& alternatives, Result& run);

}  // namespace floortrace
