#pragma once

#include <map>
#include <vector>

#include "core/appearance/likeness.h"

namespace floortrace {

// A tracklet, whose look samples are read, and who it is taken to be so far.
struct SeenTracklet {
  const Tracklet* tracklet = nullptr;
  double start_s = 0;
  double end_s = 0;
  int person = 0;
};

struct FittedLooks {
  LookModel model;
  // The share of pairs who are taken to be two people, and are one. It shows in how many more of
  // them look alike than of those who are seen at once. It errs on the low side.
  double unrecognised_share = 0;
  // In the model's space, of the tracklets that have a look there.
  std::map<TrackletId, Look> looks;
};

// Fits the model of look to a site. How looks vary within a tracklet, and between people who are
// seen at once, is certain. Only how far a look lasts from one tracklet to another rests on who is
// taken to be who. The model is empty if nothing shows that looks tell people apart here.
FittedLooks fit_looks(std::vector<SeenTracklet> tracklets, const LookWeights& weights);

}  // namespace floortrace
