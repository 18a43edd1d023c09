#pragma once

#include <optional>

#include "core/identity/continuity.h"
#include "core/scene/site_model.h"

namespace floortrace {

// The floor on the log odds of a gap within a cluster: at a worse gap the cluster would be cut.
constexpr double kWorstGapOdds = -4;

// Adds up all the evidence that two clusters are one person: look, place, continuity and transit
// time. It is the only scorer of runs, edits and questions. The arguments must outlive it.
class Judge {
 public:
  Judge(const SolverContext& context, const SiteModel& model)
      : context_(context), model_(model), continuity_(context) {}

  const SiteModel& model() const { return model_; }
  double horizon_s() const { return continuity_.horizon_s(); }

  // The log odds of one person against two; none if no evidence could link them. Exclusions and
  // constraints are checked by the partition, not here.
  std::optional<Evidence> weigh(const Cluster& a, const Cluster& b) const;

  // Evidence that the part of `earlier` before the gap continues as the part of `later` after it.
  // `before` and `after` are the looks of those parts. The two clusters may be the same.
  std::optional<Evidence> weigh_gap(const Cluster& earlier, const Cluster& later, const Gap& gap,
                                    const LookSum& before, const LookSum& after) const;
  // Evidence that `segment` shows the same person as the simultaneous segment `beside`. `rest` is
  // the look of that person without `segment`.
  Evidence weigh_simultaneous(const Segment& segment, const Segment& beside,
                              const LookSum& rest) const;

 private:
  std::optional<Evidence> across(const Cluster& earlier, const Cluster& later,
                                 const Gap& gap) const;
  bool is_absence(const Cluster& earlier, const Cluster& later, const Gap& gap) const;
  std::optional<Evidence> at_once(const Cluster& a, const Cluster& b) const;
  std::optional<Evidence> interleaved(const Cluster& a, const Cluster& b) const;

  const SolverContext& context_;
  const SiteModel& model_;
  Continuity continuity_;
};

// Whether `later` starts as `earlier` ends, or afterwards.
bool follows(const Cluster& later, const Cluster& earlier);

}  // namespace floortrace
