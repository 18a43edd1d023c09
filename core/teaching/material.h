#pragma once

#include <opencv2/core/mat.hpp>

#include "core/teaching/spotter.h"

// The pictures that a camera learns from, and what is known of each.
namespace floortrace {

struct MarkedPicture {
  cv::Mat picture;
  MarkedFrame marks;
  // Where there is known to be nobody, though the frame is not complete.
  std::vector<Box> nobody;
};

// The camera's marked frames, and those in which its `corrections` draw or remove a box. By frame.
// Where they would not fit into memory, an even sample. Throws FileError.
std::vector<MarkedPicture> marked_pictures(const Camera& camera,
                                           const std::vector<Correction>& corrections,
                                           const Monitor& monitor);

// The view without its passers-by. Whoever stays is still in it, and so is marked as unsure: those
// whom the `stock` detector finds there, and those of the `marked` people who look the same there.
MarkedPicture empty_view(const Camera& camera, const std::vector<MarkedPicture>& marked,
                         const Spotter& stock, const Monitor& monitor);

}  // namespace floortrace
