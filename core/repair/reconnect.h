#pragma once

#include <functional>
#include <span>
#include <vector>

#include "core/appearance/appearance_model.h"
#include "core/base/monitor.h"
#include "core/repair/picture_walk.h"
#include "core/scene/scene.h"
#include "core/scene/tracklet.h"

namespace floortrace {

struct ReconnectContext {
  const Camera& camera;
  const CameraMotion& motion;
  const AppearanceModel& appearance;
  BoxMotionOptions box_motion;
  // Joins less sure than this, in log odds, are left to the identity solver.
  double least_sureness = 0;
};

// Joins the ends of tracklets to later starts, in the context's camera. Other cameras' tracklets
// are ignored.
Linking reconnect(const std::vector<Tracklet>& tracklets, const ReconnectContext& context,
                  const ReconnectOptions& options, const Monitor& monitor = {});

}  // namespace floortrace
