#pragma once

#include <filesystem>

// The two Bi-GRUs, each beside its untrained self and the rule that it would replace.
namespace floortrace {

// Prints the table of spliced tracklets, as the paper scores them.
void measure_cleaving(const std::filesystem::path& data);

// On the tracklets of a project that has been run, by the labels in `folder`. Prints JSON: for the
// changes of person and for the pairs across cameras, each judge's counts.
void measure_mistakes(const std::filesystem::path& folder, const std::filesystem::path& project);

}  // namespace floortrace
