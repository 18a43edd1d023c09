#pragma once

#include <map>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "core/scene/scene.h"
#include "core/scene/tracklet.h"

namespace floortrace {

// Finds the tracklet at a place in the footage. Both arguments must outlive it.
class BoxIndex {
 public:
  // Tracklets bucketed by camera and by periods of a few seconds. A bucket that is missing from
  // `own` is looked up in `base`.
  struct Periods {
    std::map<std::pair<CameraId, int>, std::vector<TrackletId>> own;
    std::shared_ptr<const Periods> base;

    const std::vector<TrackletId>& at(CameraId camera, int period) const;
  };

  // Extends `base` with more tracklets, at a cost that depends only on `further`. The tracklets in
  // `base` may have become shorter since it was made.
  static std::shared_ptr<const Periods> with_further(std::shared_ptr<const Periods> base,
                                                     std::span<const Tracklet> further,
                                                     const Scene& scene);

  BoxIndex(const std::vector<Tracklet>& tracklets, const Scene& scene)
      : BoxIndex(tracklets, scene, with_further(nullptr, tracklets, scene)) {}
  // Reuses the periods of an earlier index of the same tracklets, and so takes no time.
  BoxIndex(const std::vector<Tracklet>& tracklets, const Scene& scene,
           std::shared_ptr<const Periods> periods)
      : tracklets_(tracklets), scene_(scene), by_period_(std::move(periods)) {}
  const std::shared_ptr<const Periods>& periods() const { return by_period_; }

  const Tracklet& tracklet(TrackletId id) const { return tracklets_[number_of(id)]; }
  const Scene& scene() const { return scene_; }

  // The spot at the anchor. Tolerates a run with another detector, whose boxes differ a little and
  // may be in other frames.
  std::optional<Spot> find(const Anchor& anchor) const;
  // The tracklets that are present within a few seconds of the frame.
  const std::vector<TrackletId>& near(CameraId camera, int frame) const;

 private:
  const std::vector<Tracklet>& tracklets_;
  const Scene& scene_;
  std::shared_ptr<const Periods> by_period_;
};

}  // namespace floortrace
