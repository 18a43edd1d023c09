#pragma once

#include <vector>

#include "core/scene/footage.h"

namespace floortrace {

// When summer time ends, one hour of the night comes twice, and the names of its files sort
// wrongly. This puts `parts`, which are in the order of their names' times, in the order of their
// filming.
void order_repeated_hour(std::vector<FootagePart>& parts);

}  // namespace floortrace
