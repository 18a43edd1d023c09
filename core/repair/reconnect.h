#pragma once

#include <functional>
#include <span>
#include <vector>

#include "core/base/monitor.h"
#include "core/repair/picture_walk.h"
#include "core/scene/scene.h"
#include "core/scene/tracklet.h"
#include "core/tracking/appearance.h"

namespace floortrace {

// Tracklets of one camera that have been joined so far, in time order.
struct Chain {
  std::vector<const Tracklet*> tracklets;
  Look look;
};

// Log of the likelihood ratio that two chains show one person, by appearance. Implemented by the
// rule or by a network.
using LookJudge = std::function<double(const Chain& earlier, const Chain& later)>;

struct ReconnectContext {
  const Camera& camera;
  const CameraMotion& motion;
  const AppearanceModel& appearance;
  LookJudge judge;
  BoxMotionOptions box_motion;
  // Joins less sure than this, in log odds, are left to the identity solver.
  double least_sureness = 0;
};

// Joins the ends of tracklets to later starts, in the context's camera. Other cameras' tracklets
// are ignored.
Linking reconnect(const std::vector<Tracklet>& tracklets, const ReconnectContext& context,
                  const ReconnectOptions& options, const Monitor& monitor = {});

}  // namespace floortrace
