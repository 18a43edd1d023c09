#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <vector>

#include "core/base/monitor.h"
#include "core/evaluation/marking.h"
#include "core/formats/box_rules.h"

namespace floortrace {

// What users bring into a project that already has cameras. Every function here throws FileError.

constexpr const char* kFloorLabels = "floor_gt.csv";

// The camera that a file is named after, or whose folder it lies in; or else the only one.
std::optional<CameraId> camera_of_file(const std::filesystem::path& file, const Scene& scene);

using FilesByCamera = std::map<CameraId, std::filesystem::path>;

enum class Import { tracks, labels, pairs, marks, taught };

// Inputs are files, or folders with files named after cameras. A file goes to `camera` if that is
// given.
FilesByCamera files_by_camera(Import what, const std::vector<std::filesystem::path>& inputs,
                              const Scene& scene, std::optional<CameraId> camera = {});

// Imports tracks from any file that read_boxes takes, in place of the camera's earlier tracks. The
// file's warnings are kept with the camera.
void import_tracks(Camera& camera, const std::filesystem::path& file, const BoxRules& rules = {},
                   const Monitor& monitor = {});

// Reads labels from files that read_boxes takes, from a floor_gt.csv, or from folders of those.
Labels read_labels_for(const Scene& scene, const std::vector<std::filesystem::path>& inputs,
                       std::optional<CameraId> camera, const Monitor& monitor = {});

}  // namespace floortrace
