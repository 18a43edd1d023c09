#include "core/detection/taught.h"

#include <algorithm>

#include "core/base/statistics.h"
#include "core/networks/conv_net.h"

namespace floortrace {
namespace {

class PeopleMap {
 public:
  explicit PeopleMap(const ModelOutput& map)
      : values_(map.values),
        rows_(static_cast<int>(map.shape.at(2))),
        columns_(static_cast<int>(map.shape.at(3))) {}

  int rows() const { return rows_; }
  int columns() const { return columns_; }
  double at(MapPlane plane, int row, int column) const {
    return values_.at((static_cast<std::size_t>(plane) * rows_ + row) * columns_ + column);
  }

  // None unless the cell is a peak. Its neighbours see the same person, and steady the box.
  std::optional<Box> box_at_peak(int row, int column) const {
    Box box;
    double total = 0;
    for (int y = std::max(0, row - 1); y <= std::min(rows_ - 1, row + 1); ++y) {
      for (int x = std::max(0, column - 1); x <= std::min(columns_ - 1, column + 1); ++x) {
        if (at(kCentre, y, x) > at(kCentre, row, column)) return std::nullopt;
        const double weight = square(probability_of(at(kCentre, y, x))) + 1e-9;
        total += weight;
        box = blend(box, box_at(y, x), weight / total);
      }
    }
    return box;
  }

 private:
  Box box_at(int row, int column) const {
    return Box::around({kCellPx * (column + 0.5 + at(kToCentreX, row, column)),
                        kCellPx * (row + 0.5 + at(kToCentreY, row, column))},
                       kCellPx * std::exp(at(kLogWidth, row, column)),
                       kCellPx * std::exp(at(kLogHeight, row, column)));
  }

  const std::vector<float>& values_;
  int rows_;
  int columns_;
};

}  // namespace

ModelSpec detector_for(const Camera& camera, ModelSpec stock) {
  if (!camera.taught) return stock;
  if (camera.taught->stock != stock.source)
    throw Error(worded(
        "camera {} was taught on another detector than {}. Teach it again, or forget what it has "
        "learned; its marks stay either way",
        camera.name, stock.file.filename().string()));
  stock.taught = camera.taught;
  stock.identity += '+' + camera.taught->fingerprint;
  return stock;
}

DetectOptions as_taught(DetectOptions options, const TaughtDetector& taught) {
  options.size_px = 0;
  options.person_px = taught.person_px;
  options.most_crowd_zoom = options.most_small_picture_zoom = 1;
  if (taught.is_from_above) {
    // They cross such a view in a second or two, and each fills much of it, so windows save little.
    constexpr double kLeastRateHz = 12;
    options.uses_windows = false;
    if (options.rate_hz > 0) options.rate_hz = std::max(options.rate_hz, kLeastRateHz);
  }
  return options;
}

Survey survey_as_taught(const TaughtDetector& taught, PictureSize picture) {
  const double scale = std::sqrt(whole_of(picture).area() / whole_of(taught.size).area());
  Survey survey = taught.survey;
  for (double* length : {&survey.top_px, &survey.least_px, &survey.most_px}) *length *= scale;
  return survey;
}

std::vector<Detection> people_on(const ModelOutput& map, const TaughtDetector& taught) {
  // Fainter boxes can still carry a track through a bad moment.
  constexpr double kLeastShareOfThreshold = 0.5;
  const PeopleMap cells(map);
  std::vector<Detection> people;
  for (int row = 0; row < cells.rows(); ++row) {
    for (int column = 0; column < cells.columns(); ++column) {
      const double score = probability_of(cells.at(kCentre, row, column));
      if (!(score >= kLeastShareOfThreshold * taught.threshold)) continue;
      if (const std::optional<Box> box = cells.box_at_peak(row, column))
        people.push_back(
            {.box = *box,
             .score = std::pow(score, std::log(kEvenScore) / std::log(taught.threshold))});
    }
  }
  return people;
}

void add_stock_boxes(std::vector<Detection>& found, const std::vector<Detection>& stock,
                     const TaughtDetector& taught) {
  // Of the smaller box.
  constexpr double kMostlyShared = 0.6;
  const std::vector<Detection> own = found;
  for (const Detection& each : stock) {
    const auto explains_it = [&](const Detection& other) {
      return other.score >= kEvenScore &&
             shared_area(each.box, other.box) >
                 kMostlyShared * std::min(each.box.area(), other.box.area());
    };
    if (each.score >= taught.least_stock_score && std::ranges::none_of(own, explains_it))
      found.push_back(each);
  }
}

}  // namespace floortrace
