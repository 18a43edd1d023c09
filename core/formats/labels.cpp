#include "core/formats/labels.h"

#include <algorithm>
#include <set>

#include "core/base/files.h"
#include "core/formats/box_reader.h"
#include "core/formats/inputs.h"
#include "core/formats/table.h"

namespace floortrace {
namespace fs = std::filesystem;

std::vector<fs::path> cameras_with_labels(const fs::path& folder) {
  const bool is_camera = fs::exists(folder / "seqinfo.ini") || fs::exists(folder / "gt");
  std::vector<fs::path> cameras = is_camera ? std::vector{folder} : list_folder(folder);
  std::erase_if(cameras,
                [](const fs::path& camera) { return !fs::exists(camera / "gt" / "gt.txt"); });
  return cameras;
}

std::vector<fs::path> labelled_cameras(const fs::path& folder) {
  std::vector<fs::path> cameras = cameras_with_labels(folder);
  if (cameras.empty()) throw FileError(folder, worded("holds no labelled boxes: no gt/gt.txt"));
  return cameras;
}

std::vector<NumberedBox> read_labels(const fs::path& camera_folder) {
  return read_boxes(camera_folder / "gt" / "gt.txt", BoxContent::labels,
                    outline_of_camera(camera_folder))
      .boxes;
}

std::vector<NumberedPoint> read_floor_points(const fs::path& file) {
  Table table(file, {{{"frame"}}, {{"id"}}, {{"x"}}, {{"y"}}}, Table::Header::required);
  std::vector<NumberedPoint> points;
  std::set<std::pair<int, int>> seen;
  while (table.next()) {
    points.push_back(
        {table.whole_number(0), table.whole_number(1), {table.number(2), table.number(3)}});
    if (!seen.emplace(points.back().frame, points.back().id).second)
      table.fail(worded("frame {} holds id {} twice", points.back().frame, points.back().id));
  }
  return points;
}

}  // namespace floortrace
