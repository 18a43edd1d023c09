#include "core/formats/plan.h"

#include <algorithm>

#include "core/base/encoding.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/video/image_folder.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

constexpr double kGuessedWidthM = 30;

// plan.png goes with plan.pgw, plan.pngw or plan.wld.
fs::path world_file_of(const fs::path& picture) {
  const std::string type = lower_case(picture.extension().string());
  const std::string brief = type.size() > 2 ? std::string{'.', type[1], type.back(), 'w'} : ".wld";
  for (const fs::path& file : list_folder(full_path(picture).parent_path())) {
    const std::string other = lower_case(file.extension().string());
    if (file.stem() == picture.stem() && (other == brief || other == type + 'w' || other == ".wld"))
      return file;
  }
  return {};
}

}  // namespace

Affine read_world_file(const fs::path& file) {
  const std::string text = read_text(file, kMostSettingsBytes);
  std::vector<double> values;
  int line_number = 0;
  for (const std::string_view line : split_lines(text)) {
    ++line_number;
    std::string cell(trimmed(line));
    if (cell.empty()) continue;
    std::ranges::replace(cell, ',', '.');
    const std::optional<double> value = parse_number(cell);
    if (!value)
      throw FileError(file, line_number, worded("\"{:.40}\" is not a number", trimmed(line)));
    values.push_back(*value);
  }
  if (values.size() != 6)
    throw FileError(file, worded("a world file has 6 numbers, and this has {}", values.size()));
  const Affine floor_from_centres{values[0], values[2], values[4], values[1], values[3], values[5]};
  constexpr double kFinestMPerPx = 1e-4;
  if (floor_from_centres.scale() < kFinestMPerPx) {
    throw FileError(
        file, worded("its pixels are too small to be in metres; degrees will not do, so export the "
                     "plan in a projected coordinate system"));
  }
  // It places the centre of the first pixel, and we measure from that pixel's corner.
  return floor_from_centres * Affine{.tx = -0.5, .ty = -0.5};
}

Plan read_plan(const fs::path& file) {
  const cv::Mat picture = read_image(file);
  const double scale = kGuessedWidthM / picture.cols;
  Plan plan{file.filename().string(),
            std::make_shared<const std::string>(read_file(file)),
            {picture.cols, picture.rows},
            {.xx = scale, .yy = -scale, .ty = scale * picture.rows}};
  if (const fs::path world_file = world_file_of(file); !world_file.empty()) {
    plan.floor_from_plan = read_world_file(world_file);
    plan.has_scale = true;
  }
  return plan;
}

}  // namespace floortrace
