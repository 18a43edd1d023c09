#pragma once

#include <vector>

#include "core/evaluation/metrics.h"
#include "core/scene/geometry.h"

namespace floortrace {

struct NumberedBox {
  enum class Role {
    scored,
    ignored,     // Missing it costs nothing.
    distractor,  // Nor does finding it: a reflection, a rider, somebody cut by the edge.
  };
  int frame = 0;
  int id = 0;
  Box box;
  Role role = Role::scored;  // Of a label.
  double visibility = 1;
  // Of what a tracker found.
  double score = 1;
};

struct NumberedPoint {
  int frame = 0;
  int id = 0;
  FloorPoint point;
};

// By overlap, under MOTChallenge's rules.
std::vector<ComparedFrame> compare_boxes(const std::vector<NumberedBox>& labelled,
                                         const std::vector<NumberedBox>& found);

// Similarity falls from 1 to 0 over two metres, so a match is within one: WILDTRACK's rule.
std::vector<ComparedFrame> compare_points(const std::vector<NumberedPoint>& labelled,
                                          const std::vector<NumberedPoint>& found);

}  // namespace floortrace
