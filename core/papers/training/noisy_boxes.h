#pragma once

#include "core/papers/training/corpus.h"

namespace floortrace {

// A labelled box as a detector might have found it. `noise` is in heights.
inline Detection as_detected(Detection detection, double noise, Sampler& sampler) {
  const Box& box = detection.box;
  const auto slip = [&] { return noise * box.height * sampler.noise(); };
  detection.box =
      Box::around({box.centre().x + slip() / 2, box.centre().y + slip() / 2},
                  std::max(1.0, box.width + slip()), std::max(2.0, box.height + slip()));
  return detection;
}

// A frame stride that subsamples the camera to one of the usual frame rates, drawn at random.
inline int draw_stride(const FrameClock& clock, Sampler& sampler) {
  return std::max(1, static_cast<int>(clock.rate_hz / sampler.one_of(std::array{30, 15, 7, 7, 4})));
}

}  // namespace floortrace
