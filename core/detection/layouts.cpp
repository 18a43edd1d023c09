#include "core/detection/layouts.h"

#include <algorithm>
#include <cmath>
#include <span>

#include "core/base/error.h"

namespace floortrace {
namespace {

void require_class(const ModelSpec& model, std::size_t classes) {
  if (static_cast<std::size_t>(model.person_class) < classes) return;
  throw FileError(model.file, worded("expected a score for class {}, but found only {} classes",
                                     model.person_class, classes));
}

// Rows: centre x, centre y, width, height, then a score for each class.
void add_ultralytics(const ModelOutput& output, const ModelSpec& model, double min_score,
                     std::vector<Detection>& found) {
  require_class(model, output.shape[1] - 4);
  const std::size_t count = output.shape[2];
  for (std::size_t i = 0; i < count; ++i) {
    const auto row = [&](std::size_t index) -> double { return output.values[index * count + i]; };
    const double score = row(4 + model.person_class);
    if (score >= min_score)
      found.push_back({.box = Box::around({row(0), row(1)}, row(2), row(3)), .score = score});
  }
}

// For each cell of three grids: offsets, the logarithms of the sides, objectness, and the classes.
void add_yolox(const ModelOutput& output, const ModelSpec& model, PictureSize input,
               double min_score, std::vector<Detection>& found) {
  constexpr std::array kStrides{8, 16, 32};
  require_class(model, output.shape[2] - 5);
  std::size_t cells = 0;
  for (const int stride : kStrides)
    cells += static_cast<std::size_t>(input.width / stride) * (input.height / stride);
  if (cells != output.shape[1])
    throw FileError(model.file, worded("expected {} cells for strides 8, 16 and 32, but found {}",
                                       cells, output.shape[1]));
  const float* cell = output.values.data();
  for (const int stride : kStrides) {
    const int columns = input.width / stride;
    for (int i = 0; i < columns * (input.height / stride); ++i, cell += output.shape[2]) {
      const double score = cell[4] * cell[5 + model.person_class];
      const auto [row, column] = std::div(i, columns);
      if (score < min_score) continue;
      found.push_back({.box = Box::around(
                           {(double{cell[0]} + column) * stride, (double{cell[1]} + row) * stride},
                           std::exp(double{cell[2]}) * stride, std::exp(double{cell[3]}) * stride),
                       .score = score});
    }
  }
}

// Two corners for each box. Either its score follows them, and a second output may hold its class,
// or the second output holds its scores.
void add_listed(const ModelOutputs& outputs, const ModelSpec& model, double min_score,
                std::vector<Detection>& found) {
  const std::size_t count = outputs[0].shape[1];
  const std::size_t width = outputs[0].shape[2];
  const std::size_t extra = outputs.size() < 2 || count == 0 ? 0 : outputs[1].values.size() / count;
  if (width == 4 && count > 0) require_class(model, extra);
  for (std::size_t i = 0; i < count; ++i) {
    const float* row = &outputs[0].values[i * width];
    const double score = width == 4 ? outputs[1].values[i * extra + model.person_class] : row[4];
    const bool is_person =
        width == 4 || extra != 1 || std::lround(outputs[1].values[i]) == model.person_class;
    if (is_person && score >= min_score)
      found.push_back({.box = {row[0], row[1], row[2] - row[0], row[3] - row[1]}, .score = score});
  }
}

// A row for each box, which `read` turns into a detection.
template <typename Read>
void add_rows(const ModelOutput& output, double min_score, std::vector<Detection>& found,
              Read read) {
  for (std::size_t i = 0; i < output.shape[1]; ++i) {
    const Detection each = read(&output.values[i * output.shape[2]]);
    if (each.score >= min_score) found.push_back(each);
  }
}

Box box_by_centre(const float* row) {
  return Box::around({row[0], row[1]}, row[2], row[3]);
}

// For a row that ends with a score and the number of its class.
double score_of_person(const float* row, const ModelSpec& model) {
  return std::lround(row[5]) == model.person_class ? row[4] : 0;
}

// Logits for each query, and its box as centre and size. The first DETR has a last class for
// nothing at all, which most queries choose, and a softmax; its successors have a sigmoid for each
// class.
void add_detr(const ModelOutputs& outputs, const ModelSpec& model, double min_score,
              std::vector<Detection>& found) {
  const bool boxes_lead = outputs[1].shape[2] != 4;
  const ModelOutput& boxes = outputs[boxes_lead ? 0 : 1];
  const ModelOutput& logits = outputs[boxes_lead ? 1 : 0];
  const std::size_t queries = std::min(logits.shape[1], boxes.shape[1]);
  const std::size_t classes = logits.shape[2];
  require_class(model, classes);
  const auto row = [&](std::size_t query) {
    return std::span(logits.values).subspan(query * classes, classes);
  };
  std::size_t idle = 0;
  for (std::size_t i = 0; i < queries; ++i)
    idle += row(i).back() > 0 && row(i).back() == std::ranges::max(row(i)) ? 1 : 0;
  const bool has_softmax =
      static_cast<std::size_t>(model.person_class) + 1 < classes && 10 * idle > queries;
  for (std::size_t i = 0; i < queries; ++i) {
    const double own = row(i)[model.person_class];
    double odds_against = has_softmax ? -1 : std::exp(-own);
    for (std::size_t other = 0; has_softmax && other < classes; ++other)
      odds_against += std::exp(row(i)[other] - own);
    // That softmax is far too sure: its makers count a box from 0.9, where others do from 0.5.
    constexpr double kOverconfidence = 9;
    const double score = 1 / (1 + (has_softmax ? kOverconfidence : 1) * odds_against);
    if (score >= min_score)
      found.push_back({.box = box_by_centre(&boxes.values[4 * i]), .score = score});
  }
}

}  // namespace

std::vector<Detection> people_in(const ModelOutputs& outputs, const ModelSpec& model,
                                 PictureSize input, double min_score) {
  std::vector<Detection> found;
  const ModelOutput& first = outputs.front();
  switch (model.layout) {
    case Layout::end_to_end:  // Two corners, the score and the class.
      add_rows(first, min_score, found, [&](const float* row) {
        return Detection{.box = {row[0], row[1], row[2] - row[0], row[3] - row[1]},
                         .score = score_of_person(row, model)};
      });
      break;
    case Layout::rt_detr_end_to_end:  // Centre and size, the score and the class.
      add_rows(first, min_score, found, [&](const float* row) {
        return Detection{.box = box_by_centre(row), .score = score_of_person(row, model)};
      });
      break;
    case Layout::rt_detr:  // Centre and size, then a score for each class.
      require_class(model, first.shape[2] - 4);
      add_rows(first, min_score, found, [&](const float* row) {
        return Detection{.box = box_by_centre(row), .score = row[4 + model.person_class]};
      });
      break;
    case Layout::yolov5:  // The same, with objectness before the classes.
      require_class(model, first.shape[2] - 5);
      add_rows(first, min_score, found, [&](const float* row) {
        return Detection{.box = box_by_centre(row), .score = row[4] * row[5 + model.person_class]};
      });
      break;
    case Layout::yolox:
      add_yolox(first, model, input, min_score, found);
      break;
    case Layout::boxes_and_scores:
      add_listed(outputs, model, min_score, found);
      break;
    case Layout::detr:
      add_detr(outputs, model, min_score, found);
      break;
    default:
      add_ultralytics(first, model, min_score, found);
  }
  for (Detection& each : found) {
    // Nobody fits in the two pixels of a corner, so such a box is in shares of the input.
    if (each.box.right() < 2 && each.box.bottom() < 2) each.box = rescaled(each.box, {1, 1}, input);
  }
  std::erase_if(found, [](const Detection& each) {
    return !std::isfinite(each.box.right() + each.box.bottom() + each.score);
  });
  return found;
}

Layout layout_of_list(const ModelOutput& list) {
  const std::size_t rows = list.shape[1];
  const std::size_t columns = list.shape[2];
  std::size_t inside_out = 0;
  bool ends_with_classes = columns == 6;
  for (std::size_t i = 0; i < rows; ++i) {
    const float* row = &list.values[i * columns];
    inside_out += row[2] < row[0] || row[3] < row[1] ? 1 : 0;
    ends_with_classes = ends_with_classes && row[5] == std::round(row[5]);
  }
  // Centre and size, read as two corners, give a negative side unless the box is large or lies at
  // the top left. Real corners hardly ever do.
  const bool has_corners = 10 * inside_out <= rows;
  if (has_corners) return columns == 6 ? Layout::end_to_end : Layout::boxes_and_scores;
  return ends_with_classes ? Layout::rt_detr_end_to_end : Layout::rt_detr;
}

}  // namespace floortrace
