#include "core/formats/camera_files.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "core/base/digest.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/base/warning_codes.h"
#include "core/video/image_folder.h"
#include "core/video/index.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

// A broken link counts as there, so that it is reported and not passed over.
fs::path if_there(const fs::path& path) {
  return fs::exists(fs::symlink_status(path)) ? path : fs::path();
}

bool ends_in_one_of(const fs::path& file, std::initializer_list<std::string_view> endings) {
  const std::string name = lower_case(file.filename().string());
  return std::ranges::any_of(endings, [&](std::string_view each) { return name.ends_with(each); });
}

// Such a file is meant as a video, so it is worth a warning if it is none.
bool has_video_extension(const fs::path& file) {
  return ends_in_one_of(file,
                        {".mp4", ".m4v", ".mov",  ".avi", ".mkv",  ".webm", ".mpg",  ".mpeg",
                         ".ts",  ".mts", ".m2ts", ".wmv", ".asf",  ".flv",  ".ogv",  ".mxf",
                         ".3gp", ".vob", ".dav",  ".264", ".h264", ".265",  ".h265", ".hevc"});
}

// Action cameras keep a small copy and a thumbnail beside each video.
bool is_preview(const fs::path& file) {
  return ends_in_one_of(file, {".lrv", ".lrf", ".thm"});
}

// What Floortrace reads by its name, or has written.
bool is_our_own(const fs::path& entry) {
  constexpr std::array<std::string_view, 8> kNames{
      "seqinfo.ini", "pairs.csv", "gmc.txt", "area.csv", "floor_gt.csv", "img1", "det", "gt"};
  return std::ranges::count(kNames, entry.filename().string()) > 0 ||
         ends_in_one_of(entry, {".pairs.csv", ".floortrace", ".floortrace-journal"});
}

bool is_camera_folder(const fs::path& folder) {
  return std::ranges::any_of(std::array{"seqinfo.ini", "pairs.csv", "img1", "det"},
                             [&](const char* part) { return fs::exists(folder / part); });
}

void name_passed_over(const std::vector<fs::path>& entries, const fs::path& folder,
                      const Monitor& monitor) {
  constexpr std::size_t kMostNamed = 30;
  if (entries.empty()) return;
  std::string names;
  for (std::size_t i = 0; i < std::min(kMostNamed, entries.size()); ++i)
    names += (i == 0 ? "" : ", ") + entries[i].lexically_proximate(folder).string();
  if (entries.size() > kMostNamed)
    names = worded("{} and {} more", names, entries.size() - kMostNamed);
  monitor.notice(worded("{}: passed over, as no camera's footage: {}", folder.string(), names));
}

// All that is in a folder, at any depth, but not inside camera folders.
class FolderSurvey {
 public:
  FolderSurvey(const fs::path& folder, const Monitor& monitor) : monitor_(monitor) {
    visit(folder);
  }

  std::vector<fs::path> videos;
  std::vector<fs::path> camera_folders;
  std::vector<fs::path> others;  // A folder with no video is listed once, in place of its contents.

 private:
  void visit(const fs::path& folder) {
    // A link may lead back to a folder above.
    if (!visited_.insert(fs::canonical(folder)).second) return;
    for (const fs::path& entry : list_folder(folder)) {
      monitor_.throw_if_stopped();
      if (is_our_own(entry)) continue;
      if (fs::is_directory(entry)) {
        visit_subfolder(entry);
      } else {
        const bool is_video = has_video_extension(entry) || entry.stem() == "video" ||
                              (!is_preview(entry) && opens_as_video(entry));
        (is_video ? videos : others).push_back(entry);
      }
    }
  }

  void visit_subfolder(const fs::path& folder) {
    std::error_code error;
    if (fs::directory_iterator(folder, error); error) {
      monitor_.warn(WarningCode::unreadable_folder, folder, error.message());
    } else if (is_camera_folder(folder)) {
      camera_folders.push_back(folder);
    } else if (!fs::exists(folder / "project.floortrace")) {  // Videos beside that are exports.
      const std::size_t others_before = others.size();
      const std::size_t footage_before = videos.size() + camera_folders.size();
      visit(folder);
      if (videos.size() + camera_folders.size() > footage_before || others.size() == others_before)
        return;
      others.resize(others_before);
      others.push_back(folder);
    }
  }

