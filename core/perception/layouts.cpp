#include "core/perception/layouts.h"

#include <cmath>

#include "core/base/error.h"

namespace floortrace {
namespace {

void require_class(const ModelSpec& model, std::size_t classes) {
  if (static_cast<std::size_t>(model.person_class) < classes) return;
  throw FileError(model.file, worded("expected a score for class {}, but found only {} classes",
                                     model.person_class, classes));
}

// Rows: centre x, centre y, width, height, then a score for each class.
void add_ultralytics(const Tensor& output, const ModelSpec& model, double min_score,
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
void add_yolox(const Tensor& output, const ModelSpec& model, PictureSize input, double min_score,
               std::vector<Detection>& found) {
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
void add_listed(const std::vector<Tensor>& outputs, const ModelSpec& model, double min_score,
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

}  // namespace

std::vector<Detection> people_in(const std::vector<Tensor>& outputs, const ModelSpec& model,
                                 PictureSize input, double min_score) {
  std::vector<Detection> found;
  if (model.layout == Layout::yolox) {
    add_yolox(outputs.front(), model, input, min_score, found);
  } else if (model.layout == Layout::boxes_and_scores) {
    add_listed(outputs, model, min_score, found);
  } else {
    add_ultralytics(outputs.front(), model, min_score, found);
  }
  std::erase_if(found, [](const Detection& each) {
    return !std::isfinite(each.box.right() + each.box.bottom() + each.score);
  });
  return found;
}

}  // namespace floortrace
