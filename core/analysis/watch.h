#pragma once

#include <map>

#include "core/analysis/recorded_time.h"
#include "core/identity/coverage.h"
#include "core/projection/footprint.h"
#include "core/scene/result.h"
#include "core/scene/view_shifts.h"

namespace floortrace {

// Which cameras watch each place, and so when it was recorded. Time that was not tracked counts as
// not recorded. The scene must outlive it.
class Watch {
 public:
  Watch(const Result& result, const Scene& scene);

  // While any camera recorded.
  const RecordedTime& site() const { return site_; }
  // While the camera gave positions on the floor.
  const RecordedTime& floor_time_of(CameraId camera) const { return views_.at(camera).on_floor; }
  // While any of them did. A place that no camera sees has the site's time, so none gives that.
  RecordedTime floor_time_of(const std::vector<CameraId>& cameras) const;
  // For a shape on the floor, while at least half of it was watched.
  RecordedTime time_of(const Gauge& gauge) const;

  // Those that have seen people there, or else those whose view takes it in.
  std::vector<CameraId> cameras_at(FloorPoint point) const;
  // Those to look at the shape in, the best first.
  std::vector<CameraId> cameras_showing(const Gauge& gauge) const;
  // Null for a camera that is not on the floor.
  const FloorFit* fit_of(CameraId camera) const;
  const ViewHistory& history_of(CameraId camera) const { return views_.at(camera).history; }

 private:
  struct View {
    RecordedTime in_view;  // While it showed its calibrated view.
    RecordedTime on_floor;
    ViewHistory history;
    std::optional<FloorFit> fit;
    Footprint footprint;
  };

  const Scene& scene_;
  Coverage coverage_;
  std::map<CameraId, View> views_;
  RecordedTime site_;
};

}  // namespace floortrace
