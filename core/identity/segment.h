#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/identity/fix.h"
#include "core/scene/scene.h"

namespace floortrace {

// A sum of embeddings in the space of the site's LookModel. Sums can be added and subtracted as
// clusters merge and split.
struct LookSum {
  std::vector<float> sum;
  double count = 0;  // The effective number of independent samples.
  int looks = 0;     // The actual number of samples.

  bool is_empty() const { return looks == 0; }
  // `sign` is -1 to take away what was added.
  void add(const LookSum& other, float sign = 1);
};

// The dot product of two sums of one size.
double product_of(const std::vector<float>& a, const std::vector<float>& b);

// A tracklet, or a part of one that a constraint has cut off, as the solver weighs it.
struct Segment {
  // The tracklet's id is the segment's index. It has no boxes if the user has removed them all.
  Tracklet tracklet;
  double start_s = 0;
  double end_s = 0;
  Fixes fixes;  // At most one for each tick of the linking clock.
  LookSum look;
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
