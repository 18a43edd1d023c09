#pragma once

#include <span>
#include <vector>

#include "core/scene/detection.h"
#include "core/video/frame.h"

namespace floortrace {

// A frame's brightness, in cells about a limb wide. It is logarithmic, so a change of light adds
// the same to every cell.
using BrightnessGrid = cv::Mat_<float>;

// What differs between a frame and the one before.
class Change {
 public:
  Change() = default;
  Change(cv::Mat moving, PictureSize picture, std::vector<Box> figures,
         std::vector<Stir> stirs = {})
      : moving_(std::move(moving)),
        picture_(picture),
        figures_(std::move(figures)),
        stirs_(std::move(stirs)) {}

  // Foreground blobs: regions that differ from the empty view and have moved, at least in part.
  const std::vector<Box>& figures() const { return figures_; }
  double moving_share_of(const Box& box) const;
  // An even sample of the figures' moving parts, as if the change took a second. Their frame is
  // left at 0.
  const std::vector<Stir>& stirs() const { return stirs_; }

 private:
  cv::Mat moving_;
  PictureSize picture_;
  std::vector<Box> figures_;
  std::vector<Stir> stirs_;
};

// The background model of a fixed camera. It tolerates noise and flicker, and learns to ignore
// constant motion, such as leaves or a running clock.
class EmptyView {
 public:
  // `scale` is the detector's for the whole picture.
  EmptyView(PictureSize picture, double scale);

  BrightnessGrid brightness_of(const Frame& frame) const;
  // Updates the model from consecutive frames and all the `people` found in them. The last frame is
  // taken as background, except under `people_in_last`.
  void learn(std::span<const BrightnessGrid> grids, std::span<const Detection> people,
             std::span<const Detection> people_in_last);
  // `learn` must have been called before.
  Change change_between(const BrightnessGrid& before, const BrightnessGrid& now) const;

 private:
  cv::Mat cells_of(std::span<const Detection> people) const;

  PictureSize picture_;
  PictureSize grid_;
  BrightnessGrid empty_;
  cv::Mat is_unknown_;     // Cells that a person has covered in every frame so far.
  BrightnessGrid unrest_;  // How much each cell changes with nobody there.
};

}  // namespace floortrace
