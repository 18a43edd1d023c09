#pragma once

#include <filesystem>

namespace floortrace {

// Plays a reviewer who answers from the labels of `folder`, on a project made from it, and prints
// IDF1 against the answers given. The project is left as it is.
void measure_review(const std::filesystem::path& folder, const std::filesystem::path& project);
// The same on synthetic open sites.
void measure_review_of_strangers();

}  // namespace floortrace
