#pragma once

#include <vector>

#include "core/detection/unrest.h"
#include "core/scene/detection.h"
#include "core/video/frame.h"

namespace floortrace {

// What has moved since the frame before.
struct Movement {
  // The whole outlines of the things that have moved, at least in part.
  std::vector<Box> figures;
  // An even sample of their moving parts, as if the change took a second. Their frame is left at 0.
  std::vector<Stir> stirs;
  // The camera's own movement, as in a `SearchedFrame`. It is no part of the above.
  std::optional<Affine> view_step;
  // There is nothing to compare the frame with, so anybody may be anywhere in it.
  bool is_new_view = false;
};

// Finds movement in a fixed camera's frames, from the pictures alone. It tolerates noise, flicker
// and sway, and learns to ignore what never rests, such as leaves or a running clock.
class MovementFinder {
 public:
  // Limbs are told apart in the picture at `scale`. Frames come `rate_hz` a second.
  MovementFinder(PictureSize picture, double scale, double rate_hz);

  // Call it for the frames in order. The first is a new view.
  Movement next(const Frame& frame);

 private:
  // Brightness, in cells about a limb wide. It is logarithmic, so a change of light adds the same
  // to every cell.
  using Grid = cv::Mat_<float>;

  void start_afresh(const Grid& now);
  Grid as_at_start(const Grid& seen, Grid out_of_view) const;
  Movement figures_in(const cv::Mat& moving, const cv::Mat& stands_out) const;
  double settling_frames() const;
  void learn(const Grid& now, const Grid& change, const cv::Mat& moving);

  PictureSize picture_;
  PictureSize grid_;
  double rate_hz_;
  UnrestWatch watch_;
  Grid seen_before_;
  int calm_frames_ = 0;  // Since the camera last moved.
  // All that follows is in the view of the last fresh start.
  Affine view_from_start_;
  int frames_ = 0;
  Grid before_;
  Grid empty_view_;     // What each cell showed when it last rested for a while.
  Grid rested_frames_;  // Since each cell last moved.
  Grid least_change_;   // From one frame to the next, so far.
  Grid unrest_;         // That, once there have been enough frames to trust it.
};

}  // namespace floortrace
