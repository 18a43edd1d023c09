#pragma once

#include <optional>
#include <vector>

#include "core/scene/scene.h"
#include "core/tracking/box_filter.h"

namespace floortrace {

// Where there is no floor, a box's height stands for this.
constexpr double kStatureM = 1.7;

struct ReconnectOptions {
  bool enabled = true;
  double max_gap_s = 5;
  // Prior log odds of a join.
  double prior = 1.5;
  // The odds fall by a factor e for each such time of gap.
  double patience_s = 1.5;
};

// Follows a walk across a gap in one camera's picture. The arguments must outlive it.
class PictureWalk {
 public:
  // Where a walk was last seen, or is expected some frames on.
  struct Tail {
    BoxFilter filter;
    int frame = 0;
    double end_s = 0;
    bool ends_at_edge = false;
  };
  struct Head {
    std::vector<const Detection*> boxes;
    double log_density = 0;  // Of the boxes after the first, if they start a new person.
  };

  PictureWalk(const Camera& camera, const CameraMotion& motion, const BoxMotionOptions& box_motion,
              const ReconnectOptions& options)
      : camera_(camera),
        motion_(motion),
        box_motion_(box_motion.as_seen_by(camera)),
        options_(options) {}

  // `tracklets` are one person's in this camera, in time order. They must outlive a head.
  Tail tail_of(const std::vector<const Tracklet*>& tracklets) const;
  Head head_of(const std::vector<const Tracklet*>& tracklets) const;

  // Evidence from motion alone that `head` continues `tail`; none if that is out of the question.
  // Advances `tail` to the head's first frame, so that trying heads in time order is cheap.
  std::optional<Evidence> weigh(Tail& tail, const Head& head) const;

 private:
  double time_of(int frame) const { return camera_.clock.time_of(frame); }
  void predict(BoxFilter& filter, int from_frame, int to_frame) const;
  double follow(BoxFilter& filter, const std::vector<const Detection*>& boxes) const;
  std::vector<const Detection*> boxes_between(const std::vector<const Tracklet*>& tracklets,
                                              double from_s, double to_s) const;

  const Camera& camera_;
  const CameraMotion& motion_;
  BoxMotionOptions box_motion_;
  const ReconnectOptions& options_;
};

}  // namespace floortrace
