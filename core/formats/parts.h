#pragma once

#include <vector>

#include "core/formats/camera_files.h"
#include "core/scene/scene.h"

// From a camera's files to its parts, in order and with their starts.
namespace floortrace {

// A part that `known` holds already is not indexed again. Of several, one that cannot be read is
// left out with a warning. Throws FileError if none can.
std::vector<FootagePart> index_parts(const std::vector<PartFile>& files, const Scene& known,
                                     const Monitor& monitor);

// One recorder cannot have filmed two parts at once. Each list is free of such overlaps.
std::vector<std::vector<FootagePart>> separate_simultaneous(std::vector<FootagePart> parts);

// Gives the camera its footage, size and clock, and warns of what is wrong with them.
void take_parts(Camera& camera, std::vector<FootagePart> parts, const Monitor& monitor);

}  // namespace floortrace
