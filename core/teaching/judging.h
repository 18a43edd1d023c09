#pragma once

#include <vector>

#include "core/scene/scene.h"

// Holding a detector's boxes against the marks.
namespace floortrace {

// What was found in some complete frames.
class MarkedTrial {
 public:
  // `found` are the frame's boxes, strongest first. Those in masks and unsure places do not count.
  void add(const std::vector<Detection>& found, const MarkedFrame& marks, const Camera& camera);

  DetectionTally tally_from(double least_score) const;
  // The threshold within the limits that does best, and of equally good ones the middle one.
  double best_threshold(double least, double most) const;
  // The lowest threshold at which the false boxes are no more than that share of the marked people.
  double threshold_for_false_share(double share) const;

 private:
  int marked_ = 0;
  std::vector<double> true_scores_;
  std::vector<double> false_scores_;
};

// Whether `after` is better by more than a few frames can be by chance.
bool wins_clearly(const DetectionTally& after, const DetectionTally& before);

}  // namespace floortrace
