#pragma once

#include <vector>

#include "core/pipeline/associate.h"

namespace floortrace {

// Each set of linked tracklets that is anybody, as a person, numbered by first appearance.
std::vector<Person> assemble_people(const AssociationInputs& inputs, const Result& result);

}  // namespace floortrace
