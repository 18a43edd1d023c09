#include "core/papers/agglomerate.h"

#include <algorithm>
#include <queue>
#include <utility>

#include "core/base/disjoint_sets.h"
#include "core/repair/joins.h"

namespace floortrace {

const Span& first_span(const Walker& walker) {
  return *std::ranges::min_element(walker.spans, {}, &Span::start_s);
}

const Span& last_span(const Walker& walker) {
  return *std::ranges::max_element(walker.spans, {}, &Span::end_s);
}

std::vector<TrackletId> members_of(const Walker& walker) {
  std::vector<TrackletId> members;
  members.reserve(walker.spans.size());
  for (const Span& span : walker.spans) members.push_back(span.tracklet);
  return members;
}

Linking agglomerate(std::vector<Walker> walkers, const std::vector<Tracklet>& tracklets,
                    const SceneClock& ticks, double max_gap_s, const Weigh& weigh,
                    const Monitor& monitor) {
  // Sorted so that a merged group keeps the index of its earliest member.
  std::ranges::stable_sort(walkers, {},
                           [](const Walker& each) { return first_span(each).start_s; });
  struct Entry {
    Evidence evidence;
    int a;
    int b;
    std::size_t size;  // Of both groups, when they were scored.
    bool operator<(const Entry& other) const {
      return std::tie(evidence.log_odds, a, b) <
             std::tie(other.evidence.log_odds, other.a, other.b);
    }
  };
  Linking linking;
  std::priority_queue<Entry> queue;
  const auto size_of = [&](int a, int b) {
    return walkers[a].spans.size() + walkers[b].spans.size();
  };
  const auto passes_gate = [&](int a, int b) {
    const std::optional<Evidence> evidence = shown_together(walkers[a], walkers[b], tracklets)
                                                 ? std::nullopt
                                                 : weigh(walkers[a], walkers[b]);
    if (evidence && evidence->log_odds > kLeastRivalOdds)
      linking.passed_over.push_back(link_between(walkers[a], walkers[b], *evidence));
    if (evidence && evidence->log_odds > 0) queue.push({*evidence, a, b, size_of(a, b)});
    return evidence.has_value();
  };

  const auto count = static_cast<int>(walkers.size());
  linking.gate.pairs = linking.gate.removed = std::int64_t{count} * (count - 1) / 2;
  for (int a = 0; a < count; ++a) {
    monitor.throw_if_stopped();
    const double latest_s = last_span(walkers[a]).end_s + max_gap_s;
    for (int b = a + 1; b < count && first_span(walkers[b]).start_s <= latest_s; ++b)
      linking.gate.removed -= passes_gate(a, b) ? 1 : 0;
  }
  DisjointSets united(walkers.size());
  for (; !queue.empty(); monitor.throw_if_stopped()) {
    const Entry best = queue.top();
    queue.pop();
    const int a = std::min(united.find(best.a), united.find(best.b));
    const int b = std::max(united.find(best.a), united.find(best.b));
    if (a == b) continue;
    if (a != best.a || b != best.b || size_of(a, b) != best.size) {
      passes_gate(a, b);
      continue;
    }
    linking.made.push_back(link_between(walkers[a], walkers[b], best.evidence));
    walkers[united.unite(a, b)].absorb(std::exchange(walkers[b], {}), ticks);
  }
  tidy_passed_over(linking);
  return linking;
}

}  // namespace floortrace
