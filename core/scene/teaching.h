#pragma once

#include <string>
#include <vector>

#include "core/scene/geometry.h"
#include "core/scene/survey.h"

namespace floortrace {

// A marked box has no shorter side.
constexpr double kLeastMarkPx = 3;

// The people whom the user has boxed in one frame, to teach the camera with.
struct MarkedFrame {
  int frame = 0;
  std::vector<Box> people;
  // Where there may or may not be somebody: what a file of labels flags to be ignored.
  std::vector<Box> unsure;
  // Whether everybody is marked. Only then is the rest of the frame known to be background.
  bool is_complete = false;

  bool operator==(const MarkedFrame&) const = default;
};

// Adds the frame to `marks`, which are by frame, in place of any of the same number.
void put_marks(std::vector<MarkedFrame>& marks, MarkedFrame frame);

// How a detector did on marked frames.
struct DetectionTally {
  int found = 0;
  int missed = 0;
  int invented = 0;

  int marked() const { return found + missed; }
  // From 0 to 1.
  double f_score() const { return 2.0 * found / std::max(1, 2 * found + missed + invented); }
};

// What a camera has been taught: a network that works beside the stock detector.
struct TaughtDetector {
  std::string fingerprint;
  // The source of the stock detector's weights, whose first layers the network shares.
  std::string stock;
  std::string network;  // A packed ConvNet.

  // The people's heights in a picture of this size, and how tall the network wants them.
  PictureSize size;
  Survey survey;
  double person_px = 0;
  bool is_from_above = false;
  // The network's score from which a box is more likely on somebody than not.
  double threshold = 0;
  // The stock detector's boxes are added from this score, where the network has none.
  double least_stock_score = 0;

  // On frames that it had not trained on.
  DetectionTally before;
  DetectionTally after;
  // The complete frames that it has trained on, and their footage's key.
  std::vector<int> frames;
  std::string footage;
};

}  // namespace floortrace
