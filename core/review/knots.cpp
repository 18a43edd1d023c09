#include "core/review/knots.h"

#include "core/base/disjoint_sets.h"

namespace floortrace {
namespace {

// Once both its ends are free, a link needs little more to speak for it.
constexpr double kLeastRevivedOdds = -1;

}  // namespace

Survey::Survey(const Result& found, const Scene& scene)
    : coverage(found.tracklets),
      periods(BoxIndex(found.tracklets, scene).periods()),
      firsts(found.tracklets.size()),
      owners(found.owners()) {
  for (const std::vector<TrackletId>& group : linked_groups(found.tracklets.size(), found.links)) {
    for (const TrackletId id : group) firsts[number_of(id)] = group.front();
  }
}

std::vector<Knot> knots_of(const Result& found, std::size_t tracklet_count, const Facts& facts,
                           const Survey& survey) {
  const auto first_of = [&survey](TrackletId id) { return number_of(survey.found_as(id)); };
  std::vector<bool> is_touched(tracklet_count);
  DisjointSets tied(tracklet_count);
  for (const Spot spot : facts.voids()) is_touched[first_of(spot.tracklet)] = true;
  for (const auto& box : facts.drawn()) is_touched[first_of(box.second.tracklet)] = true;
  for (const Tie& tie : facts.ties()) {
    if (tie.fact == Fact::unsure) continue;
    is_touched[first_of(tie.a.tracklet)] = is_touched[first_of(tie.b.tracklet)] = true;
    tied.unite(first_of(tie.a.tracklet), first_of(tie.b.tracklet));
  }
  std::vector<const Link*> rivals;
  for (const Link& link : found.passed_over) {
    if (link.kind == LinkKind::overlap || link.evidence.log_odds <= kLeastRevivedOdds ||
        !is_touched[first_of(link.from)] || !is_touched[first_of(link.to)])
      continue;
    rivals.push_back(&link);
    tied.unite(first_of(link.from), first_of(link.to));
  }

  std::vector<Knot> knots;
  std::vector<std::size_t> places(tracklet_count);  // In `knots`, by each one's first tracklet.
  const auto knot_of = [&](TrackletId id) -> Knot& {
    return knots[places[tied.find(first_of(id))]];
  };
  for (int i = 0; i < static_cast<int>(tracklet_count); ++i) {
    const TrackletId id{i};
    if (!is_touched[first_of(id)]) continue;
    if (tied.find(first_of(id)) == i) {
      places[i] = knots.size();
      knots.emplace_back();
    }
    knot_of(id).tracklets.push_back(id);
  }
  for (const Tie& tie : facts.ties()) {
    if (tie.fact != Fact::unsure) knot_of(tie.a.tracklet).ties.push_back(tie);
  }
  for (const Spot spot : facts.voids()) knot_of(spot.tracklet).voids.push_back(spot);
  for (const auto& box : facts.drawn()) knot_of(box.second.tracklet).drawn.push_back(box);
  for (const Link& link : found.links) {
    if (is_touched[first_of(link.from)]) knot_of(link.from).links.push_back(&link);
  }
  for (const Link* link : rivals) knot_of(link->from).rivals.push_back(link);
  return knots;
}

}  // namespace floortrace
