#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/base/monitor.h"
#include "core/scene/scene.h"

// Notices pictures that hold several views, as from a camera with two lenses or a recorder's split
// screen.
namespace floortrace {

// In the order of reading. A picture with one view has one pane.
std::vector<Pane> panes_of(const Camera& camera);

// By camera's name. The one with no name is for all the others.
using StatedPanes = std::map<std::string, std::vector<Pane>>;

// Parts each such camera that has just been read, with a notice: as `stated`, or else as `known`
// has that footage, or else as its pictures show. Throws Error for a name that no camera has.
void part_split_screens(Scene& scene, const StatedPanes& stated, const Scene& known,
                        const Monitor& monitor);

}  // namespace floortrace
