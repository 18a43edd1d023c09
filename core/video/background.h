#pragma once

#include <functional>
#include <vector>

#include <opencv2/core/mat.hpp>

#include "core/base/monitor.h"
#include "core/scene/scene.h"

// What a camera with footage sees when nobody is there. Everything throws FileError.
namespace floortrace {

// A quick one to work on: the median of a few frames, at no more than 960 pixels a side. It shows
// whoever stood still, so it is not for a picture that is passed on.
cv::Mat background_of(const Camera& camera, const Monitor& monitor = {});

// A careful one, which says where it may not be empty.
class EmptyPicture {
 public:
  // The boxes that may hold somebody in a frame.
  using People = std::function<std::vector<Box>(int frame)>;

  // From frames spread over `frames`, at no more than `long_side_px`.
  EmptyPicture(const Camera& camera, FrameSpan frames, int long_side_px, const People& people,
               const Monitor& monitor);

  // The median of the frames, each without its people.
  const cv::Mat& picture() const { return picture_; }
  // A mask of where somebody nearly always was, and of where something came to rest or left, since
  // either of its two looks might be the person.
  const cv::Mat& unsure() const { return unsure_; }

  // A mask of all that differs in a frame or is unsure, with a wide margin. It has the picture's
  // size.
  cv::Mat where_anybody_may_be(const cv::Mat& frame) const;

 private:
  cv::Mat picture_;
  cv::Mat unsure_;
};

}  // namespace floortrace
