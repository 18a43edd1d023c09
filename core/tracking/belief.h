#pragma once

#include <vector>

#include "core/tracking/tracker.h"

// Which boxes and tracklets are people. A detector's score is no probability: in a crowd real
// people score 0.2, and in an empty square that is a traffic cone.
namespace floortrace {

// Learns what a score is worth in this camera, at each size of box, from which boxes go on to form
// tracks that walk. Sets the probability of each detection.
void weigh_scores(const Camera& camera, Observations& seen, const Monitor& monitor = {});

// Drops those of one camera's `tracklets` that are probably nobody.
void keep_people(std::vector<Tracklet>& tracklets, const Camera& camera, const Observations& seen);

// Both of the above, around a tracker that goes by motion alone.
std::vector<Tracklet> people_by_motion(const Camera& camera, Observations& seen,
                                       const Monitor& monitor = {});

}  // namespace floortrace
