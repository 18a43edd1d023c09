#pragma once

#include <vector>

#include "core/evaluation/matching.h"

namespace floortrace {

// 0 to 1: how well a result's boxes lie on labelled ones, whoever those are, once `shift` has been
// added to the result's frames. It is judged from a sample.
double box_agreement(const std::vector<NumberedBox>& labelled,
                     const std::vector<NumberedBox>& found, int shift);

}  // namespace floortrace
