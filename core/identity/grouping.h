#pragma once

#include <optional>
#include <set>

#include "core/identity/partition.h"
#include "core/identity/problem.h"

namespace floortrace {

// The solver's starting state: a problem's tracklets as segments, in a partition that obeys its
// constraints. A tracklet is cut only where a constraint requires it.
class Grouping {
 public:
  // `run` holds the problem's tracklets. The arguments must outlive it.
  Grouping(const Problem& problem, const Result& run, const Scene& scene);
  Grouping(const Grouping&) = delete;
  Grouping& operator=(const Grouping&) = delete;

  // Callers may change the segments' looks and the covariances of their fixes.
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
  // A label shared by all the segments that the problem's links make one person.
  int found_as(int segment) const { return found_as_[segment]; }

  // The present state as a solution, with `new_links` left empty.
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
  // For each tracklet, the frames at which its parts begin.
  std::map<TrackletId, std::set<int>> seams_;
  std::vector<Part> parts_;  // By segment.
  std::vector<Segment> segments_;
  std::vector<int> found_as_;
  Partition partition_;
  std::map<CorrectionId, Conflict> contradicted_;
  std::vector<Conflict> torn_;
};

}  // namespace floortrace
