#pragma once

#include <map>
#include <optional>
#include <vector>

#include "core/scene/scene.h"
#include "core/scene/tracklet.h"

namespace floortrace {

// A moment of a tracklet. It may lie between two of its boxes, or just beyond an end.
struct Spot {
  TrackletId tracklet{};
  int frame = 0;

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the generated comparison.
  auto operator<=>(const Spot&) const = default;
};

// Finds the tracklet at a place in the footage. Both arguments must outlive it.
class BoxIndex {
 public:
  BoxIndex(const std::vector<Tracklet>& tracklets, const Scene& scene);

  // Allows for another detector, whose boxes lie a little otherwise and in other frames.
  std::optional<Spot> find(const Anchor& anchor) const;
  // Those that begin, end or are under way within a few seconds of the frame.
  const std::vector<TrackletId>& near(CameraId camera, int frame) const;

 private:
  const std::vector<Tracklet>& tracklets_;
  const Scene& scene_;
  std::map<std::pair<CameraId, int>, std::vector<TrackletId>> by_period_;
};

}  // namespace floortrace
