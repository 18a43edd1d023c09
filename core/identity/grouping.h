#pragma once

#include <optional>
#include <span>
#include <tuple>

#include "core/identity/cutting.h"
#include "core/identity/partition.h"

namespace floortrace {

// A problem's tracklets as segments, grouped by its links and then changed by each edit in turn.
// An edit changes only the people whom it names, and nothing if they are as it says. No score is
// consulted. A tracklet is cut only where a constraint requires it.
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

  int segment_at(Spot spot) const { return cutting_.part_at(spot); }
  Spot spot_in(int segment) const { return {parts_[segment].tracklet, parts_[segment].first}; }
  // Whether the segment is the part of a tracklet that follows the segment before.
  bool is_further_part(int segment) const { return parts_[segment].first != INT_MIN; }

  Solution solution() const;

 private:
  using Edit = std::span<const Constraint>;
  // What holds two segments together.
  struct Bond {
    int a = 0;
    int b = 0;
    double log_odds = 0;
  };

  // Who a segment was before the present edit.
  struct Origin {
    std::optional<int> person;  // None if the edit does not name them.
    // A stretch that the edit moves counts as having been a person of its own.
    bool is_detached = false;

    bool operator==(const Origin&) const = default;
    bool operator<(const Origin& other) const {
      return std::tie(person, is_detached) < std::tie(other.person, other.is_detached);
    }
  };

  void make_segments();
  std::vector<Link> simultaneous_links() const;
  std::pair<int, int> ends_of(const Link& link) const;
  double time_of(Spot spot) const;

  bool replay();
  bool holds(Edit edit) const;
  std::vector<int> take_apart(Edit edit);
  void detach(Spot spot, Edit edit);
  bool state(Edit edit);
  void keep_steps(const std::vector<int>& loose);
  void keep_links(Edit edit);
  void keep_together(std::vector<int> segments);

  template <typename Test>
  std::optional<std::pair<const Segment*, const Segment*>> find_clash(int a, int b,
                                                                      Test test) const;
  std::optional<std::pair<const Segment*, const Segment*>> shown_at_once(int a, int b) const;
  bool try_to_unite(int a, int b);
  Conflict conflict_between(int a, int b) const;

  const Problem& problem_;
  const Result& run_;
  const Scene& scene_;
  std::vector<Link> links_;  // The problem's, and those of all that it has in one place at once.
  Cutting cutting_;
  std::vector<Part> parts_;  // By segment.
  std::vector<Segment> segments_;
  std::vector<Bond> bonds_;  // By link.
  Partition partition_;
  std::vector<Origin> was_;  // By segment.
  std::map<CorrectionId, Conflict> contradicted_;
  std::vector<Conflict> torn_;
};

}  // namespace floortrace
