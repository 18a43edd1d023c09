#pragma once

#include <vector>

#include "core/identity/coverage.h"
#include "core/identity/options.h"
#include "core/projection/projection.h"
#include "core/scene/result.h"
#include "core/trajectory/fill.h"

namespace floortrace {

// How tracklets are made into a person, after a run and after a correction alike.
struct AssemblyOptions {
  FillOptions fill;
  GapCurve gap_curve = GapCurve::straight;
  IdentityOptions identity;
  double min_seen_s = 0;
  ProjectionOptions projection;  // For drawn boxes.
};

// For how long the group has boxes, summed over cameras.
double seconds_seen(const std::vector<TrackletId>& group, const Result& result, const Scene& scene);
// False for tracklets that together are too brief to be a person.
bool is_believable(const std::vector<TrackletId>& group, const Result& result, const Scene& scene,
                   const AssemblyOptions& assembly);

// The group's boxes in one camera, by frame. Of two in one frame, a drawn or the surer one is kept.
std::vector<Detection> detections_in(const Camera& camera, const std::vector<TrackletId>& group,
                                     const Result& result);

// Makes the person, with filled boxes and a fused path inside the area, but no number yet.
Person assemble_person(const std::vector<TrackletId>& group, const Result& result,
                       const Coverage& coverage, const Scene& scene,
                       const AssemblyOptions& assembly);

// Extends the person's track and path from their box at `end` to a box in a nearby frame. Frames in
// which they already have a box are left as they are.
void extend_track(Person& person, const Anchor& end, const Anchor& to, const Result& result,
                  const Scene& scene);

}  // namespace floortrace
