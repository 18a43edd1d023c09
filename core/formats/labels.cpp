#include "core/formats/labels.h"

#include <algorithm>
#include <array>
#include <set>

#include <fmt/core.h>

#include "core/base/files.h"
#include "core/evaluation/matching.h"
#include "core/formats/detections.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

class OncePerFrame {
 public:
  void check(const Table& table, int frame, int id) {
    if (!seen_.emplace(frame, id).second)
      table.fail(fmt::format("frame {} holds id {} twice", frame, id));
  }

 private:
  std::set<std::pair<int, int>> seen_;
};

NumberedBox::Role role_of(Table& table) {
  constexpr int kPedestrian = 1;
  // On a vehicle, standing still as a dummy does, cut by the edge, reflected.
  constexpr std::array kDistractors{2, 7, 8, 12};
  // MOT15's ten columns end in a position, not in a class and a visibility.
  const int kind = table.width() == 9 ? table.whole_number(7) : kPedestrian;
  if (std::ranges::count(kDistractors, kind) > 0) return NumberedBox::Role::distractor;
  const bool is_scored = kind == kPedestrian && (table.text(6).empty() || table.number(6) != 0);
  return is_scored ? NumberedBox::Role::scored : NumberedBox::Role::ignored;
}

std::vector<NumberedBox> read_boxes(const fs::path& file, bool are_labels) {
  Table table(file, mot_columns(), Table::Header::optional);
  std::vector<NumberedBox> boxes;
  OncePerFrame once;
  while (table.next()) {
    NumberedBox box{table.whole_number(0),
                    table.whole_number(1),
                    {table.number(2), table.number(3), table.number(4), table.number(5)}};
    if (are_labels) box.role = role_of(table);
    if (are_labels && table.width() == 9) box.visibility = table.number(8);
    if (box.role == NumberedBox::Role::scored) once.check(table, box.frame, box.id);
    boxes.push_back(box);
  }
  return boxes;
}

std::vector<NumberedPoint> read_points(const fs::path& file) {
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
  if (cameras.empty()) throw FileError(folder, "holds no labelled boxes: no gt/gt.txt");
  return cameras;
}

std::vector<NumberedBox> read_labels(const fs::path& camera_folder) {
  return read_boxes(camera_folder / "gt" / "gt.txt", true);
}

Evaluation evaluate_folder(const fs::path& folder, const fs::path& result, const Monitor& monitor) {
  for (const fs::path& each : {folder, result}) {
    if (!fs::is_directory(each)) throw FileError(each, "no such folder");
  }
  Evaluation evaluation;
  std::vector<ComparedFrame> end_to_end;
  bool is_calibrated = true;
  for (const fs::path& camera : cameras_with_labels(folder)) {
    const std::string name = full_path(camera).filename().string();
    const std::vector<ComparedFrame> frames =
        compare_boxes(read_labels(camera), read_boxes(result / (name + ".txt"), false));
    const Scores scores = score_sequence(frames);
    evaluation.cameras.emplace_back(name, scores);
    evaluation.single = evaluation.single.value_or(Scores()) += scores;
    end_to_end.insert(end_to_end.end(), frames.begin(), frames.end());
    is_calibrated = is_calibrated && fs::exists(camera / "pairs.csv");
  }
  if (evaluation.cameras.size() > 1 && is_calibrated)
    evaluation.multi = score_sequence(std::move(end_to_end));

  if (fs::exists(folder / "floor_gt.csv")) {
    if (fs::exists(result / "floor.csv") || !evaluation.single) {
      evaluation.floor = score_sequence(
          compare_points(read_points(folder / "floor_gt.csv"), read_points(result / "floor.csv")));
    } else {
      monitor.notice((result / "floor.csv").string() +
                     ": no such file, so the floor is not scored");
    }
  }
  if (!evaluation.single && !evaluation.floor)
    throw FileError(folder, "holds no labels: no gt/gt.txt and no floor_gt.csv");
  return evaluation;
}

}  // namespace floortrace
