#pragma once

#include <optional>
#include <vector>

#include "core/identity/partition.h"
#include "core/scene/site_model.h"

// Evidence from when and where somebody leaves view and comes back into it.
namespace floortrace {

// Two clusters, one wholly before the other, that may be one person.
struct Succession {
  int earlier = 0;
  int later = 0;
  double look_odds = 0;
};

// Learns the portals, the routes between them, and how often an entry is a new person. Gaps within
// clusters count in full, and each of `successions` is weighted by its probability.
// `unrecognised_share` is as in FittedLooks.
TransitModel learn_transits(const Partition& partition, const std::vector<Succession>& successions,
                            double unrecognised_share, const Scene& scene);

// Whether a gap is longer than a brief occlusion.
bool is_passage(const Gap& gap);

// The learned route between the gap's two portals; null if nobody else has gone that way.
const Route* route_across(const TransitModel& model, const Gap& gap);
// Whether the gap is as long as that route's transits usually are.
bool is_usual_for(const Route& route, const Gap& gap);

// Log odds, without appearance, that the person after the gap is the one before it and not a
// stranger. They fall as the rate of strangers rises.
double transit_odds(const TransitModel& model, const Gap& gap, const Scene& scene);

}  // namespace floortrace
