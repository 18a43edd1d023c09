#pragma once

#include <optional>

#include "core/identity/continuity.h"
#include "core/scene/site_model.h"

namespace floortrace {

// What a gap in a cluster counts for at worst: one that costs more would be cut instead.
constexpr double kWorstGapOdds = -4;

// Adds up all the evidence that two clusters are one person: look, place, continuity and transit
// time. It is the only scorer of runs, edits and questions. The arguments must outlive it.
class Judge {
 public:
  Judge(const Setting& setting, const SiteModel& model)
      : setting_(setting), model_(model), continuity_(setting) {}

  const SiteModel& model() const { return model_; }
  double horizon_s() const { return continuity_.horizon_s(); }

  // The log odds are of one person against two. None if nothing could make them one. Whether
  // something forbids it is the partition's to say.
  std::optional<Evidence> weigh(const Cluster& a, const Cluster& b) const;

  // That what `earlier` has before the gap goes on as what `later` has after it, given the looks of
  // those two parts. The two clusters may be the same.
  std::optional<Evidence> weigh_gap(const Cluster& earlier, const Cluster& later, const Gap& gap,
                                    const LookSum& before, const LookSum& after) const;
  // That a segment is who `beside` shows at the same time, given the looks of all the rest of them.
  Evidence weigh_company(const Segment& segment, const Segment& beside, const LookSum& rest) const;

 private:
  std::optional<Evidence> across(const Cluster& earlier, const Cluster& later,
                                 const Gap& gap) const;
  bool is_absence(const Cluster& earlier, const Cluster& later, const Gap& gap) const;
  std::optional<Evidence> at_once(const Cluster& a, const Cluster& b) const;
  std::optional<Evidence> interleaved(const Cluster& a, const Cluster& b) const;

  const Setting& setting_;
  const SiteModel& model_;
  Continuity continuity_;
};

// Whether `later` takes over as `earlier` ends, or after.
bool follows(const Cluster& later, const Cluster& earlier);

}  // namespace floortrace
