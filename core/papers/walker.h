#pragma once

#include <optional>
#include <vector>

#include "core/appearance/appearance_model.h"
#include "core/identity/segment.h"
#include "core/scene/tracklet.h"

namespace floortrace {

// When one tracklet was seen, on the scene clock.
struct Span {
  TrackletId tracklet{};
  CameraId camera{};
  double start_s = 0;
  double end_s = 0;
};

// Tracklets, of any cameras, that a paper's method takes to be one person so far.
struct Walker {
  std::vector<Span> spans;  // By camera, then time.
  Fixes fixes;              // At most one for each tick of the linking clock.
  Look look;

  double start_s() const { return fixes.front().time_s; }
  double end_s() const { return fixes.back().time_s; }

  // Merges `other` into this. Fixes at the same tick are fused by their inverse covariances.
  void absorb(const Walker& other, const SceneClock& ticks);
};

// A walker for each set of tracklets that `made` links, with the cameras' disagreement added to its
// fixes.
std::vector<Walker> walkers_of(const Scene& scene, const std::vector<Tracklet>& tracklets,
                               const std::vector<Link>& made, const AppearanceModel& appearance);

// Whether a camera shows a tracklet of each as two people. `tracklets` are all of them, by id.
bool shown_together(const Walker& a, const Walker& b, const std::vector<Tracklet>& tracklets);

// A link between the two tracklets, one from each walker, that are nearest in time.
Link link_between(const Walker& a, const Walker& b, const Evidence& evidence);

}  // namespace floortrace
