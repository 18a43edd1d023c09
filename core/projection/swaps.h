#pragma once

#include <optional>
#include <string>
#include <utility>

#include "core/projection/floor_fit.h"

namespace floortrace {

// Two indices into a calibration's pairs, the lower first.
using PairSwap = std::pair<std::size_t, std::size_t>;

// The enabled pairs that agree least with a homography that most of them agree with, the worst
// first.
std::vector<std::size_t> least_agreeing(const Calibration& calibration, std::size_t count);

// The two pairs whose floor points have changed places, if that explains why the pairs do not fit.
std::optional<PairSwap> find_swap(const Calibration& calibration);

std::string swap_words(PairSwap swap);

// Why the pairs determine no projection, with the numbers of the swapped pairs if those are the
// cause.
std::string explained(const CalibrationError& error, const Calibration& calibration);

}  // namespace floortrace
