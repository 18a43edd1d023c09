#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/base/monitor.h"
#include "core/evaluation/matching.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace {

struct Evaluation {
  std::vector<std::pair<std::string, Scores>> cameras;
  // Each camera scored alone, then combined.
  std::optional<Scores> single;
  // Cameras laid end to end, so that an id must hold across them. Only for a calibrated scene.
  std::optional<Scores> multi;
  std::optional<Scores> floor;
};

// Takes each camera's name and frames. The caller fills in the floor's scores.
Evaluation evaluate_cameras(
    const std::vector<std::pair<std::string, std::vector<ComparedFrame>>>& cameras);

// Frames and ticks count from 1, as in the files.
struct Labels {
  std::map<CameraId, std::vector<NumberedBox>> boxes;
  std::vector<NumberedPoint> points;
};

// Where a result departs from the labels.
struct Mistake {
  enum class Kind {
    // The labelled person had another number just before, in this camera or the previous one.
    switched,
    missed,    // A label with no box.
    invented,  // A box with no label.
  };
  Kind kind = Kind::switched;
  std::optional<CameraId> camera;  // None on the floor.
  double from_s = 0;
  double to_s = 0;
  std::optional<PersonId> person;  // None for a miss.
  int label = 0;                   // The label's id; unset for an invented box.
};

struct Marking {
  Evaluation evaluation;
  // By time. Mistakes are in the cameras, or on the floor if only the floor is labelled.
  std::vector<Mistake> mistakes;
};

// What is compared with the labels.
std::vector<NumberedBox> found_boxes(const Result& result, CameraId camera);
std::vector<NumberedPoint> found_points(const Result& result);

Marking mark(const Result& result, const Scene& scene, const Labels& labels,
             const Monitor& monitor = {});

}  // namespace floortrace
