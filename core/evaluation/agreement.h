#pragma once

#include <vector>

#include "core/evaluation/matching.h"

namespace floortrace {

// How well the found boxes overlap the labelled ones, from 0 to 1 and regardless of ids, once
// `shift` is added to the found frames. It is estimated from a sample of frames.
double box_agreement(const std::vector<NumberedBox>& labelled,
                     const std::vector<NumberedBox>& found, int shift);

}  // namespace floortrace
