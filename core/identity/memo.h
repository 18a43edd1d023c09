#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

namespace floortrace {

// The value that `memo` has for the key, which is computed if it has none. A full memo is emptied,
// so the reference lasts only until the next call.
template <typename Value, typename Compute>
const Value& remembered(std::unordered_map<std::uint64_t, Value>& memo, std::uint64_t key,
                        std::size_t most, Compute compute) {
  if (const auto known = memo.find(key); known != memo.end()) return known->second;
  if (memo.size() >= most) memo.clear();
  return memo.emplace(key, compute()).first->second;
}

// Values for pairs of segments. Each segment is asked about with few others.
template <typename Value>
class PairMemo {
 public:
  template <typename Compute>
  Value get(int first, int second, Compute compute) {
    if (first >= std::ssize(by_first_)) by_first_.resize(first + 1);
    for (const auto& [other, value] : by_first_[first]) {
      if (other == second) return value;
    }
    return by_first_[first].emplace_back(second, compute()).second;
  }

 private:
  std::vector<std::vector<std::pair<int, Value>>> by_first_;
};

// A key for two things in that order.
constexpr std::uint64_t key_of_pair(std::uint64_t first, std::uint64_t second) {
  return first * 0x2545F4914F6CDD1D + second;
}

}  // namespace floortrace
