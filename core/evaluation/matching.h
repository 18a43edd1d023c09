#pragma once

#include <vector>

#include "core/evaluation/metrics.h"
#include "core/scene/geometry.h"

namespace floortrace {

struct NumberedBox {
  enum class Role {
    scored,
    ignored,  // Missing it costs nothing.
    // Ignored, and a box on it is no false positive: a reflection, a rider, somebody cut by the
    // edge.
    distractor,
  };
  int frame = 0;
  int id = 0;
  Box box;
  Role role = Role::scored;  // Only for labels.
  double visibility = 1;
  // The confidence, for a tracker's boxes.
  double score = 1;
};

struct NumberedPoint {
  int frame = 0;
  int id = 0;
  FloorPoint point;
};

// Similarity is intersection over union, under MOTChallenge's rules.
std::vector<ComparedFrame> compare_boxes(const std::vector<NumberedBox>& labelled,
                                         const std::vector<NumberedBox>& found);

// Similarity falls from 1 to 0 over two metres, so a match is within one: WILDTRACK's rule.
std::vector<ComparedFrame> compare_points(const std::vector<NumberedPoint>& labelled,
                                          const std::vector<NumberedPoint>& found);

}  // namespace floortrace
