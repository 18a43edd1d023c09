#include "core/formats/imports.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/base/digest.h"
#include "core/base/encoding.h"
#include "core/base/text.h"
#include "core/formats/cvat.h"
#include "core/formats/detections.h"
#include "core/formats/labels.h"
#include "core/formats/mot.h"
#include "core/formats/zip.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

// In the order of preference.
std::vector<fs::path> places_in(const fs::path& folder, Import what, const Camera& camera,
                                const Scene& scene) {
  const fs::path own =
      camera_of_file(folder / "-", scene) == camera.id && !fs::exists(folder / camera.name)
          ? folder
          : folder / camera.name;
  const auto named = [&](const char* ending) { return folder / (camera.name + ending); };
  if (what == Import::pairs)
    return {named(".points"), named(".pairs.csv"), named(".csv"), own / "pairs.csv"};
  if (what == Import::labels)
    return {own / "gt" / "gt.txt", named(".xml"), named(".zip"), named(".txt")};
  return {named(".xml"), named(".zip"), named(".txt")};
}

std::set<int> person_class_in(const std::optional<std::string>& bytes, const fs::path& file) {
  if (!bytes) return {};
  const std::string text = decode_text(*bytes, file);
  std::vector<std::string> names;
  for (const std::string_view line : split_lines(text)) {
    if (!trimmed(line).empty()) names.emplace_back(trimmed(line));
  }
  return person_classes_among(names, file);
}

std::vector<NumberedBox> parse_boxes(const fs::path& file, const Camera& camera, bool are_labels) {
  std::string bytes = read_file(file);
  MotRules rules{.are_labels = are_labels || file.filename() == "gt.txt",
                 .frame_count = camera.clock.frame_count};
  if (is_zip(bytes)) {
    std::optional<std::string> inner = zip_entry(bytes, "gt.txt", file);
    if (inner)
      rules = {true, person_class_in(zip_entry(bytes, "labels.txt", file), file),
               rules.frame_count};
    if (!inner) inner = zip_entry(bytes, "annotations.xml", file);
    if (!inner) throw FileError(file, worded("holds neither a gt.txt nor an annotations.xml"));
    bytes = std::move(*inner);
  } else if (const fs::path classes = file.parent_path() / "labels.txt";
             file.filename() == "gt.txt" && fs::exists(classes)) {
    rules.person_classes = person_class_in(read_file(classes, kMostSettingsBytes), classes);
  }
  std::string text = decode_text(std::move(bytes), file);
  return trimmed(text).starts_with('<') ? parse_cvat(file, text, camera)
                                        : parse_mot(file, std::move(text), rules);
}

// Each of some track, with frames from 1.
std::vector<NumberedBox> read_numbered_boxes(const fs::path& file, const Camera& camera,
                                             bool are_labels, const Monitor& monitor) {
  std::vector<NumberedBox> boxes = parse_boxes(file, camera, are_labels);
  const auto notice = [&](const std::string& text) {
    monitor.notice(FileError(file, text).what());
  };
  if (std::ranges::count(boxes, 0, &NumberedBox::frame) > 0) {
    if (std::ranges::count(boxes, camera.clock.frame_count, &NumberedBox::frame) > 0)
      throw FileError(file, worded("has frames 0 to {0}, but the camera has only {0}",
                                   camera.clock.frame_count));
    for (NumberedBox& box : boxes) ++box.frame;
    notice(worded("it has a frame 0, so its frames are taken to count from 0"));
  }
  const std::size_t loose = std::erase_if(boxes, [](const NumberedBox& box) { return box.id < 0; });
  if (loose > 0 && boxes.empty())
    throw FileError(file, worded("holds detections, not tracks: every id is -1"));
  if (loose > 0) notice(worded("boxes of no track are left out: {}", loose));
  const std::size_t flat = std::erase_if(
      boxes, [](const NumberedBox& each) { return each.box.width < 1 || each.box.height < 1; });
  if (flat > 0) notice(worded("boxes less than a pixel wide or high are left out: {}", flat));
  return boxes;
}

}  // namespace

std::optional<CameraId> camera_of_file(const fs::path& file, const Scene& scene) {
  const fs::path full = full_path(file);
  const fs::path folder =
      full.parent_path().filename() == "gt" ? full.parent_path().parent_path() : full.parent_path();
  for (const fs::path& name : {full.stem(), full.stem().stem(), folder.filename()}) {
    for (const Camera& camera : scene.cameras) {
      if (lower_case(camera.name) == lower_case(name.string())) return camera.id;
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
      const std::vector<fs::path> places = places_in(input, what, each, scene);
      const auto there =
          std::ranges::find_if(places, [](const fs::path& place) { return fs::exists(place); });
      if (there != places.end() && camera.value_or(each.id) == each.id) assign(each.id, *there);
    }
    if (files.size() == before && !(what == Import::labels && fs::exists(input / kFloorLabels)))
      throw FileError(input, worded("holds no file that is named after one of the cameras"));
  }
  return files;
}

std::shared_ptr<const ImportedTracks> read_tracks(const fs::path& file, const Camera& camera,
                                                  const Monitor& monitor) {
  std::vector<NumberedBox> boxes = read_numbered_boxes(file, camera, false, monitor);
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
  normalise_scores(tracks.boxes, file, monitor);
  return std::make_shared<const ImportedTracks>(std::move(tracks));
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
    labels.boxes[id] = read_numbered_boxes(file, scene.camera(id), true, monitor);
  return labels;
}

}  // namespace floortrace
