#pragma once

#include <functional>

#include "core/papers/network_inputs.h"
#include "core/repair/cleave.h"

namespace floortrace {

// A network's output for up to 120 embeddings. Step i lies between embeddings i and i + 1.
struct CleavingReading {
  double impurity_log_odds = 0;
  std::size_t step = 0;  // Where to cut, if at all.
  // At each step, between the features of what is before and what is after.
  std::vector<double> distances;
};

using CleavingReader = std::function<CleavingReading(const Sequence&)>;

// Ma et al. (2021): the cleaving network's purity and search heads.
CleavingReader heads_reader(const Network& cleaving);

// Ma et al. (2018): the peak distance in one half of the Siamese network.
CleavingReader peak_reader(const Network& siamese);

// A coarse pass over the whole tracklet, a fine one about the cut, and the same again for each
// side, until all the pieces are pure.
CleaveVerdict find_cuts_with(const CleavingReader& reader, const Tracklet& tracklet,
                             const FrameClock& clock, const CleaveOptions& options);

}  // namespace floortrace
