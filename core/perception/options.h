#pragma once

#include <string>

namespace floortrace {

struct DetectOptions {
  // Detect even where detections are given.
  bool always = false;
  // Quicker, but the boxes then differ a little from one kind of processor to another.
  bool half_precision = false;
  // The long side of the detector's input; 0 chooses it from how tall people are.
  int size_px = 0;
  // How tall the smaller people should be in that input; 0 leaves it to the quality.
  double person_px = 0;
  double min_score = 0.1;
  // Of two boxes that overlap more than this, the weaker is dropped.
  double max_overlap = 0.65;
  // The length of a shard: the footage that one machine can be given to detect in.
  double shard_s = 300;
  // The user's own model or descriptor; empty for the manifest's.
  std::string model;

  // The quality sets the fields from here on. The least rate of frames that get boxes; 0 for all.
  double rate_hz = 0;
  // The least long side that a large picture is searched at, however tall its people are.
  int least_side_px = 256;
  // Whether only the parts that move are searched, and how tall people should be in those.
  bool uses_windows = true;
  double window_person_px = 48;
  // Whether every second such frame is interpolated, and searched only where that is ambiguous.
  bool interpolates = true;
};

struct EmbedOptions {
  bool enabled = true;
  // How often somebody in plain view is embedded.
  double interval_s = 1.5;
  // How often every box is embedded, for the methods that want them all.
  double dense_hz = 7.5;
  double min_score = 0.45;
  std::string model;
};

}  // namespace floortrace
