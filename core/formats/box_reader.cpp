#include "core/formats/box_reader.h"

#include <algorithm>
#include <set>

#include "core/base/encoding.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/formats/box_classes.h"
#include "core/formats/box_geometry.h"
#include "core/formats/box_stride.h"
#include "core/formats/cvat.h"
#include "core/formats/cvat_jobs.h"
#include "core/formats/seqinfo.h"
#include "core/formats/zip.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

std::vector<std::string> class_names_in(const std::string& bytes, const fs::path& file,
                                        const Monitor& monitor) {
  const std::string text = decode_text(bytes, file, monitor);
  std::vector<std::string> names;
  for (const std::string_view line : split_lines(text)) {
    if (!trimmed(line).empty()) names.emplace_back(trimmed(line));
  }
  return names;
}

std::vector<std::string> class_names_of_folder(const fs::path& folder, const Monitor& monitor) {
  for (const char* name : {"labels.txt", "classes.txt"}) {
    if (const fs::path file = folder / name; fs::is_regular_file(file))
      return class_names_in(read_file(file, kMostSettingsBytes), file, monitor);
  }
  return {};
}

// Of the files for each frame in a folder, those of this camera: by its name, or its video's.
std::optional<std::string> prefix_for(const fs::path& folder, const Camera& camera,
                                      bool takes_any) {
  const std::vector<std::string> prefixes = frame_file_prefixes(folder);
  const std::string video =
      camera.footage ? camera.footage->parts.front().path.stem().string() : "";
  for (const std::string& name : {camera.name, video == "video" ? "" : video}) {
    if (!name.empty() && std::ranges::count(prefixes, name) > 0) return name;
  }
  return takes_any && prefixes.size() == 1 ? std::optional(prefixes.front()) : std::nullopt;
}

BoxTable table_of_folder(const fs::path& folder, const Camera& camera, const Monitor& monitor) {
  const std::optional<std::string> prefix = prefix_for(folder, camera, true);
  if (!prefix)
    throw FileError(folder, worded("holds no file that is named after one of the cameras"));
  BoxTable table = read_frame_files(folder, *prefix);
  table.class_names = class_names_of_folder(folder, monitor);
  monitor.notice(worded("{}: is read as a file for each frame, as Ultralytics YOLO writes them",
                        folder.string()));
  return table;
}

BoxTable table_of_file(const fs::path& file, BoxContent content, const Camera& camera,
                       const Monitor& monitor) {
  std::string bytes = read_file(file);
  bool are_labels = content != BoxContent::tracks || file.filename() == "gt.txt";
  std::vector<std::string> class_names;
  const bool is_archive = is_zip(bytes);
  if (is_archive) {
    std::optional<std::string> inner = zip_entry(bytes, "gt.txt", file);
    are_labels = true;
    if (const std::optional<std::string> names = zip_entry(bytes, "labels.txt", file))
      class_names = class_names_in(*names, file, monitor);
    if (!inner) inner = zip_entry(bytes, "annotations.xml", file);
    if (!inner) throw FileError(file, worded("holds neither a gt.txt nor an annotations.xml"));
    bytes = std::move(*inner);
  } else if (file.filename() != "labels.txt") {
    class_names = class_names_of_folder(full_path(file).parent_path(), monitor);
  }
  const std::string text = decode_text(std::move(bytes), file, monitor);
  if (trimmed(text).starts_with('<')) return parse_cvat(file, text, camera);
  BoxTable table = parse_box_table(file, text, are_labels);
  table.may_have_jobs = is_archive || (table.are_mot_labels && !class_names.empty());
  table.class_names = std::move(class_names);
  return table;
}

[[noreturn]] void fail_at(const BoxTable& table, const BoxRow& row, const std::string& cause) {
  if (row.line == 0) throw FileError(table.file, cause);
  throw FileError(table.file, row.line, cause);
}

// Returns the number that the first frame had, if anything settles that.
std::optional<int> count_frames_from_one(BoxTable& table, const Camera& camera,
                                         const BoxRules& rules, const Monitor& monitor) {
  const auto has_frame = [&table](int frame) {
    return std::ranges::any_of(table.rows,
                               [frame](const BoxRow& row) { return row.numbered.frame == frame; });
  };
  const auto say = [&](const std::string& text) {
    monitor.notice(FileError(table.file, text).what());
  };
  const int count = camera.clock.frame_count;
  std::optional<int> first = rules.first_frame ? rules.first_frame : table.stated.first_frame;
  if (!first && has_frame(0)) {
    if (count > 0 && has_frame(count))
      throw FileError(table.file,
                      worded("has frames 0 to {0}, but the camera has only {0}", count));
    first = 0;
    say(worded("it has a frame 0, so its frames are taken to count from 0") +
        overruled_by("--first-frame"));
  } else if (!rules.first_frame && table.has_header && count > 0) {
    say(worded("its frames are taken to count from {}", first.value_or(1)) +
        overruled_by("--first-frame"));
  }
  const int from = first.value_or(1);
  for (BoxRow& row : table.rows) {
    int& frame = row.numbered.frame;
    if (count > 0 && (frame < from || frame - from >= count))
      fail_at(table, row,
              worded("the frame is {}, but the camera has frames {} to {}", frame, from,
                     from + count - 1));
    frame += 1 - from;
  }
  return first;
}

