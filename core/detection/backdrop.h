#pragma once

#include <memory>
#include <optional>

#include <opencv2/core/mat.hpp>

#include "core/video/frame.h"

namespace floortrace {

// Takes the pixels of one backdrop to those of another. A camera that turns and zooms on the spot
// moves its picture by such a homography.
using ViewMap = cv::Matx33d;

// One frame's edges, whatever the light, in a small picture. Copies share their data, which one
// thread at a time may use.
class Backdrop {
 public:
  // `picture` is the camera's size.
  Backdrop(const Frame& frame, PictureSize picture);

  struct Match {
    ViewMap after_from_before;
    int landmarks = 0;  // How many agree with it.
    double share = 0;   // Of those in view.

    // So few agree that the light or the scene has changed much.
    bool is_weak() const { return share < 0.25; }
  };
  // How the background has moved, if it lies within some pixels of where `guess` puts it. Where the
  // guess is as good as can be told, it is returned exactly.
  std::optional<Match> match_near(const Backdrop& after, const ViewMap& guess) const;
  // The same for any zoom and turn that leaves part of the view in the picture. It is slower.
  std::optional<Match> match_anywhere(const Backdrop& after) const;

  // Whether some of the view is still in place, though landmarks may be too few to tell.
  bool resembles(const Backdrop& after) const;
  // Whether so much stays in place that the view would be known again. A crowd on a plain floor has
  // no such view.
  bool is_firm_until(const Backdrop& after, const ViewMap& map = ViewMap::eye()) const;
  bool is_blank() const;

 private:
  struct Data;

  double share_in_common(const Backdrop& after, const ViewMap& map) const;

  std::shared_ptr<Data> data_;
};

// A map between backdrops, as near as an affine map of the camera's pixels comes to it.
struct PictureMap {
  PictureMap(const ViewMap& map, PictureSize picture);

  Affine affine;
  // Both are shares of the picture's long side, at the worst place in it.
  double error = 0;
  double reach = 0;  // How far the map moves it.
};

// A view that reaches less far from another is the same one: nobody's feet move by more than their
// boxes' noise.
constexpr double kStillShare = 0.002;

}  // namespace floortrace
