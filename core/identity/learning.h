#pragma once

#include "core/identity/gallery.h"
#include "core/scene/site_model.h"

namespace floortrace {

// Learns the appearance model, the routes and the cameras' overlaps from the present clusters, and
// recomputes the segments' looks under the new model. `model.disagreement_m` is left alone.
void learn_site(SiteModel& model, std::vector<Segment>& segments, Partition& partition,
                const Neighbours& neighbours, const Scene& scene);

// Applies a model that was learned earlier: gives the segments their looks, and adds the cameras'
// disagreement to their fixes.
void apply_model(const SiteModel& model, std::vector<Segment>& segments, Partition& partition);

}  // namespace floortrace
