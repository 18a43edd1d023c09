#pragma once

#include <filesystem>
#include <vector>

namespace floortrace {

// Takes labelled folders, each followed by a project made from it. Prints the score's weights as a
// JSON object. Then, for each such object that it reads as a line, it solves who is who again and
// prints a list: the IDF1 of each project, and of two open sites, without returns and with them.
void try_weights(const std::vector<std::filesystem::path>& folders_and_projects);

}  // namespace floortrace
