#pragma once

#include <optional>
#include <set>

#include "core/identity/partition.h"
#include "core/identity/problem.h"

namespace floortrace {

// Where every solving starts: a problem's tracklets as segments, in a partition that obeys its
// constraints. Tracklets are cut where that takes it, and otherwise stay whole.
class Grouping {
 public:
  // `run` holds the problem's tracklets. The arguments must outlive it.
  Grouping(const Problem& problem, const Result& run, const Scene& scene);
  Grouping(const Grouping&) = delete;
  Grouping& operator=(const Grouping&) = delete;

  // Their looks and the sureness of their fixes may be changed.
  std::vector<Segment>& segments() { return segments_; }
  const std::vector<Segment>& segments() const { return segments_; }
  Partition& partition() { return partition_; }
  const Partition& partition() const { return partition_; }

  int segment_at(Spot spot) const;
  Spot spot_in(int segment) const { return {parts_[segment].tracklet, parts_[segment].first}; }
  // Beyond its tracklet, a spot has the time of the nearer end.
  double time_of(Spot spot) const;
  // The segments that a link between the run's tracklets joins.
  std::pair<int, int> ends_of(const Link& link) const;
  // A number that is shared by all whom the problem's links make one person.
  int found_as(int segment) const { return found_as_[segment]; }

  // With no new links.
  Solution solution() const;

 private:
  void cut_between_spots();
  void make_segments();
  std::optional<std::pair<const Segment*, const Segment*>> shown_at_once(int a, int b) const;
  Conflict conflict_between(int a, int b) const;
  int spot_frame_in(int segment) const;
  bool cut_at_crossing(int a, int b);
  bool obey_constraints();
  std::optional<CorrectionId> constraint_that_cuts(const Part& part) const;
  void keep_steps();

  const Problem& problem_;
  const Result& run_;
  const Scene& scene_;
  std::map<TrackletId, std::set<int>> seams_;  // The frames at which each one's parts begin.
  std::vector<Part> parts_;                    // By segment.
  std::vector<Segment> segments_;
  std::vector<int> found_as_;
  Partition partition_;
  std::map<CorrectionId, Conflict> contradicted_;
  std::vector<Conflict> torn_;
};

}  // namespace floortrace
