#pragma once

#include <optional>
#include <vector>

#include "core/appearance/likeness.h"
#include "core/identity/fix.h"
#include "core/scene/scene.h"

namespace floortrace {

// A tracklet, or a part of one that a constraint has cut off, as the solver weighs it.
struct Segment {
  // The tracklet's id is the segment's index. It has no boxes if the user has removed them all.
  Tracklet tracklet;
  double start_s = 0;
  double end_s = 0;
  Fixes fixes;  // At most one for each tick of the linking clock.
  Appearance look;
  bool is_in_fixed_view = false;

  int index() const { return number_of(tracklet.id); }
  CameraId camera() const { return tracklet.camera; }
  bool is_empty() const { return tracklet.detections.empty(); }
  const Box& first_box() const { return tracklet.detections.front().box; }
  const Box& last_box() const { return tracklet.detections.back().box; }
};

// The clock that fixes are thinned to: a whole number of scene frames a tick.
SceneClock linking_clock(const Scene& scene);

// The segments have no looks yet, and their fixes have only the feet's own covariances.
std::vector<Segment> segments_of(const std::vector<Tracklet>& tracklets, const Scene& scene);
void add_disagreement(std::vector<Segment>& segments, double disagreement_m);

// A link from the segment that starts first to the other, with its kind and gap filled in.
Link link_between(const Segment& a, const Segment& b, Evidence evidence = {});

}  // namespace floortrace
