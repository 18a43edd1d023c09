#pragma once

#include <vector>

#include "core/formats/camera_files.h"
#include "core/scene/scene.h"

// From a camera's files to its parts, in order and with their starts.
namespace floortrace {

// A part that is already in `known` is not indexed again. An unreadable part is left out with a
// warning. Throws FileError if no part can be read.
std::vector<FootagePart> index_parts(const std::vector<PartFile>& files, const Scene& known,
                                     const Monitor& monitor);

// Splits the parts into lists without overlaps in time, since one recorder cannot film two parts at
// once.
std::vector<std::vector<FootagePart>> separate_simultaneous(std::vector<FootagePart> parts);

// Gives the camera its footage, size and clock, and warns of what is wrong with them.
void take_parts(Camera& camera, std::vector<FootagePart> parts, const Monitor& monitor);

}  // namespace floortrace
