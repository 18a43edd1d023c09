#pragma once

#include "core/base/monitor.h"
#include "core/formats/box_table.h"

namespace floortrace {

// Gives the boxes that are not of people another role than `scored`. People are the classes in
// `chosen`, or else those that are called so, or else those with the usual number. Throws FileError
// if nothing tells which they are.
void mark_other_classes(BoxTable& table, const std::vector<std::string>& chosen,
                        const Monitor& monitor);

}  // namespace floortrace
