#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/base/bulk.h"
#include "core/scene/correction.h"
#include "core/scene/detection.h"
#include "core/scene/look.h"

namespace floortrace {

// A step at which the tracker had a close rival for its assignment.
struct DoubtfulStep {
  int frame = 0;      // Of the detection stepped to.
  double margin = 0;  // Log odds of that step over its best rival.
};

// The cleaving stage's verdict on one step.
struct Purity {
  int frame = 0;           // Of the detection stepped to.
  double probability = 1;  // That the person is the same before and after the step.
};

// Where one of a tracklet's boxes stands on the floor.
struct FootPosition {
  int frame = 0;
  FloorEstimate estimate;
};

// How a tracklet looks over a few seconds about a frame.
struct LookSample {
  int frame = 0;
  Look look;
};

// A run of detections in one camera, believed to be one person.
struct Tracklet {
  TrackletId id{};
  CameraId camera{};
  Bulk<Detection> detections;  // Never empty; frames rise, and may skip.
  Bulk<DoubtfulStep> doubts;   // By frame.
  Bulk<Purity> purity;         // By frame; only of the steps that were judged.

  // By frame. They are added when a run ends, so that review needs neither footage nor networks.
  Bulk<FootPosition> feet;
  Bulk<LookSample> look_samples;
  bool is_on_bicycle = false;  // Whether the detector saw one under the person.

  const Detection& nearest(int frame) const;
  Anchor anchor(const Detection& detection) const {
    return {camera, detection.frame, detection.box};
  }
  // The part of the tracklet from frame `first` to frame `last`, which may be empty.
  Tracklet slice(int first, int last) const;
  int first_frame() const { return detections.front().frame; }
  int last_frame() const { return detections.back().frame; }
};

// A moment of a tracklet. It may lie between two of its boxes, or just beyond an end.
struct Spot {
  TrackletId tracklet{};
  int frame = 0;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the generated comparison.
  auto operator<=>(const Spot&) const = default;
};

// The evidence for a link across a gap that no walk was followed through.
struct Transit {
  double look_odds = 0;  // The part of the log odds that comes from appearance.
  // How many went that way, and how long they usually took. 0 where there is no usual route.
  int route_count = 0;
  double usual_s = 0;
};

// Why two stretches were judged to be one person, or two.
struct Evidence {
  // Natural log of the odds for one person.
  double log_odds = 0;
  // From the end of one to the start of the other; negative for how long both were seen at once.
  double gap_s = 0;
  // The distance from where the first was predicted to be to where the second was. Without a floor,
  // a person's height counts as 1.7 m.
  std::optional<double> miss_m;
  // Cosine distance.
  std::optional<double> appearance_distance;
  // The correction that decided it, if one did.
  std::optional<CorrectionId> correction;
  // Only where a gap was crossed by look and transit time, and not by following the walk.
  std::optional<Transit> transit;
};

// Projects store these numbers.
enum class CutReason { appearance_changed = 0, close_rival = 1, long_gap = 2, corrected = 3 };

// Where a tracklet was cleaved in two.
struct Cut {
  TrackletId before{};
  TrackletId after{};
  CutReason reason = CutReason::appearance_changed;
  Evidence evidence;
};

// Projects store these numbers.
enum class LinkKind {
  reconnection = 0,  // Across a gap in one camera.
  overlap = 1,       // Seen at once in one place.
  handover = 2,      // Across a blind gap between two cameras.
};

struct Link {
  TrackletId from{};
  TrackletId to{};
  LinkKind kind = LinkKind::reconnection;
  Evidence evidence;
};

// How many pairs might have been compared, and how many a gate on time and place removed.
struct GateCount {
  std::int64_t pairs = 0;
  std::int64_t removed = 0;
};

// The links that a stage made, and their near rivals that it did not.
struct Linking {
  std::vector<Link> made;
  std::vector<Link> passed_over;
  GateCount gate;  // Only the papers' methods count it.
};

double probability_of(double log_odds);

// The connected components that links make of tracklets 0 to count - 1. Each is ascending, and they
// are sorted by their first member.
std::vector<std::vector<TrackletId>> linked_groups(std::size_t count,
                                                   const std::vector<Link>& links);

}  // namespace floortrace