  const Monitor& monitor_;
  std::set<fs::path> visited_;
};

std::vector<PartFile> part_files_of(const std::vector<fs::path>& videos) {
  std::vector<fs::path> full_paths(videos.size());
  std::ranges::transform(videos, full_paths.begin(), full_path);
  std::vector<PartFile> parts;
  for (PartName& name : read_part_names(full_paths))
    parts.push_back({videos[parts.size()], std::move(name)});
  return parts;
}

void sort_parts(std::vector<PartFile>& parts) {
  const auto sort_name = [](const PartFile& part) {
    return part.name.chapter ? joined(part.name.series, *part.name.chapter)
                             : fs::path(part.path).replace_extension().string();
  };
  std::ranges::stable_sort(parts, natural_less, sort_name);
  if (std::ranges::all_of(parts, [](const PartFile& part) { return part.name.start.has_value(); }))
    std::ranges::stable_sort(
        parts, {}, [](const PartFile& part) { return part.name.start.value().since_1970_s; });
}

// Beside a video.* or an img1/, only names such as video-2.mp4 are further parts of the footage.
std::vector<fs::path> footage_among(std::vector<fs::path> videos, const fs::path& folder) {
  const auto named = std::ranges::min_element(videos, {}, [&](const fs::path& file) {
    return std::pair(file.parent_path() / file.stem() != folder / "video",
                     !has_video_extension(file));
  });
  if (named != videos.end() && named->parent_path() / named->stem() == folder / "video") {
    std::erase_if(videos, [first = *named](const fs::path& file) {
      const std::string stem = file.stem().string();
      return file != first && (stem == "video" || !stem.starts_with("video") ||
                               stem.find_first_not_of("0123456789 -_()", 5) != std::string::npos);
    });
    return videos;
  }
  if (fs::exists(folder / "img1")) return {folder / "img1"};
  if (!videos.empty()) return videos;
  // One picture beside given detections is a snapshot, not footage.
  if (list_images(folder).size() > (fs::exists(folder / "det") ? 1U : 0U)) return {folder};
  return {};
}

// A part with point pairs of its own, which differ from another's, is another camera.
bool have_different_pairs(const std::vector<PartFile>& parts) {
  std::set<std::string> contents;
  for (const PartFile& part : parts) {
    if (const fs::path pairs = files_of_video(part).pairs; !pairs.empty())
      contents.insert(read_file(pairs));
  }
  return contents.size() > 1;
}

// The nearest folder that is not named after a time, or the kind of its files.
std::string place_name_of(const fs::path& video) {
  const auto tells_nothing = [&video](const std::string& name) {
    return name.find_first_not_of("0123456789-_.") == std::string::npos ||
           '.' + name == video.extension() ||
           read_part_name(name + video.extension().string()).start;
  };
  fs::path folder = full_path(video).parent_path();
  while (folder.has_relative_path() && tells_nothing(folder.filename().string()))
    folder = folder.parent_path();
  return folder.filename().string();
}

CameraFiles files_of_series(std::vector<PartFile> parts) {
  sort_parts(parts);
  CameraFiles files = files_of_video(parts.front());
  const std::string& channel = parts.front().name.channel;
  if (parts.size() > 1) files.name = channel.empty() ? place_name_of(files.origin) : channel;
  for (const PartFile& part : parts) {
    if (files.pairs.empty()) files.pairs = files_of_video(part).pairs;
  }
  if (files.pairs.empty())
    files.pairs = if_there(files.origin.parent_path() / (files.name + ".pairs.csv"));
  files.parts = std::move(parts);
  return files;
}

// In the order of their first parts among `videos`.
std::vector<CameraFiles> cameras_among(const std::vector<fs::path>& videos) {
  const std::vector<PartFile> parts = part_files_of(videos);
  std::vector<std::vector<PartFile>> groups;
  std::map<std::string, std::size_t> places;
  for (const PartFile& part : parts) {
    const std::string& series = part.name.series;
    if (series.empty() || places.emplace(series, groups.size()).second) groups.emplace_back();
    (series.empty() ? groups.back() : groups[places.at(series)]).push_back(part);
  }
  std::vector<CameraFiles> cameras;
  for (const std::vector<PartFile>& group : groups) {
    if (have_different_pairs(group)) {
      std::ranges::transform(group, std::back_inserter(cameras), files_of_video);
    } else {
      cameras.push_back(files_of_series(group));
    }
  }
  return cameras;
}

