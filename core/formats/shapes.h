#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/base/monitor.h"
#include "core/scene/scene.h"

// The tables of lines and zones, and of their tallies. The readers throw FileError.
namespace floortrace {

// name, x, y: a row for each corner of a counting line or a zone. They are on the floor, in the
// units of points.h, unless a column `camera` names the camera whose pixels they are. The floor may
// come onto a map, which sets the scene's grid.
std::vector<Gauge> read_gauges(const std::filesystem::path& file, Scene& scene,
                               const Monitor& monitor = {});
std::string gauges_text(const Scene& scene);

// line, from, to, forward, back. A tally replaces one of the same span that the scene had
// before. Returns how many were read.
int import_tallies(Scene& scene, const std::filesystem::path& file, const Monitor& monitor = {});
std::string tallies_text(const Scene& scene);

}  // namespace floortrace
