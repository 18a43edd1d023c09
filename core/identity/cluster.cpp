#include "core/identity/cluster.h"

#include <algorithm>
#include <utility>

namespace floortrace {
namespace {

double end_of(const Segment* segment) {
  return segment->end_s;
}

}  // namespace

// Scatters the bits, so that sums over different sets of segments differ.
std::uint64_t stamp_of(const Segment& member) {
  std::uint64_t bits = (member.index() + 1ULL) * 0x9E3779B97F4A7C15;
  bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
  return bits ^ (bits >> 27);
}

std::uint64_t stamp_of(const Members& members) {
  std::uint64_t stamp = 0;
  for (const Segment* member : members) stamp += stamp_of(*member);
  return stamp;
}

Members joined(const Members& a, const Members& b) {
  Members both;
  both.reserve(a.size() + b.size());
  std::ranges::set_union(a, b, std::back_inserter(both), starts_before);
  return both;
}

Members without(const Members& members, const Members& part) {
  Members rest;
  rest.reserve(members.size());
  std::ranges::set_difference(members, part, std::back_inserter(rest), starts_before);
  return rest;
}

bool starts_before(const Segment* a, const Segment* b) {
  return std::pair(a->start_s, a->index()) < std::pair(b->start_s, b->index());
}

std::vector<const Tracklet*> tracklets_in(CameraId camera, const Members& members) {
  std::vector<const Tracklet*> tracklets;
  for (const Segment* member : members) {
    if (member->camera() == camera) tracklets.push_back(&member->tracklet);
  }
  return tracklets;
}

std::vector<Gap> gaps_among(const Members& members) {
  std::vector<Gap> gaps;
  const Segment* latest = nullptr;
  for (const Segment* member : members) {
    if (latest != nullptr && member->start_s > latest->end_s) gaps.push_back({latest, member});
    if (latest == nullptr || member->end_s > latest->end_s) latest = member;
  }
  return gaps;
}

Cluster::Cluster(Members members) : members_(std::move(members)) {
  std::ranges::sort(members_, starts_before);
  for (const Segment* member : members_) look_.add(member->look);
  index();
}

void Cluster::add(const Cluster& other) {
  const auto added = members_.insert(members_.end(), other.members_.begin(), other.members_.end());
  std::inplace_merge(members_.begin(), added, members_.end(), starts_before);
  look_.add(other.look_);
  index();
}

void Cluster::index() {
  latest_.clear();
  stamp_ = stamp_of(members_);
  look_length_ = std::max(1e-9, std::sqrt(product_of(look_, look_)));
  for (const Segment* member : members_) {
    latest_.push_back(latest_.empty() || member->end_s > latest_.back()->end_s ? member
                                                                               : latest_.back());
  }
}

Members Cluster::during(double from_s, double to_s) const {
  Members found;
  for (auto i = std::ranges::lower_bound(latest_, from_s, {}, end_of) - latest_.begin();
       i < std::ssize(members_) && members_[i]->start_s <= to_s; ++i) {
    if (members_[i]->end_s >= from_s) found.push_back(members_[i]);
  }
  return found;
}

Members Cluster::around(double from_s, double to_s) const {
  Members found = during(from_s, to_s);
  const auto before = std::ranges::lower_bound(latest_, from_s, {}, end_of);
  if (before != latest_.begin()) found.insert(found.begin(), *(before - 1));
  const auto after = std::ranges::upper_bound(members_, to_s, {}, &Segment::start_s);
  if (after != members_.end()) found.push_back(*after);
  return found;
}

Fixes path_of(const Members& members, double from_s, double to_s, const SceneClock& ticks) {
  Fixes all;
  for (const Segment* member : members) {
    all.insert(all.end(), std::ranges::lower_bound(member->fixes, from_s, {}, &Fix::time_s),
               std::ranges::upper_bound(member->fixes, to_s, {}, &Fix::time_s));
  }
  std::ranges::stable_sort(all, {}, &Fix::time_s);
  return fused(all, {}, ticks);
}

Gap nearest_between(const Cluster& a, const Cluster& b) {
  Gap nearest;
  double least_s = INFINITY;
  for (const Segment* one : a.around(b.start_s(), b.end_s())) {
    for (const Segment* other : b.around(one->start_s, one->end_s)) {
      const double gap_s =
          std::max(one->start_s, other->start_s) - std::min(one->end_s, other->end_s);
      if (gap_s >= least_s) continue;
      least_s = gap_s;
      nearest = starts_before(one, other) ? Gap{one, other} : Gap{other, one};
    }
  }
  return nearest;
}

}  // namespace floortrace
