#pragma once

#include <functional>
#include <vector>

#include "core/appearance/appearance_model.h"
#include "core/scene/tracklet.h"

namespace floortrace {

struct CleaveOptions {
  bool enabled = true;
  // A step whose log odds over its rival are below this is cut, and left to re-connection. A step
  // that takes longer needs a larger margin.
  double min_margin = 1.5;
  // A step across a longer gap is cut too.
  double max_gap_s = 0.35;
  // Of such cuts closer together than this, only the most doubtful is made.
  double min_piece_s = 0.4;
  // Log odds for two people, by appearance, at which a tracklet is cut.
  double appearance_odds = 1.2;
  // The same threshold, for the cleaving networks.
  double network_odds = 0;
  // A step of up to this many frames is no gap, since the frames between were not searched. Set by
  // the pipeline, not by the user.
  int stride = 1;
};

struct CutPoint {
  std::size_t index = 0;  // Of the first detection after the cut.
  CutReason reason = CutReason::appearance_changed;
  Evidence evidence;
};

struct CleaveVerdict {
  // Where the tracklet may pass from one person to another, in time order; empty if it is pure.
  std::vector<CutPoint> cuts;
  std::vector<Purity> purity;
};

// Implemented by the rule or by a network.
using CutFinder = std::function<CleaveVerdict(const Tracklet&)>;

// Appearance only tells between which two embedded boxes the person changed. Returns the index,
// after `first` and up to `last`, of the box whose step is the most suspicious.
std::size_t likeliest_change(const Tracklet& tracklet, const FrameClock& clock, std::size_t first,
                             std::size_t last);

// The training-free rule: cuts at doubtful steps, and where the looks before and after differ.
CleaveVerdict find_cuts(const Tracklet& tracklet, const FrameClock& clock,
                        const AppearanceModel& appearance, const CleaveOptions& options);

struct Cleaved {
  std::vector<Tracklet> pieces;  // Numbered from 0.
  std::vector<Cut> cuts;
};

Cleaved cleave(std::vector<Tracklet> tracklets, const CutFinder& finder);

}  // namespace floortrace
