#pragma once

#include <vector>

#include "core/base/monitor.h"
#include "core/scene/scene.h"
#include "core/scene/tracklet.h"
#include "core/tracking/cues.h"

namespace floortrace {

struct TrackerOptions {
  // Only a detection this strong starts a tracklet.
  double start_score = 0.6;
  // Weaker ones only continue tracklets that were seen just before and found nothing better.
  double strong_score = 0.45;
  double min_score = 0.1;
  // A tracklet unseen for longer ends, and is left to re-connection.
  double max_lost_s = 0.75;
  // Prior log odds of a step.
  double step_prior = 1.5;
  BoxMotionOptions motion;
  // One frame in this many was searched for people. It is measured, not set by the user.
  int stride = 1;
};

// The score thresholds are for a detector that gives clear people 0.9. Detectors differ, and small
// people score less, so they are lowered in proportion to what this camera's boxes score.
TrackerOptions fitted_to_scores(TrackerOptions options, const std::vector<Detection>& detections);

// The frame stride of detections that were given for only some frames; 1 if all frames have them.
int stride_of(const std::vector<Detection>& detections);

// Joins one camera's detections from frame to frame, by motion and by appearance where boxes have
// embeddings. Steps that had a close rival are kept as doubts. Ids are left for the caller.
std::vector<Tracklet> find_tracklets(const Camera& camera, const std::vector<Detection>& detections,
                                     const Cues& cues, const AppearanceModel& appearance,
                                     const TrackerOptions& options, const Monitor& monitor = {});

}  // namespace floortrace
