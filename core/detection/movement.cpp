#include "core/detection/movement.h"

#include <algorithm>
#include <cmath>

#include <opencv2/imgproc.hpp>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

// Brightness differences are in per cent.
constexpr double kLeastChange = 6;
constexpr int kLeastMovingCells = 3;
// Whatever rests for this long joins the empty view, and whatever moves for this long is unrest.
constexpr double kSettlingS = 2;

using Grid = cv::Mat_<float>;

Grid brightness_of(const Frame& frame, PictureSize size) {
  static const Grid kLogarithms = [] {
    // Without an offset, noise in the dark would be a large share of the brightness.
    constexpr float kDarkLevels = 32;
    Grid table(1, 256);
    for (int level = 0; level < table.cols; ++level)
      table(level) = 100 * std::log(static_cast<float>(level) + kDarkLevels);
    return table;
  }();
  Grid grid;
  cv::LUT(frame.thumbnail(size), kLogarithms, grid);
  return grid;
}

double sampled_median(const Grid& values) {
  constexpr int kEnoughSamples = 500;
  const int count = static_cast<int>(values.total());
  std::vector<double> samples;
  for (int i = 0; i < count; i += (count / kEnoughSamples) | 1) samples.push_back(values(i));
  return median(std::move(samples));
}

// The difference, less the change of light that all cells share.
Grid difference_between(const Grid& a, const Grid& b) {
  const Grid signed_difference(a - b);
  return Grid(cv::abs(signed_difference - sampled_median(signed_difference)));
}

cv::Mat beyond_noise(const Grid& difference, const Grid& unrest) {
  // Five standard deviations. The cap is for when most of the picture really changes.
  constexpr double kMedians = 7.5;
  constexpr double kMostNoise = 20;
  const double noise = std::clamp(kMedians * sampled_median(difference), kLeastChange, kMostNoise);
  return difference > Grid(2 * unrest + noise);
}

}  // namespace

MovementFinder::MovementFinder(PictureSize picture, double scale, double rate_hz)
    : picture_(picture), rate_hz_(rate_hz) {
  // In pixels at that scale, and of the picture.
  constexpr double kCellPx = 3;
  constexpr double kLeastCellPx = 2;
  const double cell_px = std::max(kLeastCellPx, kCellPx / scale);
  grid_ = {std::max(1, cvRound(picture.width / cell_px)),
           std::max(1, cvRound(picture.height / cell_px))};
  rested_frames_ = Grid(grid_.height, grid_.width, 0.F);
  unrest_ = rested_frames_.clone();
}

Movement MovementFinder::next(const Frame& frame) {
  const Grid now = brightness_of(frame, grid_);
  const Grid before = std::exchange(before_, now);
  if (before.empty()) {
    empty_view_ = now.clone();
    return {};
  }
  const Grid change = difference_between(now, before);
  const cv::Mat moving = beyond_noise(change, unrest_);
  Movement movement;
  if (cv::countNonZero(moving) >= kLeastMovingCells)
    movement = figures_in(moving, beyond_noise(difference_between(now, empty_view_), unrest_));
  learn(now, change, moving);
  return movement;
}

void MovementFinder::learn(const Grid& now, const Grid& change, const cv::Mat& moving) {
  // A walker passes a cell in fewer frames than this, however low the rate.
  constexpr double kLeastFrames = 8;
  const double settling_frames = std::max(kLeastFrames, kSettlingS * rate_hz_);
  rested_frames_ += 1;
  rested_frames_.setTo(0, moving);
  now.copyTo(empty_view_, rested_frames_ >= settling_frames);
  least_change_ = frames_ == 0 ? change : Grid(cv::min(least_change_, change));
  if (++frames_ >= settling_frames) unrest_ = least_change_;
}

Movement MovementFinder::figures_in(const cv::Mat& moving, const cv::Mat& stands_out) const {
  // Clothes that match the ground split a figure, mostly into an upper and a lower half.
  cv::Mat joined;
  cv::morphologyEx(stands_out | moving, joined, cv::MORPH_CLOSE, cv::Mat::ones(5, 3, CV_8U));
  cv::Mat_<int> labels;
  cv::Mat_<int> extents;
  cv::Mat centres;
  std::vector<int> moving_cells(cv::connectedComponentsWithStats(joined, labels, extents, centres));
  std::vector<cv::Point> cells;
  cv::findNonZero(moving, cells);
  for (const cv::Point cell : cells) ++moving_cells[labels(cell)];

  const auto figure_of = [&](int label) {
    const cv::Rect2d extent(extents(label, cv::CC_STAT_LEFT), extents(label, cv::CC_STAT_TOP),
                            extents(label, cv::CC_STAT_WIDTH), extents(label, cv::CC_STAT_HEIGHT));
    return rescaled({extent.x, extent.y, extent.width, extent.height}, grid_, picture_);
  };
  Movement movement;
  for (int label = 1; label < std::ssize(moving_cells); ++label) {
    if (moving_cells[label] >= kLeastMovingCells) movement.figures.push_back(figure_of(label));
  }
  // Where somebody has just been is no sign of a missed person.
  std::erase_if(cells, [&](cv::Point cell) { return stands_out.at<std::uint8_t>(cell) == 0; });
  constexpr std::size_t kMostStirs = 12;
  const std::size_t step = cells.size() / kMostStirs + 1;
  for (std::size_t i = step / 2; i < cells.size(); i += step) {
    const cv::Point2d cell = cells[i];
    movement.stirs.push_back(
        {.place = rescaled({cell.x, cell.y, 1, 1}, grid_, picture_).centre(),
         .figure = figure_of(labels(cells[i])),
         .amount = static_cast<double>(step) / static_cast<double>(moving.total())});
  }
  return movement;
}

}  // namespace floortrace
