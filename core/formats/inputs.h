#pragma once

#include <filesystem>
#include <vector>

#include "core/base/monitor.h"
#include "core/scene/scene.h"

// What users hand over (docs/files.md). Labels are never read here. Every function throws
// FileError.
namespace floortrace {

// Adds the cameras of videos, image folders, camera folders and scene folders: all of them or,
// if one is bad, none.
void add_inputs(Scene& scene, const std::vector<std::filesystem::path>& inputs,
                const Monitor& monitor = {});

// The pairs of a camera folder, which needs no footage if its seqinfo.ini gives the picture's size.
Calibration read_folder_calibration(const std::filesystem::path& folder);

}  // namespace floortrace
