#pragma once

#include <map>
#include <set>
#include <vector>

#include "core/review/amendment.h"

namespace floortrace {

// A run's result with the scene's corrections obeyed. This is what users see and export.
struct Revision {
  // The run's tracklets keep their ids; further pieces of them, and drawn boxes, follow.
  Result result;
  // What the corrections say of `result`'s tracklets.
  std::vector<Constraint> constraints;
  // Corrections that match no box of this run. They are kept, and may match the next.
  std::set<CorrectionId> unmatched;
  std::map<CorrectionId, Conflict> contradicted;
  std::vector<Conflict> torn;
  // Caches for the next revision of the same run.
  std::shared_ptr<const RunIndex> index;
  Amendments amendments;
  // The options that its questions are weighed with.
  IdentityOptions identity;
  std::shared_ptr<const BoxIndex::Periods> periods;  // Of `result`'s tracklets.

  // An index of `result`'s tracklets. It reuses `periods`, and so is cheap to make.
  BoxIndex box_index(const Scene& scene) const { return {result.tracklets, scene, periods}; }
  std::optional<Spot> find(const Anchor& anchor, const Scene& scene) const {
    return box_index(scene).find(anchor);
  }
};

// The same arguments always give the same revision, so taking a correction back restores all that
// it changed. People whom no correction touches stay exactly as they were found. An `earlier`
// revision of the same run, cameras, area and assembly only saves time: what is the same in it is
// not made again.
Revision revise(const Result& found, const Scene& scene, const AssemblyOptions& assembly,
                const Revision* earlier = nullptr);

}  // namespace floortrace
