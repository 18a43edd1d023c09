#pragma once

#include <filesystem>

namespace floortrace {

// Prints a row that holds a project's people against the labels in `folder`, under the solver's
// score. It tells faults of the model from faults of the search.
void diagnose_identities(const std::filesystem::path& folder, const std::filesystem::path& project);

}  // namespace floortrace
