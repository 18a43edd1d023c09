#include "core/perception/empty_view.h"

#include <algorithm>
#include <cmath>

#include <opencv2/imgproc.hpp>

#include "core/base/statistics.h"

namespace floortrace {
namespace {

// Brightness differences are in per cent.
constexpr double kLeastChange = 6;

cv::Rect cells_under(const Box& box, PictureSize picture, cv::Size grid) {
  const Box cells = rescaled(box, picture, {grid.width, grid.height});
  return cv::Rect(cv::Point(cvFloor(cells.left), cvFloor(cells.top)),
                  cv::Point(cvCeil(cells.right()), cvCeil(cells.bottom()))) &
         cv::Rect({}, grid);
}

double sampled_median(const BrightnessGrid& values) {
  constexpr int kEnoughSamples = 500;
  const int count = static_cast<int>(values.total());
  std::vector<double> samples;
  for (int i = 0; i < count; i += (count / kEnoughSamples) | 1) samples.push_back(values(i));
  return median(std::move(samples));
}

// The difference, less the change of light that all cells share.
BrightnessGrid difference_between(const BrightnessGrid& a, const BrightnessGrid& b) {
  const BrightnessGrid signed_difference(a - b);
  return BrightnessGrid(cv::abs(signed_difference - sampled_median(signed_difference)));
}

cv::Mat beyond_noise(const BrightnessGrid& difference, const BrightnessGrid& unrest) {
  // Five standard deviations. The cap is for when most of the picture really changes.
  constexpr double kMedians = 7.5;
  constexpr double kMostNoise = 20;
  const double noise = std::clamp(kMedians * sampled_median(difference), kLeastChange, kMostNoise);
  return difference > BrightnessGrid(2 * unrest + noise);
}

}  // namespace

double Change::moving_share_of(const Box& box) const {
  const cv::Rect cells = cells_under(box, picture_, moving_.size());
  return cells.empty() ? 0 : static_cast<double>(cv::countNonZero(moving_(cells))) / cells.area();
}

EmptyView::EmptyView(PictureSize picture, double scale) : picture_(picture) {
  // In pixels of the detector's input, and of the picture.
  constexpr double kCellPx = 3;
  constexpr double kLeastCellPx = 2;
  const double cell_px = std::max(kLeastCellPx, kCellPx / scale);
  grid_ = {std::max(1, cvRound(picture.width / cell_px)),
           std::max(1, cvRound(picture.height / cell_px))};
  empty_ = BrightnessGrid(grid_.height, grid_.width, 0.F);
  unrest_ = empty_.clone();
  is_unknown_ = cv::Mat(empty_.size(), CV_8U, cv::Scalar(255));
}

BrightnessGrid EmptyView::brightness_of(const Frame& frame) const {
  static const BrightnessGrid kLogarithms = [] {
    // Without an offset, noise in the dark would be a large share of the brightness.
    constexpr float kDarkLevels = 32;
    BrightnessGrid table(1, 256);
    for (int level = 0; level < table.cols; ++level)
      table(level) = 100 * std::log(static_cast<float>(level) + kDarkLevels);
    return table;
  }();
  BrightnessGrid grid;
  cv::LUT(frame.thumbnail(grid_), kLogarithms, grid);
  return grid;
}

cv::Mat EmptyView::cells_of(std::span<const Detection> people) const {
  constexpr double kMaybeSomebody = 0.25;
  cv::Mat cells = cv::Mat::zeros(empty_.size(), CV_8U);
  for (const Detection& each : people) {
    if (each.score >= kMaybeSomebody) cells(cells_under(each.box, picture_, cells.size())) = 255;
  }
  cv::dilate(cells, cells, cv::Mat());
  return cells;
}

void EmptyView::learn(std::span<const BrightnessGrid> grids, std::span<const Detection> people,
                      std::span<const Detection> people_in_last) {
  const cv::Mat is_free = ~cells_of(people_in_last);
  // Apply the overall change of light to the hidden cells too.
  empty_ += cv::mean(grids.back() - empty_, is_free & ~is_unknown_);
  grids.back().copyTo(empty_, is_free);
  is_unknown_.setTo(0, is_free);

  // An undetected person passes a cell in fewer frames than this.
  constexpr std::size_t kEnoughGrids = 5;
  if (grids.size() < kEnoughGrids) return;
  unrest_ = difference_between(grids[1], grids[0]);
  for (std::size_t i = 2; i < grids.size(); ++i)
    unrest_ = cv::min(unrest_, difference_between(grids[i], grids[i - 1]));
  unrest_.setTo(0, cells_of(people));
}

Change EmptyView::change_between(const BrightnessGrid& before, const BrightnessGrid& now) const {
  constexpr int kLeastMovingCells = 3;
  const cv::Mat moving = beyond_noise(difference_between(now, before), unrest_);
  if (cv::countNonZero(moving) < kLeastMovingCells) return {moving, picture_, {}};
  const cv::Mat stands_out = beyond_noise(difference_between(now, empty_), unrest_) | is_unknown_;

  // Clothes that match the ground split a figure, mostly into an upper and a lower half.
  cv::Mat joined;
  cv::morphologyEx(stands_out, joined, cv::MORPH_CLOSE, cv::Mat::ones(5, 3, CV_8U));
  cv::Mat_<int> labels;
  cv::Mat_<int> extents;
  cv::Mat centres;
  std::vector<int> moving_cells(cv::connectedComponentsWithStats(joined, labels, extents, centres));
  std::vector<cv::Point> cells;
  cv::findNonZero(moving & stands_out, cells);
  for (const cv::Point cell : cells) ++moving_cells[labels(cell)];

  const auto figure_of = [&](int label) {
    const cv::Rect2d extent(extents(label, cv::CC_STAT_LEFT), extents(label, cv::CC_STAT_TOP),
                            extents(label, cv::CC_STAT_WIDTH), extents(label, cv::CC_STAT_HEIGHT));
    return rescaled({extent.x, extent.y, extent.width, extent.height}, grid_, picture_);
  };
  std::vector<Box> figures;
  for (int label = 1; label < std::ssize(moving_cells); ++label) {
    if (moving_cells[label] >= kLeastMovingCells) figures.push_back(figure_of(label));
  }
  constexpr std::size_t kMostStirs = 12;
  const std::size_t step = cells.size() / kMostStirs + 1;
  std::vector<Stir> stirs;
  for (std::size_t i = step / 2; i < cells.size(); i += step) {
    const cv::Point2d cell = cells[i];
    stirs.push_back({.place = rescaled({cell.x, cell.y, 1, 1}, grid_, picture_).centre(),
                     .figure = figure_of(labels(cells[i])),
                     .amount = static_cast<double>(step) / static_cast<double>(moving.total())});
  }
  return {moving, picture_, std::move(figures), std::move(stirs)};
}

}  // namespace floortrace
