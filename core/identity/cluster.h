#pragma once

#include <cstdint>
#include <vector>

#include "core/identity/segment.h"

namespace floortrace {

using Members = std::vector<const Segment*>;

// A time in which no camera saw a person, with the last segment before it and the first after it.
struct Gap {
  const Segment* before = nullptr;
  const Segment* after = nullptr;

  double seconds() const { return after->start_s - before->end_s; }
  bool operator==(const Gap&) const = default;
};

// The gaps between members, which must be sorted by start.
std::vector<Gap> gaps_among(const Members& members);
bool starts_before(const Segment* a, const Segment* b);
// All of these take and give members by start.
Members joined(const Members& a, const Members& b);
Members without(const Members& members, const Members& part);
// A hash of the set of members, as a key for caching what is computed about them.
std::uint64_t stamp_of(const Members& members);
std::uint64_t stamp_of(const Segment& member);
// The members' positions in the span of time, fused over all cameras.
Fixes path_of(const Members& members, double from_s, double to_s, const SceneClock& ticks);
// The tracklets of those members that are in the camera.
std::vector<const Tracklet*> tracklets_in(CameraId camera, const Members& members);

// Segments, from any cameras, taken to be one person so far. The segments must have boxes, and must
// outlive the cluster.
class Cluster {
 public:
  Cluster() = default;
  explicit Cluster(Members members);

  void add(const Cluster& other);

  bool is_empty() const { return members_.empty(); }
  const Members& members() const { return members_; }  // By start.
  const Appearance& look() const { return look_; }
  double look_length() const { return look_length_; }
  const Segment& first() const { return *members_.front(); }
  const Segment& last() const { return *latest_.back(); }
  double start_s() const { return first().start_s; }
  double end_s() const { return last().end_s; }
  std::uint64_t stamp() const { return stamp_; }

  // The members that overlap the span of time.
  Members during(double from_s, double to_s) const;
  // As `during`, plus the nearest member on either side.
  Members around(double from_s, double to_s) const;

 private:
  void index();

  Members members_;
  Members latest_;  // At index i, the member that ends last among members 0 to i.
  Appearance look_;
  double look_length_ = 0;
  std::uint64_t stamp_ = 0;
};

// The first pair of members, one from each cluster, that overlap in time and satisfy `holds`.
template <typename Test>
std::optional<std::pair<const Segment*, const Segment*>> find_concurrent(const Cluster& a,
                                                                         const Cluster& b,
                                                                         Test holds) {
  if (a.is_empty() || b.is_empty()) return std::nullopt;
  for (const Segment* one : a.during(b.start_s(), b.end_s())) {
    for (const Segment* other : b.during(one->start_s, one->end_s)) {
      if (holds(*one, *other)) return std::pair(one, other);
    }
  }
  return std::nullopt;
}

// The two members, one from each cluster, that are nearest in time.
Gap nearest_between(const Cluster& a, const Cluster& b);

}  // namespace floortrace
