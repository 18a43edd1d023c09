#pragma once

#include <cmath>
#include <set>
#include <vector>

#include "core/identity/box_index.h"
#include "core/scene/result.h"

namespace floortrace {

// Tracklets of one person that follow each other closely in one camera. It is what the user sees as
// a few pictures side by side, and moves as one.
struct Stretch {
  CameraId camera{};
  std::vector<TrackletId> tracklets;  // By start.
  double start_s = 0;
  double end_s = 0;
};

// By start. Each of `strays` is a stretch by itself.
std::vector<Stretch> stretches_of(const Person& person, const Result& result, const Scene& scene,
                                  const std::set<TrackletId>& strays = {});

// From 0 to 1: how confident, uncut and unoccluded a box is.
double clarity_of(const Tracklet& tracklet, const Detection& box, const BoxIndex& index);

// The box that shows the tracklets best between two times; the nearest to them if there is none.
Spot clearest_spot(const std::vector<TrackletId>& tracklets, const BoxIndex& index,
                   double from_s = -HUGE_VAL, double to_s = HUGE_VAL);

}  // namespace floortrace
