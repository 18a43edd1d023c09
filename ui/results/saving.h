#pragma once

#include <filesystem>

#include "ui/results/findings.h"

namespace floortrace::ui {

// One topic as a .csv, a .png or a .pdf, whichever `file` ends in, whole or not at all. `ground`
// and `layers` are for the map. Throws FileError.
void save_topic(Topic topic, const Findings& findings, const Ground& ground, MapLayers layers,
                const std::filesystem::path& file);

}  // namespace floortrace::ui
