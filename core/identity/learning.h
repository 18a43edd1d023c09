#pragma once

#include "core/identity/gallery.h"
#include "core/scene/site_model.h"

namespace floortrace {

// Learns the appearance model, the routes and the cameras' overlaps from the present clusters, and
// recomputes the segments' looks under the new model. `model.disagreement_m` is left alone.
void learn_site(SiteModel& model, std::vector<Segment>& segments, Partition& partition,
                const Neighbours& neighbours, const LookWeights& weights, const Scene& scene);

// Gives the segments their looks under a model that was learned earlier.
void describe(std::vector<Segment>& segments, Partition& partition, const LookModel& model,
              const LookWeights& weights);

}  // namespace floortrace
