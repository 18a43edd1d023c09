#include "core/formats/imports.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/base/digest.h"
#include "core/base/encoding.h"
#include "core/base/receipts.h"
#include "core/base/text.h"
#include "core/formats/box_reader.h"
#include "core/formats/detections.h"
#include "core/formats/labels.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

std::optional<fs::path> find_in(const fs::path& folder, Import what, const Camera& camera,
                                const Scene& scene, bool is_only_camera) {
  const bool is_own =
      camera_of_file(folder / "-", scene) == camera.id && !fs::exists(folder / camera.name);
  const fs::path own = is_own ? folder : folder / camera.name;
  const auto named = [&](const char* ending) { return folder / (camera.name + ending); };
  if (what == Import::pairs) {
    for (const fs::path& file :
         {named(".points"), named(".pairs.csv"), named(".csv"), own / "pairs.csv"}) {
      if (fs::exists(file)) return file;
    }
    return std::nullopt;
  }
  if (what == Import::taught)
    return fs::exists(named(".taught")) ? std::optional(named(".taught")) : std::nullopt;
  if (what == Import::marks && fs::exists(own / "gt" / "marks.txt"))
    return own / "gt" / "marks.txt";
  if (what == Import::labels && fs::exists(own / "gt" / "gt.txt")) return own / "gt" / "gt.txt";
  return find_boxes(folder, camera, is_only_camera || is_own);
}

ImportedTracks tracks_of(std::vector<NumberedBox> boxes) {
  std::ranges::sort(boxes, {}, [](const NumberedBox& box) { return std::pair(box.frame, box.id); });
  // People are numbered from 1.
  const int shift = std::ranges::count(boxes, 0, &NumberedBox::id) > 0 ? 1 : 0;
  ImportedTracks tracks;
  Digest digest;
  for (const NumberedBox& each : boxes) {
    tracks.boxes.push_back(
        {.frame = each.frame - 1, .box = each.box, .score = each.score, .track = each.id + shift});
    digest.add(fmt::format("{} {} {} {} {} {} {}", each.frame, each.id, each.box.left, each.box.top,
                           each.box.width, each.box.height, each.score));
  }
  tracks.fingerprint = digest.finish();
  return tracks;
}

}  // namespace

std::optional<CameraId> camera_of_file(const fs::path& file, const Scene& scene) {
  const fs::path full = full_path(file);
  const fs::path folder =
      full.parent_path().filename() == "gt" ? full.parent_path().parent_path() : full.parent_path();
  for (const fs::path& name : {full.stem(), full.stem().stem(), folder.filename()}) {
    for (const Camera& camera : scene.cameras) {
      if (lower_case(camera.name) == lower_case(printable(name.string()))) return camera.id;
    }
  }
  return scene.cameras.size() == 1 ? std::optional(scene.cameras.front().id) : std::nullopt;
}

FilesByCamera files_by_camera(Import what, const std::vector<fs::path>& inputs, const Scene& scene,
                              std::optional<CameraId> camera) {
  FilesByCamera files;
  const auto assign = [&](CameraId id, const fs::path& file) {
    if (!files.emplace(id, file).second)
      throw FileError(file, worded("is for camera {}, and so is {}", scene.camera(id).name,
                                   files.at(id).string()));
  };
  for (const fs::path& input : inputs) {
    if (!fs::is_directory(input)) {
      require_file(input);
      const std::optional<CameraId> own = camera ? camera : camera_of_file(input, scene);
      if (!own)
        throw FileError(input, worded("is not named after a camera; say which camera it is for"));
      assign(*own, input);
      continue;
    }
    const std::size_t before = files.size();
    for (const Camera& each : scene.cameras) {
      if (camera.value_or(each.id) != each.id) continue;
      if (const auto file = find_in(input, what, each, scene, camera.has_value()))
        assign(each.id, *file);
    }
    if (files.size() == before && !(what == Import::labels && fs::exists(input / kFloorLabels)))
      throw FileError(input, worded("holds no file that is named after one of the cameras"));
  }
  return files;
}

void import_tracks(Camera& camera, const fs::path& file, const BoxRules& rules,
                   const Monitor& monitor) {
  std::vector<Warning> warnings;
  std::vector<NumberedBox> boxes =
      read_boxes(file, BoxContent::tracks, camera, rules, monitor.keeping_warnings_in(warnings))
          .boxes;
  const std::size_t flat = std::erase_if(
      boxes, [](const NumberedBox& each) { return each.box.width < 1 || each.box.height < 1; });
  if (flat > 0)
    monitor.notice(
        worded("{}: boxes less than a pixel wide or high are left out: {}", file.string(), flat));
  const std::size_t others = std::erase_if(
      boxes, [](const NumberedBox& box) { return box.role != NumberedBox::Role::scored; });
  if (others > 0)
    monitor.notice(worded("{}: boxes of other classes, or flagged to be ignored, are left out: {}",
                          file.string(), others));
  if (std::ranges::none_of(boxes, [&](const NumberedBox& each) {
        return clipped(each.box, camera.size).area() > 0;
      }))
    throw FileError(file, worded("holds no box of a person inside the {} x {} picture of camera {}",
                                 camera.size.width, camera.size.height, camera.name));
  ImportedTracks tracks = tracks_of(std::move(boxes));
  normalise_scores(tracks.boxes, file, monitor);
  camera.set_tracks(std::make_shared<const ImportedTracks>(std::move(tracks)), std::move(warnings));
  ReceiptBook::note_as_input(file);
}

Labels read_labels_for(const Scene& scene, const std::vector<fs::path>& inputs,
                       std::optional<CameraId> camera, const Monitor& monitor) {
  Labels labels;
  std::vector<fs::path> of_boxes;
  for (const fs::path& input : inputs) {
    const fs::path floor = fs::is_directory(input) ? input / kFloorLabels : input;
    if (floor.filename() == kFloorLabels && fs::exists(floor))
      labels.points = read_floor_points(floor);
    if (input.filename() != kFloorLabels) of_boxes.push_back(input);
  }
  for (const auto& [id, file] : files_by_camera(Import::labels, of_boxes, scene, camera))
    labels.boxes[id] = read_boxes(file, BoxContent::labels, scene.camera(id), {}, monitor).boxes;
  return labels;
}

}  // namespace floortrace
