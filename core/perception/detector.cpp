#include "core/perception/detector.h"

#include <algorithm>
#include <cmath>

#include <opencv2/imgproc.hpp>

#include "core/base/statistics.h"
#include "core/perception/layouts.h"

namespace floortrace {
namespace {

// A model that takes any size looks at pictures up to this large in one piece.
constexpr int kLargestWholePx = 960;
constexpr int kTilePx = 640;
// Whoever is shorter than this lies whole in some tile.
constexpr int kSeamPx = 96;

PictureSize scaled_by(PictureSize size, double scale) {
  const auto scaled = [scale](int side) {
    return std::max(1, static_cast<int>(std::lround(side * scale)));
  };
  return {scaled(size.width), scaled(size.height)};
}

double scale_to_fit(PictureSize size, PictureSize room) {
  return std::min(static_cast<double>(room.width) / size.width,
                  static_cast<double>(room.height) / size.height);
}

int rounded_up(int value, int multiple) {
  return (value + multiple - 1) / multiple * multiple;
}

// Where tiles begin along one side, evenly spread.
std::vector<int> tile_starts(int side, int tile) {
  const int step = std::max(tile / 2, tile - kSeamPx);
  const int gaps = rounded_up(std::max(0, side - tile), step) / step;
  std::vector<int> starts{0};
  for (int i = 1; i <= gaps; ++i) starts.push_back((side - tile) * i / gaps);
  return starts;
}

std::vector<Detection> without_doubles(std::vector<Detection> found, double max_overlap) {
  std::ranges::stable_sort(found, std::greater(), &Detection::score);
  std::vector<Detection> kept;
  for (const Detection& next : found) {
    const auto doubles = [&](const Detection& other) {
      return overlap(other.box, next.box) > max_overlap;
    };
    if (std::ranges::none_of(kept, doubles)) kept.push_back(next);
  }
  return kept;
}

cv::Mat thumbnail_of(const cv::Mat& tile) {
  // A cell is about a limb wide, and averages the sensor's noise away.
  constexpr int kCellPx = 4;
  cv::Mat thumbnail;
  cv::resize(tile, thumbnail, {std::max(1, tile.cols / kCellPx), std::max(1, tile.rows / kCellPx)},
             0, 0, cv::INTER_AREA);
  return thumbnail;
}

bool has_changed(const cv::Mat& before, const cv::Mat& now) {
  constexpr double kNoiseLevels = 12;
  return before.empty() || cv::norm(before, now, cv::NORM_INF) > kNoiseLevels;
}

}  // namespace

Detector::Tiling Detector::tiling_of(const ModelSpec& model, PictureSize picture,
                                     int long_side_px) {
  constexpr double kWorthTiling = 1.6;
  const double wanted = scale_to_fit(picture, {long_side_px, long_side_px});
  Tiling tiling{scaled_by(picture, wanted), model.size, {}};
  if (model.size.width == 0) {
    const int most = long_side_px > kLargestWholePx ? kTilePx : kLargestWholePx;
    tiling.input = {rounded_up(std::min(most, tiling.scaled.width), model.side_multiple),
                    rounded_up(std::min(most, tiling.scaled.height), model.side_multiple)};
  } else if (const double fitting = scale_to_fit(picture, model.size);
             wanted < kWorthTiling * fitting) {
    tiling.scaled = scaled_by(picture, fitting);
  }
  const cv::Rect whole(0, 0, tiling.scaled.width, tiling.scaled.height);
  for (const int top : tile_starts(whole.height, tiling.input.height)) {
    for (const int left : tile_starts(whole.width, tiling.input.width))
      tiling.tiles.push_back(cv::Rect(left, top, tiling.input.width, tiling.input.height) & whole);
  }
  if (tiling.tiles.size() > 1) tiling.tiles.push_back(whole);
  return tiling;
}

Detector::Detector(const ModelSpec& model, PictureSize picture, int long_side_px,
                   const DetectOptions& options, const Hardware& hardware)
    : model_(model),
      options_(options),
      picture_(picture),
      tiling_(tiling_of(model, picture, long_side_px)),
      engine_(model, tiling_.input, hardware) {}

std::vector<Detection> Detector::search(const cv::Mat& scaled, const cv::Rect& tile) const {
  const double shrinking = std::min(1.0, scale_to_fit({tile.width, tile.height}, tiling_.input));
  const PictureSize size = scaled_by({tile.width, tile.height}, shrinking);
  const cv::Mat input(tiling_.input.height, tiling_.input.width, CV_8UC3,
                      cv::Scalar::all(model_.padding));
  const cv::Rect content((input.cols - size.width) / 2, (input.rows - size.height) / 2, size.width,
                         size.height);
  cv::resize(scaled(tile), input(content), content.size(), 0, 0, cv::INTER_LINEAR);

  const double scale_x = static_cast<double>(picture_.width) / scaled.cols;
  const double scale_y = static_cast<double>(picture_.height) / scaled.rows;
  std::vector<Detection> found;
  for (const Detection& each :
       people_in(engine_.run(input), model_, tiling_.input, options_.min_score)) {
    const Box box{tile.x + (each.box.left - content.x) / shrinking,
                  tile.y + (each.box.top - content.y) / shrinking, each.box.width / shrinking,
                  each.box.height / shrinking};
    constexpr double kTouchPx = 3;
    const bool is_cut_by_seam =
        (tile.x > 0 && box.left < tile.x + kTouchPx) ||
        (tile.y > 0 && box.top < tile.y + kTouchPx) ||
        (tile.br().x < scaled.cols && box.right() > tile.br().x - kTouchPx) ||
        (tile.br().y < scaled.rows && box.bottom() > tile.br().y - kTouchPx);
    if (is_cut_by_seam || (shrinking < 1 && box.height < 0.8 * kSeamPx)) continue;
    const Box inside =
        clipped({box.left * scale_x, box.top * scale_y, box.width * scale_x, box.height * scale_y},
                picture_);
    if (inside.width >= 1 && inside.height >= 1)
      found.push_back({.box = inside, .score = each.score});
  }
  return found;
}

std::future<std::vector<Detection>> Detector::start(const cv::Mat& picture, WorkerPool& pool,
                                                    Memory* memory) const {
  cv::Mat scaled;
  cv::resize(picture, scaled, {tiling_.scaled.width, tiling_.scaled.height}, 0, 0,
             cv::INTER_LINEAR);
  Memory none;
  Memory& known = memory == nullptr ? none : *memory;
  known.thumbnails.resize(tiling_.tiles.size());
  known.found.resize(tiling_.tiles.size());
  for (std::size_t i = 0; i < tiling_.tiles.size(); ++i) {
    const cv::Mat thumbnail =
        memory == nullptr ? cv::Mat() : thumbnail_of(scaled(tiling_.tiles[i]));
    if (!has_changed(known.thumbnails[i], thumbnail)) continue;
    known.thumbnails[i] = thumbnail;
    known.found[i] = pool.submit([this, scaled, i] { return search(scaled, tiling_.tiles[i]); });
  }
  return std::async(std::launch::deferred,
                    [by_tile = known.found, max_overlap = options_.max_overlap] {
                      std::vector<Detection> all;
                      for (const auto& found : by_tile)
                        std::ranges::copy(found.get(), std::back_inserter(all));
                      return without_doubles(std::move(all), max_overlap);
                    });
}

std::vector<Detection> Detector::detect(const cv::Mat& picture) const {
  WorkerPool pool(1);
  return start(picture, pool).get();
}

int least_long_side(PictureSize picture, const DetectOptions& options) {
  constexpr int kSmallestSide = 256;
  return rounded_up(
      std::clamp(std::max(picture.width, picture.height) / 2, kSmallestSide, options.least_side_px),
      32);
}

std::optional<int> choose_long_side(const std::vector<Detection>& probed, PictureSize picture,
                                    const DetectOptions& options) {
  constexpr double kBelievableScore = 0.3;
  constexpr std::size_t kEnoughPeople = 5;
  std::vector<double> heights;
  for (const Detection& detection : probed) {
    if (detection.score >= kBelievableScore) heights.push_back(detection.box.height);
  }
  if (heights.size() < kEnoughPeople) return std::nullopt;
  const int own_side = std::max(picture.width, picture.height);
  const double side = own_side * options.person_px / quantile(heights, 0.15);
  // Enlarging adds no detail, so it is never worth tiles.
  const int largest = std::max(kLargestWholePx, own_side);
  return rounded_up(
      static_cast<int>(std::clamp<double>(side, least_long_side(picture, options), largest)), 32);
}

}  // namespace floortrace
