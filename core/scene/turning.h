#pragma once

#include "core/scene/result.h"
#include "core/scene/scene.h"

// A camera that hangs on its side or upside down is tracked in a picture turned upright.
namespace floortrace {

// Rotates a picture's coordinates by some quarter turns clockwise.
class PictureTurn {
 public:
  PictureTurn(PictureSize size, int quarter_turns);

  int quarter_turns() const { return quarter_turns_; }
  PictureSize turned_size() const { return turned_size_; }
  PictureTurn inverse() const { return {turned_size_, (4 - quarter_turns_) % 4}; }

  Pixel operator()(Pixel pixel) const { return map_(pixel); }
  Box operator()(const Box& box) const;
  CameraMotion operator()(CameraMotion motion) const;

 private:
  int quarter_turns_;
  PictureSize turned_size_;
  Affine map_;
};

// The camera with its footage, pairs, masks and given boxes rotated.
Camera turned(Camera camera, int quarter_turns);
// Also rotates the corrections and pins that point into the camera's picture.
void turn_camera(Scene& scene, CameraId camera, int quarter_turns);
// Rotates all that the result has in that camera's pixels.
void turn_camera(Result& result, CameraId camera, const PictureTurn& turn);

}  // namespace floortrace
