#pragma once

#include <vector>

#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace {

// What one person's looks say, at any moment, of their being the same person before it and after.
class LookHistory {
 public:
  LookHistory(const Person& person, const Result& result, const Scene& scene,
              const LookModel& model);

  // In log odds; 0 where one side has no look.
  double odds_across(double time_s) const;

 private:
  std::vector<double> times_s_;  // Of their glimpses, ascending.
  std::vector<double> odds_;     // For each count of glimpses before the moment.
};

}  // namespace floortrace
