#pragma once

#include <deque>
#include <span>
#include <vector>

#include "core/perception/detector.h"

namespace floortrace {

// Chooses the detector's windows around places where somebody may be. Each has room for a whole
// person, at a scale that suits the heights recently seen there.
class WindowPlanner {
 public:
  WindowPlanner(PictureSize picture, const Window& whole, const DetectOptions& options)
      : picture_(picture), whole_(whole), options_(options) {}

  const Window& whole() const { return whole_; }
  void remember(std::span<const Detection> found);
  // Returns the whole picture as one window, if that is much cheaper.
  std::vector<Window> windows_about(const std::vector<Box>& places) const;

 private:
  double scale_for(double person_px, bool is_group) const;
  std::vector<double> heights_near(const Box& place) const;
  Window window_about(const Box& place) const;

  PictureSize picture_;
  Window whole_;
  const DetectOptions& options_;
  std::deque<Box> recent_;
};

}  // namespace floortrace
