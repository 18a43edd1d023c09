#pragma once

#include <vector>

#include "core/pipeline/associate.h"

namespace floortrace {

// Each set of linked tracklets as a person, with filled boxes and a fused path inside the area,
// numbered by first appearance. `fixes` are by tracklet.
std::vector<Person> assemble_people(const AssociationInputs& inputs, const Result& result,
                                    const std::vector<Fixes>& fixes);

}  // namespace floortrace
