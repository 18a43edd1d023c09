#include "core/formats/inputs.h"

#include <algorithm>
#include <array>
#include <future>

#include "core/base/digest.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/formats/detections.h"
#include "core/formats/points.h"
#include "core/formats/seqinfo.h"
#include "core/video/image_folder.h"
#include "core/video/index.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

// Where one camera's parts are. Those that it lacks are empty.
struct CameraFiles {
  std::string name;
  fs::path origin;
  fs::path seqinfo;
  fs::path footage;
  fs::path pairs;
  fs::path detections;
  fs::path motion;
};

// A broken link counts as there, so that it is reported and not passed over.
fs::path if_there(const fs::path& path) {
  return fs::exists(fs::symlink_status(path)) ? path : fs::path();
}

bool has_video_extension(const fs::path& file) {
  constexpr std::array<std::string_view, 18> kExtensions{
      ".mp4", ".m4v",  ".mov", ".avi", ".mkv", ".webm", ".mpg", ".mpeg", ".ts",
      ".mts", ".m2ts", ".wmv", ".flv", ".ogv", ".mxf",  ".3gp", ".h264", ".dav"};
  return std::ranges::count(kExtensions, lower_case(file.extension().string())) > 0;
}

bool is_camera_folder(const fs::path& folder) {
  return std::ranges::any_of(std::array{"seqinfo.ini", "pairs.csv", "img1", "det"},
                             [&](const char* part) { return fs::exists(folder / part); });
}

fs::path footage_in(const fs::path& folder) {
  std::vector<fs::path> videos = list_folder(folder);
  std::erase_if(videos, [](const fs::path& file) {
    return !has_video_extension(file) && file.stem() != "video";
  });
  const auto named = std::ranges::min_element(videos, {}, [](const fs::path& file) {
    return std::pair(file.stem() != "video", !has_video_extension(file));
  });
  if (named != videos.end() && named->stem() == "video") return *named;
  if (fs::exists(folder / "img1")) return folder / "img1";
  if (videos.size() > 1)
    throw FileError(
        folder, worded("holds several videos; name this camera's video.*, or give each a folder"));
  if (videos.size() == 1) return videos.front();
  // One picture beside given detections is a snapshot, not footage.
  return list_images(folder).size() > (fs::exists(folder / "det") ? 1U : 0U) ? folder : fs::path();
}

CameraFiles files_of_folder(const fs::path& folder) {
  return {full_path(folder).filename().string(), folder,
          if_there(folder / "seqinfo.ini"),      footage_in(folder),
          if_there(folder / "pairs.csv"),        if_there(folder / "det" / "det.txt"),
          if_there(folder / "gmc.txt")};
}

CameraFiles files_of_video(const fs::path& video) {
  return {.name = video.stem().string(),
          .origin = video,
          .footage = video,
          .pairs = if_there(fs::path(video).replace_extension(".pairs.csv"))};
}

std::vector<CameraFiles> find_cameras(const fs::path& input) {
  if (!fs::exists(input)) throw FileError(input, worded("no such file or folder"));
  if (!fs::is_directory(input)) return {files_of_video(input)};
  if (is_camera_folder(input)) return {files_of_folder(input)};
  std::vector<CameraFiles> cameras;
  for (const fs::path& entry : list_folder(input)) {
    if (fs::is_directory(entry)) {
      if (is_camera_folder(entry) || footage_in(entry).stem() == "video")
        cameras.push_back(files_of_folder(entry));
    } else if (has_video_extension(entry)) {
      cameras.push_back(entry.stem() == "video" ? files_of_folder(input) : files_of_video(entry));
    }
  }
  if (cameras.empty() && !list_images(input).empty()) return {files_of_folder(input)};
  if (cameras.empty())
    throw FileError(input, worded("holds no videos, pictures or camera folders"));
  return cameras;
}

// Boxes and pairs may have been made on a scaled copy, or before pixels were made square. Beyond
// that, the stated size is of some other picture.
void require_like_shape(PictureSize stated, PictureSize found, const CameraFiles& files) {
  const double stretch =
      static_cast<double>(stated.width) * found.height / stated.height / found.width;
  if (stretch > 0.67 && stretch < 1.5) return;
  throw FileError(
      files.seqinfo,
      worded("gives a picture of {} x {}, but {} is {} x {}", stated.width, stated.height,
             files.footage.filename().string(), found.width, found.height));
}

void take_footage(Camera& camera, const CameraFiles& files, const SequenceInfo& info,
                  const Monitor& monitor) {
  IndexedFootage indexed = index_footage(files.footage, monitor);
  const int count = indexed.footage.frame_count;
  const int stated = info.frame_count.value_or(count);
  if (count < stated - std::max(2, stated / 100)) {
    throw FileError(files.footage, worded("is truncated: it has {} frames, but seqinfo.ini says {}",
                                          count, stated));
  }
  if (count != stated) {
    monitor.notice(worded("{}: has {} frames, though seqinfo.ini says {}; all are used",
                          files.footage.string(), count, stated));
  }
  camera.clock = indexed.clock.value_or(FrameClock{.frame_count = count});
  if (!indexed.clock && !info.rate_hz) {
    monitor.notice(
        worded("{}: nothing tells its frame rate, so {} a second is assumed; a seqinfo.ini "
               "with frameRate sets it",
               files.origin.string(), camera.clock.rate_hz));
  }
  camera.size = info.size.value_or(indexed.footage.size);
  require_like_shape(camera.size, indexed.footage.size, files);
  camera.footage = std::make_shared<const Footage>(std::move(indexed.footage));
}

