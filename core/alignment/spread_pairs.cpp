#include "core/alignment/spread_pairs.h"

#include <algorithm>

#include "core/base/statistics.h"
#include "core/projection/floor_fit.h"

namespace floortrace {
namespace {

// Candidates lie a step around each foot, so that they span an area even if everybody kept to one
// line.
std::vector<PointPair> candidates_of(const FloorOfPixel& map, const std::vector<Box>& boxes,
                                     PictureSize size) {
  std::vector<double> heights(boxes.size());
  std::ranges::transform(boxes, heights.begin(), &Box::height);
  // The very smallest boxes may be false, and near the horizon.
  const double least_height = quantile(heights, 0.05);
  std::vector<PointPair> candidates;
  for (const Box& box : boxes) {
    for (const Pixel step : {Pixel{0, 0}, Pixel{-0.5, 0}, Pixel{0.5, 0}, Pixel{0, 0.3}}) {
      const Pixel pixel{std::round(box.foot().x + step.x * box.height),
                        std::round(box.foot().y + step.y * box.height)};
      const std::optional<FloorPoint> point = map(pixel);
      if (point && box.height >= least_height && pixel.x >= 0 && pixel.x <= size.width &&
          pixel.y <= size.height)
        candidates.push_back({pixel, *point});
    }
  }
  return candidates;
}

}  // namespace

std::optional<Calibration> pairs_for(const FloorOfPixel& map, const std::vector<Box>& boxes,
                                     PictureSize size) {
  constexpr std::size_t kPairCount = 16;
  if (boxes.empty()) return std::nullopt;
  const std::vector<PointPair> candidates = candidates_of(map, boxes, size);
  Calibration calibration{.size = size};
  // Farthest-point sampling.
  std::vector<double> rooms_px(candidates.size(), INFINITY);
  while (calibration.pairs.size() < std::min(kPairCount, candidates.size())) {
    const PointPair& next = candidates[std::ranges::max_element(rooms_px) - rooms_px.begin()];
    calibration.pairs.push_back(next);
    for (std::size_t i = 0; i < candidates.size(); ++i)
      rooms_px[i] = std::min(rooms_px[i], distance(next.pixel, candidates[i].pixel));
  }
  try {
    static_cast<void>(FloorFit(calibration, size));
    return calibration;
  } catch (const CalibrationError&) {
    return std::nullopt;
  }
}

}  // namespace floortrace
