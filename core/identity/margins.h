#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "core/base/monitor.h"
#include "core/identity/gallery.h"
#include "core/identity/judge.h"

namespace floortrace {

// Another person whom some tracklets might belong to.
struct Contender {
  TrackletId tracklet{};  // Any one of that person's tracklets.
  double log_odds = 0;
};

// How sure the solver is of a result's people, by the model that the run learned. The objects that
// `setting` refers to must outlive it. For one thread at a time.
class Margins {
 public:
  explicit Margins(const SolverContext& context);
  Margins(const Margins&) = delete;
  Margins& operator=(const Margins&) = delete;

  const SiteModel& model() const { return *model_; }

  // Alternative links, with log odds relative to the present result. They are the run's own for
  // people whom no correction has changed, and are computed now for the rest.
  std::vector<Link> alternatives(const Monitor& monitor);

  // Log odds that `part`, some of a person's tracklets, is the same person as their other
  // tracklets. None if there are no others.
  std::optional<double> membership_odds(const std::vector<TrackletId>& part) const;
  // Whether the footage allows the whole person of `a` and the whole person of `b` to be one.
  bool are_compatible(TrackletId a, TrackletId b) const {
    return partition_.are_compatible(person_of(a), person_of(b));
  }
  // The people who look most like `part`, or are near it; likeliest first, and not checked for
  // contradictions. `among_everybody` also searches those far off in time, which takes longer.
  std::vector<Contender> contenders_for(const std::vector<TrackletId>& part,
                                        bool among_everybody) const;

 private:
  bool is_stale(TrackletId id) const;
  Cluster cluster_of(const std::vector<TrackletId>& tracklets) const;
  const Cluster& person_of(TrackletId id) const {
    return partition_[partition_.cluster_of(number_of(id))];
  }
  std::shared_ptr<const SiteModel> adopt_people();

  SolverContext context_;
  std::vector<int> holders_;
  std::vector<Segment> segments_;
  Partition partition_;
  Neighbours neighbours_;
  std::shared_ptr<const SiteModel> model_;
  Judge judge_;
  Gallery gallery_;
};

}  // namespace floortrace
