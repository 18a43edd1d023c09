#include "core/formats/inputs.h"

#include <algorithm>
#include <future>
#include <map>
#include <thread>

#include "core/base/digest.h"
#include "core/base/encoding.h"
#include "core/base/files.h"
#include "core/base/warning_codes.h"
#include "core/formats/box_geometry.h"
#include "core/formats/detections.h"
#include "core/formats/like_names.h"
#include "core/formats/parts.h"
#include "core/formats/points.h"
#include "core/formats/seqinfo.h"
#include "core/video/index.h"

namespace floortrace {
namespace fs = std::filesystem;
namespace {

// Boxes and pairs may have been made on a scaled copy, or before pixels were made square. Beyond
// that, the stated size is of some other picture.
void require_like_shape(PictureSize stated, PictureSize found, const CameraFiles& files) {
  const double stretch =
      static_cast<double>(stated.width) * found.height / stated.height / found.width;
  if (stretch > 0.67 && stretch < 1.5) return;
  throw FileError(
      files.seqinfo,
      worded("gives a picture of {} x {}, but {} is {} x {}", stated.width, stated.height,
             files.parts.front().path.filename().string(), found.width, found.height));
}

// A stated rate overrules the footage's, but one that agrees with it does not undo its pauses.
void take_stated_rate(Camera& camera, double rate_hz) {
  const bool agrees = std::abs(rate_hz / camera.clock.rate_hz - 1) < 0.02;
  const bool has_own_pauses =
      camera.footage && std::ranges::any_of(camera.footage->parts, [](const FootagePart& part) {
        return part.clock && part.clock->pause_count() > 0;
      });
  if (!agrees || !has_own_pauses) camera.set_frame_rate(rate_hz);
}

void take_footage(Camera& camera, std::vector<FootagePart> parts, const CameraFiles& files,
                  const SequenceInfo& info, const Monitor& monitor) {
  take_parts(camera, std::move(parts), monitor);
  const Footage& footage = *camera.footage;
  const std::string path =
      (footage.parts.size() == 1 ? footage.parts.front().path : files.origin).string();
  const int count = footage.frame_count;
  const int stated = info.frame_count.value_or(count);
  if (count < stated - std::max(2, stated / 100)) {
    monitor.warn(WarningCode::shorter_than_stated, path, count, stated);
  } else if (count != stated) {
    monitor.notice(
        worded("{}: has {} frames, though seqinfo.ini says {}; all are used", path, count, stated));
  }
  if (!info.rate_hz && std::ranges::none_of(footage.parts, [](const FootagePart& part) {
        return part.clock.has_value();
      })) {
    monitor.warn(WarningCode::no_frame_rate, path, camera.clock.rate_hz);
  }
  camera.size = info.size.value_or(footage.size);
  if (camera.size != footage.parts.front().stored_size)
    require_like_shape(camera.size, footage.size, files);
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

std::string given_fingerprint(const std::stop_token& stop, const CameraFiles& files) {
  Digest digest;
  if (!files.detections.empty()) {
    digest.add_file(files.detections, stop);
    const fs::path embeddings = fs::path(files.detections).replace_extension(".npy");
    fs::exists(fs::symlink_status(embeddings)) ? digest.add_file(embeddings, stop) : digest.add("");
  }
  if (!files.motion.empty()) digest.add_file(files.motion, stop);
  return digest.finish();
}

std::vector<Detection> given_detections(const Camera& camera, const fs::path& file, int frame_limit,
                                        const Monitor& monitor) {
  std::vector<Detection> detections = read_detections(file, frame_limit, monitor);
  const std::size_t late = std::erase_if(
      detections, [&](const Detection& each) { return each.frame >= camera.clock.frame_count; });
  if (late > 0) monitor.warn(WarningCode::boxes_after_end, file, late);
  if (camera.stored_size() == camera.size) return detections;
  std::vector<Box> boxes(detections.size());
  std::ranges::transform(detections, boxes.begin(), &Detection::box);
  if (!fit_stored_pixels(boxes, camera)) return detections;
  monitor.notice(
      worded("{}: the video's pixels are not square; the boxes are taken to be in the {} x {} "
             "that it stores. imWidth and imHeight in a seqinfo.ini overrule that",
             file.string(), camera.stored_size().width, camera.stored_size().height));
  for (Detection& each : detections)
    each.box = rescaled(each.box, camera.stored_size(), camera.size);
  return detections;
}

void take_given(Camera& camera, const CameraFiles& files, const SequenceInfo& info,
                const Monitor& monitor) {
  // Embeddings run to gigabytes, and take as long to digest as to read. If a file is
  // refused, the thread is told to stop.
  std::packaged_task digesting(given_fingerprint);
  std::future<std::string> fingerprint = digesting.get_future();
  const std::jthread digester(std::move(digesting), files);
  // The detections may have been made before the footage was cut off.
  const bool is_flawed =
      camera.footage && std::ranges::any_of(camera.footage->parts, [](const FootagePart& part) {
        return !part.flaws.empty();
      });
  const int frame_limit =
      is_flawed ? kMostFrames : std::max(camera.clock.frame_count, info.frame_count.value_or(0));
  Given given;
  if (!files.detections.empty()) {
    given.detections = given_detections(camera, files.detections, frame_limit, monitor);
    if (camera.clock.frame_count == kMostFrames) {
      camera.clock.frame_count = given.detections->empty() ? 1 : given.detections->back().frame + 1;
    }
  }
  if (!files.motion.empty()) {
    given.motion =
        read_camera_motion(files.motion, camera.footage ? frame_limit : camera.clock.frame_count);
    given.motion->resize(camera.clock.frame_count);
  }
  given.fingerprint = fingerprint.get();
  if (camera.stored_size() != camera.size) given.fingerprint += " of stored pixels";
  camera.given = std::make_shared<const Given>(std::move(given));
}

Camera read_camera(const CameraFiles& files, std::vector<FootagePart> parts,
                   std::vector<Warning> warnings, MapGrid& grid, const Monitor& outer) {
  const Monitor monitor = outer.keeping_warnings_in(warnings);
  const SequenceInfo info = files.seqinfo.empty() ? SequenceInfo() : read_seqinfo(files.seqinfo);
  Camera camera{.name = printable(files.name), .moving = info.moving};
  if (parts.empty()) {
    take_description(camera, files, info);
  } else {
    take_footage(camera, std::move(parts), files, info, monitor);
  }
  if (info.rate_hz) take_stated_rate(camera, *info.rate_hz);
  // Ticks of the scene clock are counted in an int.
  constexpr double kMostTicks = 5e8;
  if (camera.footage && camera.clock.end_s() * camera.clock.rate_hz > kMostTicks)
    throw FileError(files.origin, worded("spans {:.0f} days, which is too long for one project",
                                         camera.clock.end_s() / 86400));
  camera.clock.offset_s = info.offset_s;
  camera.calibration = files.pairs.empty() ? Calibration{.size = camera.size}
                                           : read_pairs(files.pairs, camera, grid, monitor);
  camera.as_read.pairs = camera.calibration.pairs;
  take_given(camera, files, info, monitor);
  camera.warnings = std::move(warnings);
  return camera;
}

// One, unless the parts turn out to have been filmed at the same time.
std::vector<Camera> read_cameras(const CameraFiles& files, std::vector<FootagePart> parts,
                                 std::vector<Warning> warnings, MapGrid& grid,
                                 const Monitor& monitor) {
  if (fs::is_directory(files.origin))
    return {read_camera(files, std::move(parts), std::move(warnings), grid, monitor)};
  std::vector<std::vector<FootagePart>> series = separate_simultaneous(std::move(parts));
  std::vector<Camera> cameras;
  for (std::vector<FootagePart>& own : series) {
    const CameraFiles own_files = series.size() == 1 ? files : files_of_video({own.front().path});
    cameras.push_back(
        read_camera(own_files, std::move(own), std::exchange(warnings, {}), grid, monitor));
  }
  return cameras;
}

// The nearest folder above the camera's file that none of its namesakes is in; empty if they share
// its own.
std::string telling_folder(const fs::path& file, const std::vector<fs::path>& namesakes) {
  std::vector<fs::path> others = namesakes;
  others.erase(std::ranges::find(others, file));
  for (fs::path folder = file.parent_path(); folder.has_relative_path();
       folder = folder.parent_path()) {
    for (fs::path& other : others) other = other.parent_path();
    if (std::ranges::count(others, folder) > 0) break;
    if (std::ranges::count(others, folder.filename(), &fs::path::filename) == 0)
      return printable(folder.filename().string());
  }
  return {};
}

// What a camera is called by its first file alone; empty without footage.
std::string name_by_file(const Camera& camera) {
  if (!camera.footage) return {};
  const fs::path& first = camera.footage->parts.front().path;
  return printable(camera.footage->parts.size() == 1 ? first.stem().string()
                                                     : read_part_name(first).channel);
}

}  // namespace

void add_cameras(Scene& scene, std::vector<Camera> cameras) {
  std::map<std::string, std::vector<fs::path>> namesakes;
  for (const std::vector<Camera>* list : {&scene.cameras, &cameras}) {
    for (const Camera& camera : *list) {
      if (camera.footage)
        namesakes[name_by_file(camera)].push_back(camera.footage->parts.front().path);
    }
  }
  const auto better_name = [&](const Camera& camera) {
    const bool is_shared = camera.name == name_by_file(camera) && namesakes[camera.name].size() > 1;
    const std::string folder =
        is_shared ? telling_folder(camera.footage->parts.front().path, namesakes[camera.name]) : "";
    return folder.empty() ? camera.name : folder;
  };
  for (Camera& camera : scene.cameras)
    camera.name = scene.free_name(better_name(camera), camera.id);
  for (Camera& camera : cameras) {
    camera.name = better_name(camera);
    scene.add(std::move(camera));
  }
}

void add_inputs(Scene& scene, const std::vector<fs::path>& inputs, const Monitor& monitor,
                const Scene& known) {
  Scene grown = scene;
  const Monitor of_scene = monitor.keeping_warnings_in(grown.warnings);
  const std::vector<CameraFiles> found = find_cameras(inputs, of_scene);
  for (const fs::path& input : inputs) {
    if (!fs::is_directory(input) || !fs::exists(input / "area.csv")) continue;
    std::vector<FloorPoint> area = read_area(input / "area.csv", grown.grid);
    if (!grown.area.empty() && grown.area != area)
      throw FileError(input / "area.csv",
                      worded("differs from the area that the project already has"));
    grown.area = std::move(area);
  }
  std::vector<Camera> cameras;
  std::vector<FileError> failures;
  for (const CameraFiles& files : found) {
    std::vector<Warning> warnings;
    std::vector<FootagePart> parts;
    try {
      if (!files.parts.empty())
        parts = index_parts(files.parts, known, monitor.keeping_warnings_in(warnings));
    } catch (const FileError& error) {
      if (!files.may_be_passed_over) throw;
      failures.push_back(error);
      continue;
    }
    std::ranges::move(
        read_cameras(files, std::move(parts), std::move(warnings), grown.grid, monitor),
        std::back_inserter(cameras));
  }
  if (cameras.empty() && !failures.empty()) throw FileError(failures.front());
  for (const FileError& failure : failures) of_scene.warn(WarningCode::passed_over, failure.what());
  warn_of_like_names(cameras, of_scene);
  add_cameras(grown, std::move(cameras));
  scene = std::move(grown);
}

Camera outline_of_camera(const fs::path& folder) {
  const CameraFiles files = files_of_camera_folder(folder);
  Camera camera{.name = printable(files.name)};
  if (!files.seqinfo.empty())
    camera.size = read_seqinfo(files.seqinfo).size.value_or(PictureSize());
  if (camera.size.width == 0 && !files.parts.empty()) {
    camera.footage =
        std::make_shared<const Footage>(std::vector{measure_part(files.parts.front().path)});
    camera.size = camera.footage->size;
  }
  return camera;
}

Camera read_calibrated_camera(const fs::path& folder, const Monitor& monitor) {
  if (!fs::is_directory(folder)) throw FileError(folder, worded("no such folder"));
  const fs::path pairs = folder / "pairs.csv";
  require_file(pairs);
  Camera camera = outline_of_camera(folder);
  if (camera.size.width == 0)
    throw FileError(folder / "seqinfo.ini",
                    worded("must give imWidth and imHeight for a camera without footage"));
  MapGrid grid;
  camera.calibration = read_pairs(pairs, camera, grid, monitor);
  if (camera.calibration.pairs.empty())
    throw FileError(pairs, worded("holds no point pairs, and at least 4 are needed"));
  return camera;
}

}  // namespace floortrace
