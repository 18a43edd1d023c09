#pragma once

#include <vector>

#include "core/pipeline/associate.h"

namespace floortrace {

// Makes a person of each believable set of linked tracklets, numbered by first appearance.
std::vector<Person> assemble_people(const AssociationInputs& inputs, const Result& result);

}  // namespace floortrace
