#include "core/projection/swaps.h"

#include <algorithm>
#include <map>

#include <opencv2/calib3d.hpp>

#include "core/base/statistics.h"

namespace floortrace {

namespace {

// How far each pair is from the homography that most of them agree on, if seen through `lens`.
std::vector<double> misses_px_through(const Lens& lens, const std::vector<PointPair>& pairs) {
  std::vector<cv::Point2d> floor;
  std::vector<cv::Point2d> straight;
  for (const PointPair& pair : pairs) {
    const auto [x, y, z] = lens.ray_at(pair.pixel);
    floor.emplace_back(pair.floor.x - pairs[0].floor.x, pair.floor.y - pairs[0].floor.y);
    straight.emplace_back(x / z, y / z);
  }
  std::vector<double> misses_px(pairs.size(), INFINITY);
  const cv::Mat homography = cv::findHomography(floor, straight, cv::LMEDS);
  if (homography.empty()) return misses_px;
  cv::perspectiveTransform(floor, straight, homography);
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    if (const std::optional<Pixel> pixel = lens.pixel_of({straight[i].x, straight[i].y, 1}))
      misses_px[i] = distance(*pixel, pairs[i].pixel);
  }
  return misses_px;
}

}  // namespace

std::vector<std::size_t> least_agreeing(const Calibration& calibration, std::size_t count) {
  std::vector<std::size_t> places;
  std::vector<PointPair> pairs;
  for (std::size_t i = 0; i < calibration.pairs.size(); ++i) {
    if (!calibration.pairs[i].enabled) continue;
    places.push_back(i);
    pairs.push_back(calibration.pairs[i]);
  }
  if (places.size() <= count) return places;
  // Some of so many fisheyes would fit a little better by chance.
  constexpr double kClearlyBetter = 2;
  constexpr double kAgreeingShare = 0.65;
  std::vector<double> misses_px = misses_px_through({calibration.size}, pairs);
  double least_px = quantile(misses_px, kAgreeingShare) / kClearlyBetter;
  for (const double k1 : kFisheyeBends) {
    const std::vector<double> own =
        misses_px_through(Lens::equidistant(calibration.size, k1), pairs);
    if (const double typical_px = quantile(own, kAgreeingShare); typical_px < least_px)
      std::tie(least_px, misses_px) = std::pair(typical_px, own);
  }
  std::map<std::size_t, double> by_place;
  for (std::size_t i = 0; i < places.size(); ++i) by_place[places[i]] = misses_px[i];
  std::ranges::stable_sort(places, std::greater(),
                           [&](std::size_t place) { return by_place[place]; });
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
  const std::vector<std::size_t> places = least_agreeing(calibration, kMostTried);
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
