#pragma once

#include <vector>

#include "core/identity/segment.h"
#include "core/scene/result.h"

namespace floortrace {

// Appearance evidence that a tracked person is the same person throughout. Values are log odds, and
// 0 where one side has no embeddings. The model must outlive it.
class LookHistory {
 public:
  LookHistory(const Person& person, const Result& result, const Scene& scene,
              const LookModel& model);

  // Compares everything before the moment with everything after it.
  double odds_across(double time_s) const;
  // Compares some frames of one of the person's tracklets with the rest of the person.
  double odds_of(const Tracklet& tracklet, int first_frame, int last_frame) const;

 private:
  const LookModel* model_;
  bool is_in_one_camera_;
  LookSum all_;
  std::vector<double> times_s_;  // Of the person's look samples, ascending.
  std::vector<double> odds_;     // Indexed by the number of look samples before the moment.
};

}  // namespace floortrace
