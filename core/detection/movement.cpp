#include "core/detection/movement.h"

#include <algorithm>
#include <cmath>

#include <opencv2/imgproc.hpp>

#include "core/base/statistics.h"
#include "core/scene/view_shifts.h"

namespace floortrace {
namespace {

// Brightness differences are in per cent.
constexpr double kLeastChange = 6;
constexpr int kLeastMovingCells = 3;
// Whatever rests for this long joins the empty view, and whatever moves for this long is unrest.
constexpr double kSettlingS = 2;

using Grid = cv::Mat_<float>;

Grid brightness_of(const cv::Mat& thumbnail) {
  static const Grid kLogarithms = [] {
    // Without an offset, noise in the dark would be a large share of the brightness.
    constexpr float kDarkLevels = 32;
    Grid table(1, 256);
    for (int level = 0; level < table.cols; ++level)
      table(level) = 100 * std::log(static_cast<float>(level) + kDarkLevels);
    return table;
  }();
  Grid grid;
  cv::LUT(thumbnail, kLogarithms, grid);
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

// A picture that has been moved by a part of a cell differs at its edges, by a share of their
// contrast.
Grid edge_slack(const Grid& brightness) {
  constexpr double kShare = 0.15;
  Grid contrast;
  cv::morphologyEx(brightness, contrast, cv::MORPH_GRADIENT, cv::Mat());
  return Grid(kShare * contrast);
}

}  // namespace

MovementFinder::MovementFinder(PictureSize picture, double scale, double rate_hz)
    : picture_(picture), rate_hz_(rate_hz), watch_(picture, rate_hz) {
  // In pixels at that scale, and of the picture.
  constexpr double kCellPx = 3;
  constexpr double kLeastCellPx = 2;
  const double cell_px = std::max(kLeastCellPx, kCellPx / scale);
  grid_ = {std::max(1, cvRound(picture.width / cell_px)),
           std::max(1, cvRound(picture.height / cell_px))};
}

Movement MovementFinder::next(const Frame& frame) {
  const cv::Mat thumbnail = frame.thumbnail(grid_);
  const Grid seen = brightness_of(thumbnail);
  const Grid seen_before = std::exchange(seen_before_, seen);
  const std::optional<Affine> step = watch_.next(frame, thumbnail);
  if (step) view_from_start_ = *step * view_from_start_;
  calm_frames_ = step ? 0 : calm_frames_ + 1;
  const bool has_moved = view_from_start_ != Affine();
  if (before_.empty() || step == Affine() || (has_moved && calm_frames_ > settling_frames()) ||
      share_apart(view_from_start_, {}, picture_) > kOtherViewShare / 2) {
    start_afresh(seen);
    return {.view_step = step, .is_new_view = true};
  }
  const Grid now = has_moved ? as_at_start(seen, before_.clone()) : seen;
  Grid change = difference_between(now, std::exchange(before_, now));
  // What is burnt into the picture does not move with the view.
  if (step)
    change =
        cv::min(change, as_at_start(difference_between(seen, seen_before), Grid(seen.size(), 0.F)));
  const Grid allowed = has_moved ? Grid(unrest_ + edge_slack(now)) : unrest_;
  const cv::Mat moving = beyond_noise(change, allowed);
  Movement movement;
  if (cv::countNonZero(moving) >= kLeastMovingCells)
    movement = figures_in(moving, beyond_noise(difference_between(now, empty_view_), allowed));
  learn(now, change, moving);
  movement.view_step = step;
  if (!has_moved) return movement;
  for (Box& figure : movement.figures) figure = clipped(view_from_start_(figure), picture_);
  std::erase_if(movement.figures, [](const Box& figure) { return figure.area() <= 0; });
  for (Stir& stir : movement.stirs) {
    stir.place = view_from_start_(stir.place);
    stir.figure = view_from_start_(stir.figure);
  }
  return movement;
}

void MovementFinder::start_afresh(const Grid& now) {
  view_from_start_ = {};
  frames_ = 0;
  before_ = now;
  empty_view_ = now.clone();
  rested_frames_ = Grid(now.size(), 0.F);
  unrest_ = rested_frames_.clone();
}

MovementFinder::Grid MovementFinder::as_at_start(const Grid& seen, Grid out_of_view) const {
  const double across = static_cast<double>(picture_.width) / grid_.width;
  const double down = static_cast<double>(picture_.height) / grid_.height;
  const Affine picture_from_cell{across, 0, across / 2, 0, down, down / 2};
  const Affine map = picture_from_cell.inverse() * view_from_start_ * picture_from_cell;
  cv::warpAffine(seen, out_of_view, cv::Matx23d(map.xx, map.xy, map.tx, map.yx, map.yy, map.ty),
                 seen.size(), cv::INTER_LINEAR | cv::WARP_INVERSE_MAP, cv::BORDER_TRANSPARENT);
  return out_of_view;
}

double MovementFinder::settling_frames() const {
  // A walker passes a cell in fewer frames than this, however low the rate.
  constexpr double kLeastFrames = 8;
  return std::max(kLeastFrames, kSettlingS * rate_hz_);
}

void MovementFinder::learn(const Grid& now, const Grid& change, const cv::Mat& moving) {
  rested_frames_ += 1;
  rested_frames_.setTo(0, moving);
  now.copyTo(empty_view_, rested_frames_ >= settling_frames());
  least_change_ = frames_ == 0 ? change : Grid(cv::min(least_change_, change));
  if (++frames_ >= settling_frames()) unrest_ = least_change_;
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
