#pragma once

#include <vector>

#include "core/review/box_index.h"
#include "core/scene/result.h"

namespace floortrace {

// Before a moment, or from it on.
enum class Side { before, after };

// One person of a result, arranged for asking what lies on either side of a moment. The arguments
// must outlive it.
class Life {
 public:
  Life(const Person& person, const Result& result, const Scene& scene);

  const Person& person() const { return *person_; }
  Spot first() const { return first_; }
  Spot last() const { return last_; }
  double start_s() const { return time_of(first_); }
  double end_s() const { return time_of(last_); }

  // Of boxes, summed over cameras.
  double seconds(Side side, double time_s) const;
  double seconds_in(CameraId camera) const;
  const Look& look(Side side, double time_s) const;
  // The box that shows them best within a moment of `spot`, in its camera and on one side of it.
  // `spot` itself counts to both. At a break people are half hidden, or already somebody else.
  Spot clear_spot(Spot spot, Side side) const;

 private:
  double time_of(Spot spot) const;

  const Person* person_;
  const Result* result_;
  const Scene* scene_;
  Spot first_;
  Spot last_;
  std::vector<double> glimpsed_s_;
  std::vector<Look> looks_before_;  // For each count of glimpses.
  std::vector<Look> looks_after_;
};

// How well a box shows somebody, 0 to 1: sure, and clear of the picture's edges.
double clarity_of(const Detection& detection, const Camera& camera);

}  // namespace floortrace
