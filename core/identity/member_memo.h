#pragma once

#include <cstdint>
#include <unordered_map>

#include "core/identity/cluster.h"

namespace floortrace {

// Caches one value for each segment, for as long as the segment's cluster keeps the same members.
template <typename Value>
class MemberMemo {
 public:
  // The reference stays valid, but a call for the same member in another cluster changes its value.
  template <typename Compute>
  const Value& get(const Cluster& cluster, const Segment& member, Compute compute) {
    const auto known = entries_.find(member.index());
    if (known != entries_.end() && known->second.stamp == cluster.stamp())
      return known->second.value;
    return entries_.insert_or_assign(member.index(), Entry{cluster.stamp(), compute()})
        .first->second.value;
  }

 private:
  struct Entry {
    std::uint64_t stamp;
    Value value;
  };

  std::unordered_map<int, Entry> entries_;
};

}  // namespace floortrace
