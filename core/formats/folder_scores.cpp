#include "core/formats/folder_scores.h"

#include <algorithm>
#include <map>

#include "core/base/files.h"
#include "core/base/warning_codes.h"
#include "core/evaluation/agreement.h"
#include "core/formats/box_reader.h"
#include "core/formats/inputs.h"
#include "core/formats/labels.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

std::pair<int, int> frames_of(const std::vector<NumberedBox>& boxes) {
  const auto [first, last] = std::ranges::minmax_element(boxes, {}, &NumberedBox::frame);
  return {first->frame, last->frame};
}

// A file that counts frames from 0 reveals that only if somebody is in its first frame. So the
// frames are shifted if only the other file has revealed it, or if the boxes then nearly coincide.
// In other cases a better shift is only reported, since applying it would flatter a tracker that
// lags.
void align_frames(const BoxFile& labels, BoxFile& found, bool is_overruled, const fs::path& file,
                  const Monitor& monitor) {
  constexpr double kAllButExact = 0.97;
  constexpr double kClearGain = 0.05;
  constexpr double kLeastAgreement = 0.3;
  const auto [first, last] = frames_of(found.boxes);
  const auto [first_labelled, last_labelled] = frames_of(labels.boxes);
  std::map<int, double> agreements;
  int best = 0;
  for (const int shift : {0, 1, -1, 2, -2, first_labelled - first}) {
    agreements[shift] = box_agreement(labels.boxes, found.boxes, shift);
    if (agreements[shift] > agreements[best] + 1e-3) best = shift;
  }
  const bool is_settled = is_overruled || (found.first_frame && labels.first_frame);
  const bool follows_other =
      best == (labels.first_frame == 0 ? 1 : 0) - (found.first_frame == 0 ? 1 : 0);
  const bool is_exact = agreements[best] > kAllButExact;
  if (best != 0 && !is_settled && (follows_other || is_exact)) {
    for (NumberedBox& box : found.boxes) box.frame += best;
    monitor.notice(
        worded("{}: its boxes fit the labels once {} is added to its frames, and are scored so; "
               "--first-frame overrules that",
               file.string(), best));
  } else if (agreements[best] < kLeastAgreement) {
    monitor.warn(WarningCode::boxes_miss_labels, file, first, last, first_labelled, last_labelled);
  } else if (agreements[best] > agreements[0] + kClearGain) {
    monitor.warn(WarningCode::frames_shifted, file, best);
  }
}

std::vector<ComparedFrame> compare_camera(const fs::path& folder, const Camera& camera,
                                          const fs::path& file, const ScoringRules& rules,
                                          const Monitor& monitor) {
  const fs::path label_file = folder / "gt" / "gt.txt";
  const BoxFile labels =
      read_boxes(label_file, BoxContent::labels, camera, rules.of_labels, monitor);
  BoxFile found = read_boxes(file, BoxContent::tracks, camera, rules.of_result, monitor);
  const auto is_scored = [](const NumberedBox& box) {
    return box.role == NumberedBox::Role::scored;
  };
  std::erase_if(found.boxes, std::not_fn(is_scored));
  if (std::ranges::none_of(labels.boxes, is_scored)) {
    monitor.warn(WarningCode::no_scored_labels, label_file);
  } else if (found.boxes.empty()) {
    monitor.warn(WarningCode::no_boxes, file);
  } else {
    align_frames(labels, found, rules.of_result.first_frame.has_value(), file, monitor);
  }
  return compare_boxes(labels.boxes, found.boxes);
}

Scores score_floor(const fs::path& labels, const fs::path& file, const Monitor& monitor) {
  constexpr double kHopelessHota = 5;
  const Scores scores =
      score_sequence(compare_points(read_floor_points(labels), read_floor_points(file)));
  if (scores.hota() < kHopelessHota) monitor.warn(WarningCode::positions_miss_labels, file);
  return scores;
}

}  // namespace

Evaluation evaluate_folder(const fs::path& folder, const fs::path& result,
                           const ScoringRules& rules, const Monitor& monitor) {
  for (const fs::path& each : {folder, result}) {
    if (!fs::is_directory(each)) throw FileError(each, worded("no such folder"));
  }
  const std::vector<fs::path> folders = cameras_with_labels(folder);
  std::vector<std::pair<std::string, std::vector<ComparedFrame>>> cameras;
  for (const fs::path& own : folders) {
    const Camera camera = outline_of_camera(own);
    const fs::path usual = result / (camera.name + ".txt");
    const fs::path file =
        fs::exists(usual) ? usual : find_boxes(result, camera, folders.size() == 1).value_or(usual);
    cameras.emplace_back(camera.name, compare_camera(own, camera, file, rules, monitor));
  }
  Evaluation evaluation = evaluate_cameras(cameras);
  if (fs::exists(folder / "floor_gt.csv")) {
    if (fs::exists(result / "floor.csv") || !evaluation.single) {
      evaluation.floor = score_floor(folder / "floor_gt.csv", result / "floor.csv", monitor);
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
