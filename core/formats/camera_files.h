#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/base/monitor.h"
#include "core/formats/part_names.h"

// Which of the files that users hand over belong to which camera. Every function throws FileError.
namespace floortrace {

struct PartFile {
  std::filesystem::path path;
  PartName name;
};

// Where one camera's files are. Those that it lacks are empty.
struct CameraFiles {
  std::string name;
  std::filesystem::path origin;  // Its folder, or else its first part.
  std::vector<PartFile> parts;   // In the order that their names give.
  std::filesystem::path seqinfo;
  std::filesystem::path pairs;
  std::filesystem::path detections;
  std::filesystem::path motion;
  // It was met in a scene folder, and is not worth refusing all the others for.
  bool may_be_passed_over = false;
};

// Names whatever is passed over: with a warning, if it looks like footage.
std::vector<CameraFiles> find_cameras(const std::vector<std::filesystem::path>& inputs,
                                      const Monitor& monitor = {});

CameraFiles files_of_camera_folder(const std::filesystem::path& folder,
                                   const Monitor& monitor = {});
// Of a camera that is this one video.
CameraFiles files_of_video(const PartFile& video);

}  // namespace floortrace
