#include "core/formats/labels.h"

#include <algorithm>
#include <array>
#include <set>

#include "core/base/encoding.h"
#include "core/evaluation/matching.h"
#include "core/formats/mot.h"
#include "core/formats/table.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

std::vector<fs::path> cameras_with_labels(const fs::path& folder) {
  const bool is_camera = fs::exists(folder / "seqinfo.ini") || fs::exists(folder / "gt");
  std::vector<fs::path> cameras = is_camera ? std::vector{folder} : list_folder(folder);
  std::erase_if(cameras,
                [](const fs::path& camera) { return !fs::exists(camera / "gt" / "gt.txt"); });
  return cameras;
}

}  // namespace

std::vector<fs::path> labelled_cameras(const fs::path& folder) {
  std::vector<fs::path> cameras = cameras_with_labels(folder);
  if (cameras.empty()) throw FileError(folder, worded("holds no labelled boxes: no gt/gt.txt"));
  return cameras;
}

std::vector<NumberedBox> read_labels(const fs::path& camera_folder) {
  const fs::path file = camera_folder / "gt" / "gt.txt";
  return parse_mot(file, read_text(file), {.are_labels = true});
}

std::vector<NumberedPoint> read_floor_points(const fs::path& file) {
  Table table(file, {{{"frame"}}, {{"id"}}, {{"x"}}, {{"y"}}}, Table::Header::required);
  std::vector<NumberedPoint> points;
  OncePerFrame once;
  while (table.next()) {
    points.push_back(
        {table.whole_number(0), table.whole_number(1), {table.number(2), table.number(3)}});
    once.check(table, points.back().frame, points.back().id);
  }
  return points;
}

Evaluation evaluate_folder(const fs::path& folder, const fs::path& result, const Monitor& monitor) {
  for (const fs::path& each : {folder, result}) {
    if (!fs::is_directory(each)) throw FileError(each, worded("no such folder"));
  }
  std::vector<std::pair<std::string, std::vector<ComparedFrame>>> cameras;
  for (const fs::path& camera : cameras_with_labels(folder)) {
    const std::string name = full_path(camera).filename().string();
    const fs::path found = result / (name + ".txt");
    cameras.emplace_back(
        name, compare_boxes(read_labels(camera), parse_mot(found, read_text(found), {})));
  }
  Evaluation evaluation = evaluate_cameras(cameras);
  if (fs::exists(folder / "floor_gt.csv")) {
    if (fs::exists(result / "floor.csv") || !evaluation.single) {
      evaluation.floor = score_sequence(compare_points(read_floor_points(folder / "floor_gt.csv"),
                                                       read_floor_points(result / "floor.csv")));
    } else {
      monitor.notice(
          worded("{}: no such file, so the floor is not scored", (result / "floor.csv").string()));
    }
  }
  if (!evaluation.single && !evaluation.floor)
    throw FileError(folder, worded("holds no labels: no gt/gt.txt and no floor_gt.csv"));
  return evaluation;
}

}  // namespace floortrace
