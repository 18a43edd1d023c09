#pragma once

#include <cstdint>
#include <vector>

#include "core/identity/segment.h"

namespace floortrace {

using Members = std::vector<const Segment*>;

// A time during which no camera saw somebody: who ended last before it, and starts first after it.
struct Gap {
  const Segment* before = nullptr;
  const Segment* after = nullptr;

  double seconds() const { return after->start_s - before->end_s; }
  bool operator==(const Gap&) const = default;
};

// Between members that are in order of start.
std::vector<Gap> gaps_among(const Members& members);
bool starts_before(const Segment* a, const Segment* b);

// Segments, of any cameras, taken to be one person so far. They must outlive it, and have boxes.
class Cluster {
 public:
  Cluster() = default;
  explicit Cluster(Members members);

  void add(const Cluster& other);
  void remove(const Cluster& part);

  bool is_empty() const { return members_.empty(); }
  const Members& members() const { return members_; }  // By start.
  const LookSum& look() const { return look_; }
  double look_length() const { return look_length_; }
  const Segment& first() const { return *members_.front(); }
  const Segment& last() const { return *latest_.back(); }
  double start_s() const { return first().start_s; }
  double end_s() const { return last().end_s; }
  // The same for any cluster of the same members, so what was worked out about one can be kept.
  std::uint64_t stamp() const { return stamp_; }
  // Whether one camera has looks of both.
  bool shares_a_view_with(const Cluster& other) const;

  // Those that are under way at some time between the two.
  Members during(double from_s, double to_s) const;
  // The same, with the nearest member on either side.
  Members around(double from_s, double to_s) const;
  // Where they stood between the two times, by all cameras together.
  Fixes path(double from_s, double to_s, const SceneClock& ticks) const;

 private:
  void index();

  Members members_;
  Members latest_;  // For each member: of it and those before, the one that ends last.
  std::vector<CameraId> views_;
  LookSum look_;
  double look_length_ = 0;
  std::uint64_t stamp_ = 0;
};

// The first two members, one of each, that are under way at once and for which `holds` does.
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

// Its members, parted wherever they were out of every view for more than a moment.
std::vector<Members> stays_of(const Cluster& cluster);

// Names the two members, one of each, that are nearest in time.
Link link_between(const Cluster& a, const Cluster& b, const Evidence& evidence);

}  // namespace floortrace
