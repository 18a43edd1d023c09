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

// Where one camera's files are. The path of a file that it lacks is empty.
struct CameraFiles {
  std::string name;
  std::filesystem::path origin;  // Its folder, or else its first part.
  std::vector<PartFile> parts;   // In the order that their names give.
  std::filesystem::path seqinfo;
  std::filesystem::path pairs;
  std::filesystem::path detections;
  std::filesystem::path motion;
  // The camera was found inside a scene folder, so a fault in it skips it and does not refuse the
  // other cameras.
  bool may_be_passed_over = false;
};

// Reports each file that is skipped; with a warning if it looks like footage.
std::vector<CameraFiles> find_cameras(const std::vector<std::filesystem::path>& inputs,
                                      const Monitor& monitor = {});

CameraFiles files_of_camera_folder(const std::filesystem::path& folder,
                                   const Monitor& monitor = {});
// The files of a camera that consists of this one video.
CameraFiles files_of_video(const PartFile& video);

}  // namespace floortrace