std::vector<CameraFiles> cameras_in_scene_folder(const fs::path& folder, const Monitor& monitor) {
  const FolderSurvey survey(folder, monitor);
  std::vector<CameraFiles> cameras = cameras_among(survey.videos);
  if (cameras.empty() && survey.camera_folders.empty()) {
    if (!list_images(folder).empty()) return {files_of_camera_folder(folder, monitor)};
    throw FileError(folder, worded("holds no videos, pictures or camera folders"));
  }
  for (CameraFiles& files : cameras) {
    files.may_be_passed_over = true;
    const fs::path own_folder = files.origin.parent_path();
    const bool is_nested = !fs::equivalent(own_folder, folder);
    if (files.name == "video") {
      files.name = full_path(own_folder).filename().string();
      files.motion = if_there(own_folder / "gmc.txt");
    } else if (is_nested && files.parts.front().name.channel.empty()) {
      files.name = place_name_of(files.origin);
    }
  }
  for (const fs::path& each : survey.camera_folders)
    cameras.push_back(files_of_camera_folder(each, monitor));
  std::ranges::stable_sort(cameras, natural_less,
                           [](const CameraFiles& each) { return each.origin.string(); });
  name_passed_over(survey.others, folder, monitor);
  return cameras;
}

}  // namespace

CameraFiles files_of_video(const PartFile& video) {
  return {.name = video.path.stem().string(),
          .origin = video.path,
          .parts = {video},
          .pairs = if_there(fs::path(video.path).replace_extension(".pairs.csv"))};
}

CameraFiles files_of_camera_folder(const fs::path& folder, const Monitor& monitor) {
  FolderSurvey survey(folder, monitor);
  const std::vector<fs::path> footage = footage_among(survey.videos, folder);
  const std::set<fs::path> used(footage.begin(), footage.end());
  for (const std::vector<fs::path>& entries : {survey.videos, survey.camera_folders}) {
    for (const fs::path& entry : entries) {
      if (!used.contains(entry)) monitor.warn(WarningCode::in_other_cameras_folder, entry);
    }
  }
  if (used.contains(folder)) std::erase_if(survey.others, has_image_extension);
  name_passed_over(survey.others, folder, monitor);

  CameraFiles files{full_path(folder).filename().string(),
                    folder,
                    part_files_of(footage),
                    if_there(folder / "seqinfo.ini"),
                    if_there(folder / "pairs.csv"),
                    if_there(folder / "det" / "det.txt"),
                    if_there(folder / "gmc.txt")};
  sort_parts(files.parts);
  if (files.pairs.empty() && !files.parts.empty())
    files.pairs = files_of_video(files.parts.front()).pairs;
  return files;
}

std::vector<CameraFiles> find_cameras(const std::vector<fs::path>& inputs, const Monitor& monitor) {
  std::vector<fs::path> videos;
  std::vector<fs::path> previews;
  for (const fs::path& input : inputs) {
    if (!fs::exists(input)) throw FileError(input, worded("no such file or folder"));
    // Users who select all the files on a card select these too.
    if (fs::is_directory(input) || (inputs.size() > 1 && ends_in_one_of(input, {".pairs.csv"})))
      continue;
    (inputs.size() > 1 && is_preview(input) ? previews : videos).push_back(input);
  }
  if (!previews.empty())
    name_passed_over(previews, full_path(previews.front()).parent_path(), monitor);
  std::vector<CameraFiles> of_videos = cameras_among(videos);
  std::vector<CameraFiles> cameras;
  for (const fs::path& input : inputs) {
    if (const auto own = std::ranges::find(of_videos, input, &CameraFiles::origin);
        own != of_videos.end()) {
      cameras.push_back(std::move(*own));
      of_videos.erase(own);
    } else if (fs::is_directory(input) && is_camera_folder(input)) {
      cameras.push_back(files_of_camera_folder(input, monitor));
    } else if (fs::is_directory(input)) {
      std::ranges::move(cameras_in_scene_folder(input, monitor), std::back_inserter(cameras));
    }
  }
  return cameras;
}

}  // namespace floortrace
