#pragma once

#include <functional>
#include <span>
#include <vector>

#include "core/base/monitor.h"
#include "core/scene/scene.h"
#include "core/scene/tracklet.h"
#include "core/tracking/appearance.h"
#include "core/tracking/box_filter.h"

namespace floortrace {

struct ReconnectOptions {
  bool enabled = true;
  double max_gap_s = 5;
  // Log odds of a join, before its likelihood.
  double prior = 1.5;
  // The odds fall by a factor e for each so many seconds of gap.
  double patience_s = 1.5;
};

// Tracklets of one camera that have been joined so far, in time order.
struct Chain {
  std::vector<const Tracklet*> tracklets;
  Look look;
};

// Log of the likelihood ratio that two chains show one person, by appearance. A rule or a network
// can stand behind it.
using LookJudge = std::function<double(const Chain& earlier, const Chain& later)>;

struct ReconnectContext {
  const Camera& camera;
  const CameraMotion& motion;
  const AppearanceModel& appearance;
  LookJudge judge;
  BoxMotionOptions box_motion;
  // Joins less sure than this, in log odds, are left for other cameras to help settle.
  double least_sureness = 0;
  // Whether to join somebody who walks out of the picture to somebody who walks in.
  bool follows_returns = false;
};

// Joins the ends of the context's camera's tracklets to later starts. Others' are passed over.
Linking reconnect(const std::vector<Tracklet>& tracklets, const ReconnectContext& context,
                  const ReconnectOptions& options, const Monitor& monitor = {});

}  // namespace floortrace
