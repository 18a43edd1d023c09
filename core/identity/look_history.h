#pragma once

#include <vector>

#include "core/identity/segment.h"
#include "core/scene/result.h"

namespace floortrace {

// What one person's looks say of their being one person throughout. All is in log odds, and 0 where
// one side has no look. The model must outlive it.
class LookHistory {
 public:
  LookHistory(const Person& person, const Result& result, const Scene& scene,
              const LookModel& model);

  // All before the moment against all after it.
  double odds_across(double time_s) const;
  // Some frames of one of their tracklets against all the rest.
  double odds_of(const Tracklet& tracklet, int first_frame, int last_frame) const;

 private:
  const LookModel* model_;
  bool is_in_one_camera_;
  LookSum all_;
  std::vector<double> times_s_;  // Of their look_samples, ascending.
  std::vector<double> odds_;     // For each count of look_samples before the moment.
};

}  // namespace floortrace