void take_description(Camera& camera, const CameraFiles& files, const SequenceInfo& info) {
  if (files.detections.empty()) {
    throw FileError(
        files.origin,
        worded(
            "footage and detections are both missing: there is no video.*, img1/ or det/det.txt"));
  }
  if (!info.size || !info.rate_hz) {
    throw FileError(
        files.origin / "seqinfo.ini",
        worded("must give frameRate, imWidth and imHeight for a camera without footage"));
  }
  camera.size = *info.size;
  camera.clock.frame_count = info.frame_count.value_or(kMostFrames);
}

std::string given_fingerprint(const CameraFiles& files) {
  Digest digest;
  if (!files.detections.empty()) {
    digest.add_file(files.detections);
    const fs::path embeddings = if_there(fs::path(files.detections).replace_extension(".npy"));
    embeddings.empty() ? digest.add("") : digest.add_file(embeddings);
  }
  if (!files.motion.empty()) digest.add_file(files.motion);
  return digest.finish();
}

void take_given(Camera& camera, const CameraFiles& files, const Monitor& monitor) {
  // Embeddings run to gigabytes, and take as long to digest as to read.
  std::future<std::string> fingerprint = std::async(std::launch::async, given_fingerprint, files);
  Given given;
  if (!files.detections.empty()) {
    given.detections = read_detections(files.detections, camera.clock.frame_count, monitor);
    if (camera.clock.frame_count == kMostFrames) {
      camera.clock.frame_count = given.detections->empty() ? 1 : given.detections->back().frame + 1;
    }
  }
  if (!files.motion.empty())
    given.motion = read_camera_motion(files.motion, camera.clock.frame_count);
  given.fingerprint = fingerprint.get();
  camera.given = std::make_shared<const Given>(std::move(given));
}

Camera read_camera(const CameraFiles& files, const Monitor& monitor) {
  const SequenceInfo info = files.seqinfo.empty() ? SequenceInfo() : read_seqinfo(files.seqinfo);
  Camera camera{.name = files.name, .moving = info.moving};
  if (files.footage.empty()) {
    take_description(camera, files, info);
  } else {
    take_footage(camera, files, info, monitor);
  }
  if (info.rate_hz)
    camera.clock = {.rate_hz = *info.rate_hz, .frame_count = camera.clock.frame_count};
  camera.clock.offset_s = info.offset_s;
  camera.calibration =
      files.pairs.empty() ? Calibration{.size = camera.size} : read_pairs(files.pairs, camera.size);
  take_given(camera, files, monitor);
  return camera;
}

// west/video.mp4 and north/video.mp4 are better told apart by their folders than by a number.
std::string distinct_name(const CameraFiles& files, const std::vector<CameraFiles>& all) {
  const bool is_shared = std::ranges::count(all, files.name, &CameraFiles::name) > 1;
  const std::string folder = full_path(files.origin).parent_path().filename().string();
  const bool folder_tells =
      std::ranges::count(all, files.origin.parent_path(),
                         [](const CameraFiles& each) { return each.origin.parent_path(); }) == 1;
  return is_shared && folder_tells && !folder.empty() && !fs::is_directory(files.origin)
             ? folder
             : files.name;
}

}  // namespace

void add_inputs(Scene& scene, const std::vector<fs::path>& inputs, const Monitor& monitor) {
  Scene grown = scene;
  std::vector<CameraFiles> found;
  for (const fs::path& input : inputs) {
    std::ranges::move(find_cameras(input), std::back_inserter(found));
    if (!fs::is_directory(input) || !fs::exists(input / "area.csv")) continue;
    std::vector<FloorPoint> area = read_area(input / "area.csv");
    if (!grown.area.empty() && grown.area != area)
      throw FileError(input / "area.csv",
                      worded("differs from the area that the project already has"));
    grown.area = std::move(area);
  }
  for (const CameraFiles& files : found) {
    Camera camera = read_camera(files, monitor);
    camera.name = distinct_name(files, found);
    grown.add(std::move(camera));
  }
  scene = std::move(grown);
}

Calibration read_folder_calibration(const fs::path& folder) {
  if (!fs::is_directory(folder)) throw FileError(folder, worded("no such folder"));
  const CameraFiles files = files_of_folder(folder);
  const fs::path pairs = folder / "pairs.csv";
  require_file(pairs);
  std::optional<PictureSize> size =
      files.seqinfo.empty() ? std::nullopt : read_seqinfo(files.seqinfo).size;
  if (!size && !files.footage.empty()) size = index_footage(files.footage).footage.size;
  if (!size)
    throw FileError(folder / "seqinfo.ini",
                    worded("must give imWidth and imHeight for a camera without footage"));
  Calibration calibration = read_pairs(pairs, *size);
  if (calibration.pairs.empty())
    throw FileError(pairs, worded("holds no point pairs, and at least 4 are needed"));
  return calibration;
}

}  // namespace floortrace
