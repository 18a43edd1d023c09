#pragma once

#include <vector>

#include "core/identity/box_index.h"
#include "core/scene/result.h"

namespace floortrace {

// How far from a break a clear box is looked for.
constexpr double kReachS = 3;

// Before a moment, or from it on.
enum class Side { before, after };

// One person of a result, arranged for asking what lies on either side of a moment. The arguments
// must outlive it.
class PersonHistory {
 public:
  PersonHistory(const Person& person, const Result& result, const Scene& scene);

  const Person& person() const { return *person_; }
  Spot first() const { return first_; }
  Spot last() const { return last_; }
  double start_s() const { return time_of(first_); }
  double end_s() const { return time_of(last_); }

  // The seconds for which the person has boxes on one side of a moment, summed over cameras.
  double seconds(Side side, double time_s) const;
  // The box that shows the person best within a few seconds of `spot`, on one side of it. At a
  // break itself people are half hidden, or already somebody else. `spot` belongs to both sides.
  Spot clear_spot(Spot spot, Side side, bool in_any_camera, const BoxIndex& index) const;

 private:
  double time_of(Spot spot) const;

  const Person* person_;
  const Result* result_;
  const Scene* scene_;
  Spot first_;
  Spot last_;
};

}  // namespace floortrace
