#pragma once

#include <string>

#include "core/review/edits.h"

namespace floortrace::testing {

// Who has a box at the place; none if nobody has.
std::optional<PersonId> person_at(const Result& result, const Anchor& place);

// Everything that `export` writes of it, as `mot` and as `csv`.
std::string exported(const Scene& scene, const Result& result);

}  // namespace floortrace::testing
