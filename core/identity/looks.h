#pragma once

#include <optional>
#include <vector>

#include "core/identity/partition.h"
#include "core/scene/site_model.h"

// Evidence from how people look.
namespace floortrace {

// Some looks of one person, each with the camera that saw it.
using LookGroup = std::vector<std::pair<const Look*, CameraId>>;

// Learns the directions in which the people of this site differ from each other, and not from
// themselves. Looks of another size than most have are left out.
LookModel learn_look_space(std::vector<LookGroup> people);
// Each cluster is taken to be one person.
LookModel learn_look_space(const Partition& partition);

// Of a camera's embeddings, in that space. Empty for those of another kind than it was learned on.
LookSum look_of(const LookModel& model, CameraId camera, const LookSample& look_sample);

// Gives each segment its look in that space.
void describe_segments(std::vector<Segment>& segments, const LookModel& model);

// Learns what a cosine is worth, in one camera and across two, from segments that are described.
// One person's are those of a cluster; two people's, those that a camera shows together or that are
// of two clusters. False if nothing shows that the site has more than one person, so that what
// would tell two apart cannot be learned.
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
