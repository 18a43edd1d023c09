#pragma once

#include "core/identity/gallery.h"
#include "core/scene/site_model.h"

namespace floortrace {

// Learns from the clusters as they stand what looks are worth, which routes people take, and which
// cameras overlap; and gives the segments their looks under that. The disagreement is left alone.
void learn_site(SiteModel& model, std::vector<Segment>& segments, Partition& partition,
                const Neighbours& neighbours, const Scene& scene);

// Gives the segments what a model that was learned before makes of them.
void apply_model(const SiteModel& model, std::vector<Segment>& segments, Partition& partition);

}  // namespace floortrace
