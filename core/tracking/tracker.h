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
  // Log odds of a step, before its likelihood.
  double step_prior = 1.5;
  BoxMotionOptions motion;
  // People were looked for in one of every so many frames. It is measured, and no option.
  int stride = 1;
};

// The score thresholds are for a detector that gives clear people 0.9. Detectors differ, and small
// people score less, so they are lowered in proportion to what this camera's boxes score.
TrackerOptions fitted_to_scores(TrackerOptions options, const std::vector<Detection>& detections);

// One in how many frames was searched, where boxes were given for only some; 1 if all were.
int stride_of(const std::vector<Detection>& detections);

// Joins one camera's detections from frame to frame, by motion and by appearance where boxes have
// embeddings. Steps that had a close rival are kept as doubts. Ids are left for the caller.
std::vector<Tracklet> find_tracklets(const Camera& camera, const std::vector<Detection>& detections,
                                     const Cues& cues, const AppearanceModel& appearance,
                                     const TrackerOptions& options, const Monitor& monitor = {});

}  // namespace floortrace
