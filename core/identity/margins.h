#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "core/base/monitor.h"
#include "core/identity/gallery.h"
#include "core/identity/judge.h"

namespace floortrace {

// Somebody else that some tracklets might be.
struct Contender {
  TrackletId tracklet{};  // One of theirs.
  double log_odds = 0;
};

// How sure the solver is of a result's people, by the model that the run learned. What the setting
// refers to must outlive it. It serves one thread at a time.
class Margins {
 public:
  explicit Margins(const Setting& setting);
  Margins(const Margins&) = delete;
  Margins& operator=(const Margins&) = delete;

  const SiteModel& model() const { return *model_; }

  // Who else the people might be, as links whose log odds are against how things stand: the run's
  // own for those whom no correction has changed, and weighed now for the rest.
  std::vector<Link> alternatives(const Monitor& monitor);

  // Log odds that some of a person's tracklets are who the rest are. None if there is no rest.
  std::optional<double> hold_of(const std::vector<TrackletId>& part) const;
  // Whether the footage allows the two tracklets' people to be one, all of each.
  bool are_compatible(TrackletId a, TrackletId b) const {
    return partition_.are_compatible(person_of(a), person_of(b));
  }
  // Those who are most like some of a person's tracklets, or near them; likeliest first, and not
  // checked for contradictions. Searching everybody, however far off in time, takes longer.
  std::vector<Contender> contenders_for(const std::vector<TrackletId>& part,
                                        bool among_everybody) const;

 private:
  bool is_stale(TrackletId id) const;
  Cluster cluster_of(const std::vector<TrackletId>& tracklets) const;
  const Cluster& person_of(TrackletId id) const {
    return partition_[partition_.cluster_of(number_of(id))];
  }
  std::shared_ptr<const SiteModel> adopt_people();

  Setting setting_;
  std::vector<int> holders_;
  std::vector<Segment> segments_;
  Partition partition_;
  Neighbours neighbours_;
  std::shared_ptr<const SiteModel> model_;
  Judge judge_;
  Gallery gallery_;
};

}  // namespace floortrace
