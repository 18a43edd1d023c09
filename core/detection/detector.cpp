#include "core/detection/detector.h"

#include <algorithm>
#include <cmath>

#include <opencv2/imgproc.hpp>

#include "core/detection/layouts.h"
#include "core/detection/neighbours.h"
#include "core/detection/packing.h"
#include "core/detection/taught.h"

namespace floortrace {
namespace {

// In pixels of the input. Whoever is shorter than a seam is wide lies whole in some tile.
constexpr int kTilePx = 960;
constexpr int kSeamPx = 192;
constexpr int kLargestInputPx = 1536;
constexpr int kSheetPx = 640;
constexpr int kRowPx = 64;
constexpr int kGapPx = 10;

// A window, or a piece of one, that goes into an input as it is.
struct Tile {
  std::size_t request = 0;
  cv::Rect area;  // Of the picture.
  cv::Size size;  // In the input.
  double least_height_px = 0;
};

int rounded_up(int value, int multiple) {
  return (value + multiple - 1) / multiple * multiple;
}

double scale_to_fit(cv::Size size, cv::Size room) {
  return std::min(static_cast<double>(room.width) / size.width,
                  static_cast<double>(room.height) / size.height);
}

cv::Size scaled_by(cv::Size size, double scale) {
  return {std::max(1, cvRound(size.width * scale)), std::max(1, cvRound(size.height * scale))};
}

// Where tiles begin along one side, evenly spread.
std::vector<int> tile_starts(int side, int tile, int seam) {
  const int step = std::max({1, tile / 2, tile - seam});
  const int gaps = rounded_up(std::max(0, side - tile), step) / step;
  std::vector<int> starts{0};
  for (int i = 1; i <= gaps; ++i) starts.push_back((side - tile) * i / gaps);
  return starts;
}

void add_tiles(const Window& wanted, std::size_t index, cv::Size picture, const ModelSpec& model,
               std::vector<Tile>& tiles) {
  auto [area, scale, least_height_px] = wanted;
  const cv::Rect window = cv::Rect(cv::Point(cvFloor(area.left), cvFloor(area.top)),
                                   cv::Point(cvCeil(area.right()), cvCeil(area.bottom()))) &
                          cv::Rect({}, picture);
  if (window.empty()) return;
  const bool is_fixed = model.size.width > 0;
  const cv::Size fixed(model.size.width, model.size.height);
  const cv::Size largest = is_fixed ? fixed : cv::Size(kLargestInputPx, kLargestInputPx);
  constexpr double kWorthTiling = 1.6;
  const double fitting = scale_to_fit(window.size(), largest);
  if (scale < kWorthTiling * fitting) scale = std::min(scale, fitting);
  const cv::Size size = scaled_by(window.size(), scale);
  if (size.width <= largest.width && size.height <= largest.height) {
    tiles.push_back({index, window, size, least_height_px});
    return;
  }
  const cv::Size room = is_fixed ? fixed : cv::Size(kTilePx, kTilePx);
  const cv::Size piece(cvFloor(room.width / scale), cvFloor(room.height / scale));
  const int seam = cvCeil(std::min(kSeamPx, room.height / 3) / scale);
  for (const int top : tile_starts(window.height, piece.height, seam)) {
    for (const int left : tile_starts(window.width, piece.width, seam)) {
      const cv::Rect part = cv::Rect(window.tl() + cv::Point(left, top), piece) & window;
      tiles.push_back({index, part, scaled_by(part.size(), scale), least_height_px});
    }
  }
  tiles.push_back(
      {index, window, scaled_by(window.size(), scale_to_fit(window.size(), room)), 0.8 * seam});
}

Box box_of(const cv::Rect& area) {
  const cv::Rect2d exact = area;
  return {exact.x, exact.y, exact.width, exact.height};
}

// Whether the box comes within `reach` of a side of `inner` that is not also a side of `outer`.
bool touches_inner_side(const Box& box, const cv::Rect& inner, const cv::Rect& outer,
                        double reach) {
  return (inner.x > outer.x && box.left < inner.x + reach) ||
         (inner.y > outer.y && box.top < inner.y + reach) ||
         (inner.br().x < outer.br().x && box.right() > inner.br().x - reach) ||
         (inner.br().y < outer.br().y && box.bottom() > inner.br().y - reach);
}

// The requests that are searched together, laid out as inputs.
class Batch {
 public:
  Batch(std::vector<Detector::Request> requests, const ModelSpec& model)
      : requests_(std::move(requests)), model_(model) {
    for (std::size_t i = 0; i < requests_.size(); ++i) {
      for (const Window& window : requests_[i].windows)
        add_tiles(window, i, requests_[i].picture.size(), model, tiles_);
    }
    std::vector<cv::Size> sizes(tiles_.size());
    std::ranges::transform(tiles_, sizes.begin(), &Tile::size);
    sheets_ = pack_sheets(sizes,
                          model.size.width > 0 ? cv::Size(model.size.width, model.size.height)
                                               : cv::Size(kSheetPx, kSheetPx),
                          kGapPx);
  }

  std::size_t sheet_count() const { return sheets_.size(); }

