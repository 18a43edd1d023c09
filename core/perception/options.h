#pragma once

namespace floortrace {

struct DetectOptions {
  // Detect even where detections are given.
  bool always = false;
  // The long side of the detector's input; 0 chooses it from how tall people are.
  int size_px = 0;
  // How tall the smaller people should be in that input.
  double person_px = 48;
  double min_score = 0.1;
  // Of two boxes that overlap more than this, the weaker is dropped.
  double max_overlap = 0.65;
};

struct EmbedOptions {
  bool enabled = true;
  // How often somebody in plain view is embedded.
  double interval_s = 1.5;
  // How often every box is embedded, for the methods that want them all.
  double dense_hz = 7.5;
  double min_score = 0.45;
};

}  // namespace floortrace
