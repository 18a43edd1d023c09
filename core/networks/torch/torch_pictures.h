#pragma once

#include <torch/types.h>

#include "core/networks/scripted_model.h"

// The way into and out of a network that takes pictures.
namespace floortrace {

// From bytes by picture, row, column and BGR channel, to what the network takes, on the device.
inline torch::Tensor fed(const torch::Tensor& bgr, const Feeding& feeding, torch::Device device) {
  const auto by_channel = [device](const std::array<float, 3>& values) {
    return torch::tensor({values[0], values[1], values[2]}).to(device);
  };
  // Bytes go to the device, being a quarter of the size.
  const torch::Tensor pictures = (feeding.wants_rgb ? bgr.to(device).flip(3) : bgr.to(device));
  return ((pictures.to(torch::kFloat) - by_channel(feeding.mean)) / by_channel(feeding.deviation))
      .permute({0, 3, 1, 2});
}

// It does not copy them.
inline torch::Tensor pictures_in(std::span<std::uint8_t> bgr, int width, int height) {
  const std::int64_t count = std::ssize(bgr) / (std::int64_t{3} * width * height);
  return torch::from_blob(bgr.data(), {count, height, width, 3}, torch::kUInt8);
}

// Adds each picture's part of the batch to its outputs.
inline void share_out(const torch::Tensor& batch, std::vector<ModelOutputs>& by_picture) {
  const std::vector<torch::Tensor> parts = batch.cpu().contiguous().split(1);
  by_picture.resize(parts.size());
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const float* values = parts[i].data_ptr<float>();
    by_picture[i].push_back(
        {{parts[i].sizes().begin(), parts[i].sizes().end()}, {values, values + parts[i].numel()}});
  }
}

}  // namespace floortrace
