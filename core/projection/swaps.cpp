#include "core/projection/swaps.h"

#include <algorithm>

#include <opencv2/calib3d.hpp>

namespace floortrace {

std::vector<std::size_t> least_agreeing(const std::vector<PointPair>& pairs, std::size_t count) {
  std::vector<std::size_t> places;
  std::vector<cv::Point2d> floor;
  std::vector<cv::Point2d> pixels;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    if (!pairs[i].enabled) continue;
    places.push_back(i);
    floor.emplace_back(pairs[i].floor.x - pairs[0].floor.x, pairs[i].floor.y - pairs[0].floor.y);
    pixels.emplace_back(pairs[i].pixel.x, pairs[i].pixel.y);
  }
  if (places.size() <= count) return places;
  const cv::Mat homography = cv::findHomography(floor, pixels, cv::LMEDS);
  if (homography.empty()) return {};
  std::vector<cv::Point2d> expected;
  cv::perspectiveTransform(floor, expected, homography);
  std::vector<double> misses_px(pairs.size());
  for (std::size_t i = 0; i < places.size(); ++i)
    misses_px[places[i]] = cv::norm(expected[i] - pixels[i]);
  std::ranges::stable_sort(places, std::greater(),
                           [&](std::size_t place) { return misses_px[place]; });
  places.resize(count);
  return places;
}

std::optional<PairSwap> find_swap(const Calibration& calibration) {
  constexpr double kWorstClicks = 12;
  constexpr std::size_t kMostTried = 9;
  const std::optional<FloorFit> as_given = try_fit(calibration);
  if (as_given && as_given->misfit_in_clicks() < kCarelessClicks) return std::nullopt;
  double least_clicks =
      as_given ? std::min(kWorstClicks, as_given->misfit_in_clicks() / 3) : kWorstClicks;
  std::optional<PairSwap> best;
  const std::vector<std::size_t> places = least_agreeing(calibration.pairs, kMostTried);
  for (const std::size_t one : places) {
    for (const std::size_t other : places) {
      if (one >= other) continue;
      Calibration mended = calibration;
      std::swap(mended.pairs[one].floor, mended.pairs[other].floor);
      const std::optional<FloorFit> fit = try_fit(mended);
      if (fit && fit->solution().spare_equations > 0 && fit->misfit_in_clicks() < least_clicks)
        std::tie(least_clicks, best) = std::pair(fit->misfit_in_clicks(), PairSwap{one, other});
    }
  }
  return best;
}

std::string swap_words(PairSwap swap) {
  return worded("the floor points of pairs {} and {} have changed places", swap.first + 1,
                swap.second + 1);
}

std::string explained(const CalibrationError& error, const Calibration& calibration) {
  const std::optional<PairSwap> swap = find_swap(calibration);
  return swap ? swap_words(*swap) : error.what();
}

}  // namespace floortrace