  // For each of those sheets, the boxes on it.
  std::vector<std::vector<Detection>> search(std::size_t first, std::size_t end,
                                             const Engine& engine, double min_score) const {
    PictureSize size = model_.size;
    for (std::size_t i = first; i < end && model_.size.width == 0; ++i) {
      size = {std::max(size.width, input_side(sheets_[i].size.width, kSheetPx / 4)),
              std::max(size.height, input_side(sheets_[i].size.height, kRowPx))};
    }
    std::vector<cv::Mat> inputs;
    for (std::size_t i = first; i < end; ++i) inputs.push_back(input_for(sheets_[i], size));
    std::vector<std::vector<Detection>> found;
    for (ModelOutputs& outputs : engine.run(inputs)) {
      if (!model_.taught) {
        found.push_back(people_in(outputs, model_, size, min_score));
        continue;
      }
      found.push_back(people_on(outputs.back(), *model_.taught));
      outputs.pop_back();
      add_stock_boxes(found.back(), people_in(outputs, model_, size, min_score), *model_.taught);
    }
    return found;
  }

  // Hands each box on a sheet to the request that it lies in.
  void share_out(std::size_t sheet, const std::vector<Detection>& on_sheet,
                 std::vector<std::vector<Detection>>& findings) const {
    constexpr double kMostlyInside = 0.7;
    for (const Detection& each : on_sheet) {
      for (const Sheet::Place& place : sheets_[sheet].places) {
        if (shared_area(each.box, box_of(place.area)) <= kMostlyInside * each.box.area()) continue;
        const Tile& tile = tiles_[place.piece];
        add_finding(each, place.area, tile, findings[tile.request]);
      }
    }
  }

 private:
  // Each new size of input costs as much as a search, so sheets are rounded to a few sizes.
  int input_side(int used_px, int step_px) const {
    return rounded_up(rounded_up(used_px, used_px <= kSheetPx ? step_px : kRowPx),
                      model_.side_multiple);
  }

  cv::Mat input_for(const Sheet& sheet, PictureSize size) const {
    cv::Mat input(size.height, size.width, CV_8UC3, cv::Scalar::all(model_.padding));
    for (const Sheet::Place& place : sheet.places) {
      const Tile& tile = tiles_[place.piece];
      cv::resize(requests_[tile.request].picture(tile.area), input(place.area), tile.size);
    }
    return input;
  }

  void add_finding(const Detection& on_sheet, const cv::Rect& place, const Tile& tile,
                   std::vector<Detection>& findings) const {
    constexpr double kTouchPx = 2;
    const cv::Size picture = requests_[tile.request].picture.size();
    Box box = on_sheet.box;
    box.left -= place.x;
    box.top -= place.y;
    box = rescaled(box, {place.width, place.height}, {tile.area.width, tile.area.height});
    box.left += tile.area.x;
    box.top += tile.area.y;
    box = clipped(box, {picture.width, picture.height});
    // The box on somebody who is cut off often stops a little short of the cut.
    constexpr double kTouchHeights = 0.05;
    const double reach =
        std::max(kTouchPx * tile.area.height / place.height, kTouchHeights * box.height);
    if (box.width < 1 || box.height < std::max(1.0, tile.least_height_px) ||
        touches_inner_side(box, tile.area, cv::Rect({}, picture), reach))
      return;
    findings.push_back({.box = box, .score = on_sheet.score});
  }

  std::vector<Detector::Request> requests_;
  const ModelSpec& model_;
  std::vector<Tile> tiles_;
  std::vector<Sheet> sheets_;
};

}  // namespace

Detector::Detector(const ModelSpec& model, const DetectOptions& options, const Hardware& hardware)
    : model_(model),
      options_(options),
      batch_size_(hardware.batch_size()),
      engine_(Engine::load(model, hardware)) {}

std::future<std::vector<std::vector<Detection>>> Detector::start(
    const std::vector<Request>& requests, WorkerPool& pool) const {
  const auto batch = std::make_shared<const Batch>(requests, model_);
  std::vector<std::future<std::vector<std::vector<Detection>>>> searches;
  for (std::size_t first = 0; first < batch->sheet_count(); first += batch_size_) {
    searches.push_back(pool.submit([this, batch, first] {
      return batch->search(first, std::min(first + batch_size_, batch->sheet_count()), *engine_,
                           options_.min_score);
    }));
  }
  return std::async(std::launch::deferred,
                    [batch, count = requests.size(), searches = std::move(searches)]() mutable {
                      std::vector<std::vector<Detection>> findings(count);
                      std::size_t sheet = 0;
                      for (auto& search : searches) {
                        for (const std::vector<Detection>& on_sheet : search.get())
                          batch->share_out(sheet++, on_sheet, findings);
                      }
                      return findings;
                    });
}

std::vector<Detection> Detector::sifted(const std::vector<Detection>& found) const {
  const std::vector<Detection> single = without_doubles(found, options_.max_overlap);
  // A taught network finds people by their centres, and so has no such boxes on two.
  return model_.taught ? single : with_neighbours_parted(single);
}

std::vector<Detection> Detector::detect(const cv::Mat& picture, int long_side_px) const {
  WorkerPool pool(1);
  const Window whole{whole_of({picture.cols, picture.rows}),
                     scale_to_fit(picture.size(), {long_side_px, long_side_px})};
  return without_doubles(start({{picture, {whole}}}, pool).get().front(), options_.max_overlap);
}

}  // namespace floortrace
