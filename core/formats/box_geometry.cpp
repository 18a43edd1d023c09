#include "core/formats/box_geometry.h"

#include <algorithm>

#include "core/base/statistics.h"
#include "core/base/warning_codes.h"

namespace floortrace {
namespace {

Box as_sizes(const Box& numbers, BoxShape shape) {
  const auto [x, y, across, down] = numbers;
  if (shape == BoxShape::corners) return {x, y, across - x, down - y};
  return shape == BoxShape::centres ? Box::around({x, y}, across, down) : numbers;
}

template <typename Test>
double share_that(const std::vector<Box>& boxes, Test test) {
  return static_cast<double>(std::ranges::count_if(boxes, test)) /
         static_cast<double>(boxes.size());
}

// A far corner lies beyond the near one in every row. So do the sizes of people who keep to the top
// left; but taken for sizes, corners give boxes that are wide, leave the picture, or grow with
// their place.
bool hold_corners(const std::vector<Box>& boxes, PictureSize size) {
  if (share_that(boxes, [](const Box& box) {
        return box.width > box.left && box.height > box.top;
      }) < 0.99)
    return false;
  std::vector<double> thirds;
  std::vector<double> widths_by_corners;
  for (const Box& box : boxes) {
    thirds.push_back(box.width);
    widths_by_corners.push_back(box.width - box.left);
  }
  const auto spread = [](const std::vector<double>& values) {
    return quantile(values, 0.9) - quantile(values, 0.1);
  };
  const auto leaves_picture = [size](const Box& box) {
    return size.width > 0 && clipped(box, size).area() < 0.7 * box.area();
  };
  const auto is_wide = [](const Box& box) { return box.width > box.height; };
  const auto is_wide_by_corners = [&](const Box& box) {
    return is_wide(as_sizes(box, BoxShape::corners));
  };
  return share_that(boxes, leaves_picture) > 0.25 ||
         spread(widths_by_corners) < 0.5 * spread(thirds) ||
         share_that(boxes, is_wide) > share_that(boxes, is_wide_by_corners) + 0.5;
}

BoxUnit infer_unit(const std::vector<Box>& numbers, BoxShape shape, const Camera& camera) {
  if (std::ranges::all_of(numbers, [](const Box& box) {
        return std::max({box.left, box.top, box.width, box.height}) <= 1.5;
      }))
    return BoxUnit::shares;
  std::vector<Box> boxes = numbers;
  for (Box& box : boxes) box = as_sizes(box, shape);
  return camera.stored_size() != camera.size && fit_stored_pixels(boxes, camera) ? BoxUnit::stored
                                                                                 : BoxUnit::square;
}

}  // namespace

bool fit_stored_pixels(const std::vector<Box>& boxes, const Camera& camera) {
  const PictureSize stored = camera.stored_size();
  return boxes.empty() || share_that(boxes, [stored](const Box& box) {
                            return box.centre().x > stored.width || box.centre().y > stored.height;
                          }) < 0.02;
}

void settle_geometry(BoxTable& table, const Camera& camera, const BoxRules& rules,
                     const Monitor& monitor) {
  if (table.rows.empty()) return;
  const auto say = [&](const std::string& text) {
    monitor.notice(FileError(table.file, text).what());
  };
  std::vector<Box> boxes(table.rows.size());
  std::ranges::transform(table.rows, boxes.begin(),
                         [](const BoxRow& row) { return row.numbered.box; });

  std::optional<BoxShape> shape = rules.shape ? rules.shape : table.stated.shape;
  if (!shape) {
    shape = hold_corners(boxes, camera.size) ? BoxShape::corners : BoxShape::sizes;
    if (shape == BoxShape::corners)
      say(worded(
              "it seems to have the far corner where the width and height belong, and is read so") +
          overruled_by("--boxes"));
  }
  std::optional<BoxUnit> unit = rules.unit ? rules.unit : table.stated.unit;
  if (!unit) {
    unit = infer_unit(boxes, *shape, camera);
    if (unit == BoxUnit::shares) {
      say(worded("its boxes are taken to be in shares of the picture") + overruled_by("--pixels"));
    } else if (camera.stored_size() != camera.size) {
      const PictureSize taken = unit == BoxUnit::stored ? camera.stored_size() : camera.size;
      say(worded("the video's pixels are not square; the boxes are taken to be in a picture of {} "
                 "x {}",
                 taken.width, taken.height) +
          overruled_by("--pixels"));
    }
  }
  if (unit == BoxUnit::shares && camera.size.width == 0)
    throw FileError(table.file,
                    worded("holds shares of the picture, but nothing tells the picture's size"));
  const PictureSize in_pixels = unit == BoxUnit::stored ? camera.stored_size() : camera.size;
  const PictureSize from = unit == BoxUnit::shares ? PictureSize{1, 1} : in_pixels;
  for (std::size_t i = 0; i < boxes.size(); ++i)
    table.rows[i].numbered.box = boxes[i] = rescaled(as_sizes(boxes[i], *shape), from, camera.size);

  const double outside =
      share_that(boxes, [&](const Box& box) { return clipped(box, camera.size).area() <= 0; });
  if (camera.size.width > 0 && outside > 0.15 && outside < 1)
    monitor.warn(WarningCode::boxes_outside_picture, table.file, 100 * outside, camera.size.width,
                 camera.size.height);
}

}  // namespace floortrace
