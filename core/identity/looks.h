#pragma once

#include <optional>
#include <vector>

#include "core/identity/partition.h"
#include "core/scene/site_model.h"

// Evidence from how people look.
namespace floortrace {

// Some looks of one person, each with the camera that saw it.
using LookGroup = std::vector<std::pair<const LookSample*, CameraId>>;

// Finds where each camera's light changes, as a shift in everybody's embeddings, which are of that
// size.
std::map<CameraId, std::vector<Light>> learn_lights(const std::vector<LookGroup>& people,
                                                    std::size_t size);
// Null for a camera that showed nobody.
const Light* light_at(const LookModel& model, CameraId camera, int frame);

// Learns a whitened embedding space that stresses differences between this site's people over
// variation within one person. Embeddings of a minority size are left out.
LookModel learn_look_space(std::vector<LookGroup> people);
// The same, taking each cluster to be one person.
LookModel learn_look_space(const Partition& partition);

// Projects a look sample into that space. Empty if its embeddings are of another kind than the
// model was learned on.
LookSum look_of(const LookModel& model, CameraId camera, const LookSample& look_sample);

// Gives each segment its look in that space.
void describe_segments(std::vector<Segment>& segments, const LookModel& model);

// Learns the distributions of the cosine for one person and for two, within a camera and across
// cameras, from segments that have looks. Positive pairs come from one cluster. Negative pairs are
// seen together in a camera, or come from two clusters. False if nothing shows that the site has
// more than one person, so that no negatives can be trusted.
bool learn_likeness(LookModel& model, const std::vector<Segment>& segments,
                    const Partition& partition);

// None if either is empty.
std::optional<double> cosine_of(const LookSum& a, const LookSum& b);

// Log of the likelihood ratio for one person; 0 where nothing can be said.
double look_odds(const LookModel& model, const LookSum& a, const LookSum& b, bool in_one_camera);
inline double look_odds(const LookModel& model, const Cluster& a, const Cluster& b) {
  return look_odds(model, a.look(), b.look(), a.shares_a_view_with(b));
}

}  // namespace floortrace
