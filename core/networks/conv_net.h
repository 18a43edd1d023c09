#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "core/networks/scripted_model.h"

// A convolutional network as plain data, so that LibTorch can train what OpenVINO then runs.
namespace floortrace {

struct ConvLayer {
  // Projects store these numbers.
  enum class Kind {
    picture = 0,
    convolution = 1,
    silu = 2,
    add = 3,
    concatenate = 4,
    slice = 5,  // Of the channels.
    max_pool = 6,
    upsample = 7,  // Doubles both sides.
  };

  Kind kind = Kind::picture;
  std::vector<int> inputs;  // Earlier layers.
  int channels = 0;
  int first_channel = 0;
  // The kernel's. The input is padded by half of it.
  int side = 1;
  int stride = 1;
  std::vector<float> weights;  // By output channel, input channel, row and column.
  std::vector<float> biases;
};

// The first layer is the picture, and the last is the output.
struct ConvNet {
  std::vector<ConvLayer> layers;
  Feeding feeding;
  // So many layers are the stock detector's own, and are never trained. The last of them is its
  // node `joint`.
  int shared_layers = 0;
  std::string joint;
  // The layers from here on are the head, which began as noise.
  int first_head_layer = 0;
};

// The network gives a map with a cell for each square of this many pixels.
constexpr int kCellPx = 8;

// The planes of that map: whether a person's centre is there, as a logit; the way to that centre,
// in cells; and the logarithms of the box's sides, in cells. The targets have the centre as a
// probability, and then how much the centre and the box count in each cell.
enum MapPlane { kCentre, kToCentreX, kToCentreY, kLogWidth, kLogHeight, kCentreWeight, kBoxWeight };
constexpr int kOutputPlanes = kCentreWeight;
constexpr int kTargetPlanes = kBoxWeight + 1;

// Square pictures, one after the other, and their targets.
struct ConvBatch {
  int side_px = 0;
  std::vector<std::uint8_t> bgr;
  std::vector<float> targets;
};

struct LearningRates {
  double stock_layers = 0;
  double head = 0;
};

class ConvTrainer {
 public:
  virtual ~ConvTrainer() = default;

  // One step. Returns the loss before it.
  virtual double learn(ConvBatch& batch, LearningRates rates) = 0;
  virtual ConvNet network() const = 0;
};

// The device is the CPU or CUDA. Both throw FileError if LibTorch cannot be loaded.
std::unique_ptr<ConvTrainer> make_trainer(const ConvNet& start, Device device, int threads);
std::unique_ptr<ScriptedModel> load_conv_net(const ConvNet& network, Device device);

}  // namespace floortrace
