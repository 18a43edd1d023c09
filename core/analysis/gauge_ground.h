#pragma once

#include <vector>

#include "core/analysis/watch.h"

namespace floortrace {

struct Footstep {
  double time_s = 0;
  FloorPoint point;
};
// Where somebody went without a break.
using Trail = std::vector<Footstep>;

// The position about a second from one end of a trail, towards its middle.
FloorPoint second_from(const Trail& trail, bool the_end);

// Positive on the left of the way from `a` to `b`.
double side_of(FloorPoint a, FloorPoint b, FloorPoint point);

// The plane in which a line or a zone is counted. That is the floor, or the picture that it was
// drawn in, with y running up and scaled to about metres by how tall people are near it. The
// arguments must outlive it.
class GaugeGround {
 public:
  GaugeGround(const Gauge& gauge, const Result& result, const Scene& scene, const Watch& watch);

  const std::vector<FloorPoint>& corners() const { return corners_; }
  double dead_band_m() const { return dead_band_m_; }
  // From one footstep to the next.
  double step_s() const {
    return 1 / (camera_ == nullptr ? result_.clock.rate_hz : camera_->clock.rate_hz);
  }

  // Somebody who stood still, was lost, and was found again in the same place has one trail.
  std::vector<Trail> trails_of(const Person& person) const;
  // Whether the person of that tracklet is then within a few steps of the line or the zone.
  bool is_near(Spot spot) const;

 private:
  // In the calibrated view; none while that is lost.
  std::optional<Pixel> ground_pixel_of(int frame, const Box& seen) const;
  FloorPoint point_of(Pixel pixel) const {
    return {pixel.x * metres_per_px_, -pixel.y * metres_per_px_};
  }
  double measure_scale() const;
  std::vector<Trail> unbroken_trails_of(const Person& person) const;

  const Gauge& gauge_;
  const Result& result_;
  const Camera* camera_;                  // Null on the floor.
  const ViewHistory* history_ = nullptr;  // Of that camera.
  bool is_from_above_ = false;
  int turns_to_upright_ = 0;
  double metres_per_px_ = 1;
  std::vector<FloorPoint> corners_;
  double dead_band_m_ = 0;
};

}  // namespace floortrace
