#include "core/teaching/head.h"

#include <cmath>
#include <random>

namespace floortrace {

ConvNet with_new_head(ConvNet features, double person_px, unsigned seed) {
  constexpr int kChannels = 48;
  using enum ConvLayer::Kind;
  std::vector<ConvLayer>& layers = features.layers;
  std::mt19937 random(seed);
  const auto last = [&layers] { return static_cast<int>(layers.size()) - 1; };
  const auto add_convolution = [&](int channels, int side, double gain) {
    const int inputs = layers.back().channels * side * side;
    std::normal_distribution<float> noise(0, static_cast<float>(gain / std::sqrt(inputs)));
    ConvLayer layer{.kind = convolution, .inputs = {last()}, .channels = channels, .side = side};
    for (int i = 0; i < channels * inputs; ++i) layer.weights.push_back(noise(random));
    layer.biases.resize(channels);
    layers.push_back(std::move(layer));
  };

  features.first_head_layer = last() + 1;
  // The shared layers still have what the later ones have dropped as not being of upright people.
  const int joint = features.shared_layers - 1;
  layers.push_back({concatenate, {last(), joint}, layers.back().channels + layers[joint].channels});
  for (const int side : {1, 3, 3}) {
    add_convolution(kChannels, side, 1.4);
    layers.push_back({silu, {last()}, kChannels});
  }
  // It starts by saying that there is probably nobody, and otherwise somebody of the usual size.
  add_convolution(kOutputPlanes, 1, 0.1);
  std::vector<float>& biases = layers.back().biases;
  biases[kCentre] = -3;
  biases[kLogHeight] = static_cast<float>(std::log(person_px / kCellPx));
  biases[kLogWidth] = biases[kLogHeight] - 0.5F;
  return features;
}

}  // namespace floortrace