void drop_untracked(BoxTable& table, const Monitor& monitor) {
  // Regions that are to be ignored are of no track either.
  const std::size_t loose = std::erase_if(table.rows, [](const BoxRow& row) {
    return row.numbered.id < 0 && row.numbered.role == NumberedBox::Role::scored;
  });
  if (loose == 0) return;
  if (std::ranges::all_of(table.rows, [](const BoxRow& row) { return row.numbered.id < 0; }))
    throw FileError(table.file, worded("holds detections, not tracks: every id is -1 or missing"));
  monitor.notice(worded("{}: boxes of no track are left out: {}", table.file.string(), loose));
}

void number_as_in_video(BoxFile& read, const fs::path& path, const Camera& camera,
                        const BoxRules& rules, const Monitor& monitor) {
  const bool is_from_ultralytics = fs::is_directory(path) && read.first_frame.value_or(1) == 1;
  const Sampling sampling =
      sampling_of(read.boxes, camera, rules.stride, is_from_ultralytics, monitor);
  if (sampling.stride == 1) return;
  const int count = camera.clock.frame_count > 0 ? camera.clock.frame_count : kMostFrames;
  for (NumberedBox& box : read.boxes) {
    if (std::abs(box.frame) > count || sampling.video_frame(box.frame) > count)
      throw FileError(path, worded("with a stride of {}, its frames go past the camera's {}",
                                   sampling.stride, count));
    box.frame = sampling.video_frame(box.frame);
  }
  if (!rules.stride)
    monitor.notice(worded("{}: it is taken to have one frame in {} of the video, since its numbers "
                          "leave out those that were skipped",
                          path.string(), sampling.stride) +
                   overruled_by("--stride"));
}

BoxFile boxes_in(const fs::path& path, BoxContent content, const Camera& camera,
                 const BoxRules& rules, const Monitor& monitor) {
  BoxTable table = fs::is_directory(path) ? table_of_folder(path, camera, monitor)
                                          : table_of_file(path, content, camera, monitor);
  BoxFile read{.first_frame = count_frames_from_one(table, camera, rules, monitor)};
  mark_other_classes(table, rules.person_classes, monitor);
  if (content != BoxContent::marks) drop_untracked(table, monitor);
  settle_geometry(table, camera, rules, monitor);
  if (const int joined =
          table.may_have_jobs && rules.joins_jobs ? join_overlapping_jobs(table.rows) : 0;
      joined > 0)
    monitor.notice(
        worded("{}: tracks that lie on others where CVAT's jobs overlap are joined to them: {}",
               path.string(), joined) +
        overruled_by("--keep-jobs"));
  std::set<std::pair<int, int>> seen;
  read.boxes.reserve(table.rows.size());
  for (const BoxRow& row : table.rows) {
    const NumberedBox& box = read.boxes.emplace_back(row.numbered);
    if (content != BoxContent::marks && box.role == NumberedBox::Role::scored &&
        !seen.emplace(box.frame, box.id).second)
      fail_at(table, row,
              worded("frame {} holds id {} twice", box.frame - 1 + read.first_frame.value_or(1),
                     box.id));
  }
  // Marks are of a few chosen frames.
  if (content != BoxContent::marks || rules.stride)
    number_as_in_video(read, path, camera, rules, monitor);
  return read;
}

}  // namespace

BoxFile read_boxes(const fs::path& path, BoxContent content, const Camera& camera,
                   const BoxRules& rules, const Monitor& monitor) {
  return read_within_memory(path, [&] { return boxes_in(path, content, camera, rules, monitor); });
}

std::optional<fs::path> find_boxes(const fs::path& folder, const Camera& camera,
                                   bool is_only_camera) {
  for (const char* ending : {".xml", ".zip", ".txt", ".csv"}) {
    if (const fs::path file = folder / (camera.name + ending); fs::exists(file)) return file;
  }
  const fs::path own = folder / camera.name;
  for (const auto& [place, takes_any] :
       {std::pair(own / "labels", true), std::pair(own, true),
        std::pair(folder / "labels", is_only_camera), std::pair(folder, is_only_camera)}) {
    if (fs::is_directory(place) && prefix_for(place, camera, takes_any)) return place;
  }
  return std::nullopt;
}

}  // namespace floortrace
