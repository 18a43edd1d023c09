#pragma once

#include <filesystem>
#include <vector>

#include "core/base/monitor.h"
#include "core/scene/scene.h"

// What users hand over (docs/files.md). Labels are never read here. Every function throws
// FileError.
namespace floortrace {

// Adds the cameras of videos, image folders, camera folders and scene folders: all of them or,
// if one is bad, none. Warnings stay with the scene and its cameras. Footage that `known` holds is
// not indexed again.
void add_inputs(Scene& scene, const std::vector<std::filesystem::path>& inputs,
                const Monitor& monitor = {}, const Scene& known = {});

// Cameras that are named after files which share a name, these or earlier ones, are named after
// their folders instead.
void add_cameras(Scene& scene, std::vector<Camera> cameras);

// Of a camera folder, by its seqinfo.ini and its footage's header: the name, and whichever of the
// sizes they tell. It has no clock, and its footage cannot be read.
Camera outline_of_camera(const std::filesystem::path& folder);

// The size and the pairs of a camera folder, which needs no footage if its seqinfo.ini gives the
// picture's size.
Camera read_calibrated_camera(const std::filesystem::path& folder, const Monitor& monitor = {});

}  // namespace floortrace
