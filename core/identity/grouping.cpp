#include "core/identity/grouping.h"

#include <algorithm>
#include <set>

#include "core/base/disjoint_sets.h"
#include "core/base/statistics.h"
#include "core/identity/exclusion.h"
#include "core/identity/steps.h"

namespace floortrace {

namespace {

// Whether the constraint says that the person changes somewhere about the part's start.
bool parts_around(const Constraint& constraint, const Part& part) {
  const auto [before, after] = std::minmax(constraint.a, constraint.b);
  return constraint.fact == Fact::different_people && before.tracklet == part.tracklet &&
         after.tracklet == part.tracklet && before.frame < part.first && after.frame >= part.first;
}

std::optional<CorrectionId> constraint_that_cuts(const Part& part,
                                                 std::span<const Constraint> constraints) {
  const auto found = std::ranges::find_if(
      constraints, [&](const Constraint& each) { return parts_around(each, part); });
  return found == constraints.end() ? std::nullopt : std::optional(found->correction);
}

}  // namespace

Grouping::Grouping(const Problem& problem, const Result& run, const Scene& scene)
    : problem_(problem),
      run_(run),
      scene_(scene),
      links_(problem.links),
      cutting_(problem, run),
      partition_(segments_) {
  if (!problem.constraints.empty())
    std::ranges::copy(simultaneous_links(), std::back_inserter(links_));
  do {
    make_segments();
  } while (!replay());
  // From frame to frame the tracker is surer than any search.
  for (int i = 0; i < std::ssize(parts_); ++i) {
    if (is_further_part(i) && partition_.are_one(i - 1, i)) partition_.tie(i - 1, i);
  }
}

// A run records only one link for each merge. But every two tracklets of a person that cameras saw
// at once in one place hold that person together.
std::vector<Link> Grouping::simultaneous_links() const {
  const std::vector<TrackletId>& ids = problem_.tracklets;
  const auto place_of = [&ids](TrackletId id) {
    return static_cast<int>(std::ranges::lower_bound(ids, id) - ids.begin());
  };
  DisjointSets people(ids.size());
  for (const Link& link : problem_.links) people.unite(place_of(link.from), place_of(link.to));
  std::vector<Tracklet> tracklets;
  tracklets.reserve(ids.size());
  for (const TrackletId id : ids) tracklets.push_back(run_.tracklet(id));
  std::vector<Segment> whole = segments_of(tracklets, scene_);
  std::ranges::stable_sort(whole, {}, &Segment::start_s);
  std::vector<Link> links;
  for (auto one = whole.begin(); one != whole.end(); ++one) {
    for (auto other = one + 1; other != whole.end() && other->start_s <= one->end_s; ++other) {
      if (people.find(one->index()) != people.find(other->index())) continue;
      const std::optional<Separation> apart = separation_of(*one, *other);
      if (apart && apart->metres < 1) {
        links.push_back({ids[one->index()],
                         ids[other->index()],
                         LinkKind::overlap,
                         {2 * (1 + std::log1p(apart->seconds)) * (1 - square(apart->metres))}});
      }
    }
  }
  return links;
}

void Grouping::make_segments() {
  parts_ = cutting_.parts();
  contradicted_.clear();
  torn_.clear();
  std::vector<Tracklet> tracklets;
  tracklets.reserve(parts_.size());
  for (const Part& part : parts_)
    tracklets.push_back(tracklet_of(part, run_.tracklet(part.tracklet), problem_.voids));
  segments_ = segments_of(tracklets, scene_);
  if (run_.model) add_disagreement(segments_, run_.model->disagreement_m);
  partition_ = Partition(segments_);
  bonds_.clear();
  for (const Link& link : links_) {
    const auto [a, b] = ends_of(link);
    bonds_.push_back({a, b, link.evidence.log_odds});
  }
}

// Beyond its tracklet, a spot has the time of the nearer end.
double Grouping::time_of(Spot spot) const {
  const Tracklet& tracklet = run_.tracklet(spot.tracklet);
  return scene_.camera(tracklet.camera)
      .clock.time_of(std::clamp(spot.frame, tracklet.first_frame(), tracklet.last_frame()));
}

std::pair<int, int> Grouping::ends_of(const Link& link) const {
  if (link.kind != LinkKind::overlap)
    return {segment_at({link.from, INT_MAX}), segment_at({link.to, INT_MIN})};
  const auto [from, to] = floortrace::ends_of(link, run_, scene_);
  return {segment_at(from), segment_at(to)};
}

// Two segments, of the clusters of `a` and `b`, that were different people and fail the test.
template <typename Test>
std::optional<std::pair<const Segment*, const Segment*>> Grouping::find_clash(int a, int b,
                                                                              Test test) const {
  return find_concurrent(partition_[partition_.cluster_of(a)], partition_[partition_.cluster_of(b)],
                         [&](const Segment& one, const Segment& other) {
                           return was_[one.index()] != was_[other.index()] && !test(one, other);
                         });
}

std::optional<std::pair<const Segment*, const Segment*>> Grouping::shown_at_once(int a,
                                                                                 int b) const {
  return find_clash(a, b, [](const Segment& one, const Segment& other) {
    return !shown_together(one.tracklet, other.tracklet);
  });
}

bool Grouping::try_to_unite(int a, int b) {
  if (partition_.are_one(a, b)) return true;
  if (partition_.are_kept_apart(partition_.cluster_of(a), partition_.cluster_of(b)) ||
      find_clash(a, b, may_be_one))
    return false;
  partition_.unite(partition_.cluster_of(a), partition_.cluster_of(b));
  return true;
}

Conflict Grouping::conflict_between(int a, int b) const {
  Conflict conflict;
  const bool is_by_corrections =
      partition_.are_one(a, b) ||
      partition_.are_kept_apart(partition_.cluster_of(a), partition_.cluster_of(b));
  if (const auto pair = is_by_corrections ? std::nullopt : shown_at_once(a, b))
    conflict.place = shown_together(pair->first->tracklet, pair->second->tracklet);
  const auto is_in_either = [&](Spot spot) {
    return partition_.are_one(segment_at(spot), a) || partition_.are_one(segment_at(spot), b);
  };
  for (const Constraint& constraint : problem_.constraints) {
    if (is_in_either(constraint.a) && is_in_either(constraint.b))
      conflict.involved.push_back(constraint.correction);
  }
  return conflict;
}

// False if tracklets had to be cut further, and all must start again.
bool Grouping::replay() {
  const auto unite = [this](int a, int b) {
    partition_.unite(partition_.cluster_of(a), partition_.cluster_of(b));
  };
  for (int i = 0; i < std::ssize(parts_); ++i) {
    if (is_further_part(i)) unite(i - 1, i);
  }
  for (const Bond& bond : bonds_) unite(bond.a, bond.b);

  const std::vector<Constraint>& all = problem_.constraints;
  for (auto first = all.begin(); first != all.end();) {
    const Edit edit(first, std::find_if(first, all.end(), [&](const Constraint& each) {
                      return each.edit != first->edit;
                    }));
    first += std::ssize(edit);
    if (holds(edit)) {
      state(edit);
      continue;
    }
    const std::vector<int> loose = take_apart(edit);
    if (!state(edit)) return false;
    keep_steps(loose);
    std::vector<int> detached = loose;
    std::erase_if(detached, [this](int segment) { return !was_[segment].is_detached; });
    keep_together(detached);
    keep_links(edit);
    keep_together(loose);
  }
  return true;
}

bool Grouping::holds(Edit edit) const {
  return std::ranges::all_of(edit, [this](const Constraint& each) {
    return partition_.are_one(segment_at(each.a), segment_at(each.b)) !=
           (each.fact == Fact::different_people);
  });
}

// Leaves the people whom the edit names held together by earlier constraints alone, and returns
// their segments.
std::vector<int> Grouping::take_apart(Edit edit) {
  std::set<int> named;
  for (const Constraint& each : edit)
    named.insert(
        {partition_.cluster_of(segment_at(each.a)), partition_.cluster_of(segment_at(each.b))});
  std::vector<int> loose;
  was_.assign(segments_.size(), {});
  for (int i = 0; i < std::ssize(segments_); ++i) {
    if (!named.contains(partition_.cluster_of(i))) continue;
    was_[i].person = partition_.cluster_of(i);
    loose.push_back(i);
  }
  for (const Constraint& each : edit) {
    if (!each.detaches) continue;
    detach(each.a, edit);
    detach(each.b, edit);
  }
  for (const int cluster : named) partition_.dissolve(cluster);
  return loose;
}

// A moved stretch has the spot's whole tracklet, as far as that was one person and the edit does
// not cut it.
void Grouping::detach(Spot spot, Edit edit) {
  // Later edits add parts between a constraint's spots, and must not move its cut.
  const auto is_cut_before = [&](const Part& part) {
    return std::ranges::any_of(edit, [&](const Constraint& each) {
      const auto [from, to] = std::minmax(each.a.frame, each.b.frame);
      return parts_around(each, part) &&
             weakest_step(run_.tracklet(part.tracklet), from, to).frame == part.first;
    });
  };
  const auto goes_on_to = [&](int segment) {
    return segment < std::ssize(parts_) && is_further_part(segment) &&
           partition_.are_one(segment - 1, segment) && !is_cut_before(parts_[segment]);
  };
  int segment = segment_at(spot);
  while (goes_on_to(segment)) --segment;
  do {
    was_[segment].is_detached = true;
  } while (goes_on_to(++segment));
}

// False if tracklets had to be cut further.
bool Grouping::state(Edit edit) {
  for (const Constraint& constraint : edit) {
    if (constraint.fact == Fact::subject) continue;
    const int a = segment_at(constraint.a);
    const int b = segment_at(constraint.b);
    const bool are_one = partition_.are_one(a, b);
    if (constraint.fact == Fact::different_people && !are_one) {
      partition_.keep_apart(a, b);
      continue;
    }
    if (constraint.fact == Fact::same_person && are_one) {
      partition_.tie(a, b);
      continue;
    }
    const bool is_forbidden =
        are_one || partition_.are_kept_apart(partition_.cluster_of(a), partition_.cluster_of(b));
    const auto clash = is_forbidden ? std::nullopt : shown_at_once(a, b);
    if (clash && cutting_.cut_at_crossing(clash->first->index(), clash->second->index()))
      return false;
    if (is_forbidden || clash) {
      contradicted_.try_emplace(constraint.correction, conflict_between(a, b));
    } else {
      partition_.tie(a, b);
    }
  }
  return true;
}

// Rejoins consecutive parts of each tracklet where allowed, before any link.
void Grouping::keep_steps(const std::vector<int>& loose) {
  std::vector<std::pair<double, int>> steps;  // Their log odds, and the part that they lead to.
  for (const int i : loose) {
    const int first = parts_[i].first;
    if (is_further_part(i) && was_[i - 1].person == was_[i].person)
      steps.emplace_back(weakest_step(run_.tracklet(parts_[i].tracklet), first - 1, first).log_odds,
                         i);
  }
  std::ranges::stable_sort(steps, std::greater(), &std::pair<double, int>::first);
  for (const auto& step : steps) {
    const int after = step.second;
    if (partition_.are_one(after - 1, after) ||
        (was_[after - 1] == was_[after] &&
         !partition_.are_kept_apart(partition_.cluster_of(after - 1),
                                    partition_.cluster_of(after)) &&
         !shown_at_once(after - 1, after))) {
      partition_.unite(partition_.cluster_of(after - 1), partition_.cluster_of(after));
      continue;
    }
    Part& part = parts_[after];
    part.cut_by = constraint_that_cuts(part, problem_.constraints);
    if (part.cut_by) continue;
    torn_.push_back(conflict_between(after - 1, after));
    if (!torn_.back().involved.empty()) part.cut_by = torn_.back().involved.back();
  }
}

// Applies the links within each former person, surest first, where the constraints allow.
void Grouping::keep_links(Edit edit) {
  // A link that lies between a constraint's two boxes is the likeliest to be what it corrects.
  constexpr double kBetweenFactor = 0.25;
  constexpr double kBetweenCost = 2;
  const auto is_between = [&](const Bond& bond) {
    return std::ranges::any_of(edit, [&](const Constraint& each) {
      const auto [from_s, to_s] = std::minmax({time_of(each.a), time_of(each.b)});
      return segments_[bond.b].start_s > from_s && segments_[bond.a].end_s < to_s;
    });
  };
  std::vector<Bond> bonds;
  for (std::size_t i = 0; i < bonds_.size(); ++i) {
    Bond bond = bonds_[i];
    if (!was_[bond.a].person || was_[bond.a] != was_[bond.b]) continue;
    if (links_[i].kind != LinkKind::overlap) {
      if (is_between(bond)) bond.log_odds = kBetweenFactor * bond.log_odds - kBetweenCost;
    } else if (i < problem_.links.size()) {
      // Its odds are those of a whole merge, and not of these two tracklets.
      bond.log_odds = std::min(bond.log_odds, 1.0);
    }
    bonds.push_back(bond);
  }
  std::ranges::stable_sort(bonds, std::greater(), &Bond::log_odds);
  for (const Bond& bond : bonds) try_to_unite(bond.a, bond.b);
}

// Joins the segments of each former person where allowed, so that what was one person only through
// segments that have now left stays one person.
void Grouping::keep_together(std::vector<int> segments) {
  std::ranges::stable_sort(segments, {},
                           [this](int segment) { return segments_[segment].start_s; });
  std::map<Origin, std::vector<int>>
      groups;  // By former person: a segment of each, the latest first.
  for (const int segment : segments) {
    std::vector<int>& own = groups[was_[segment]];
    for (const int earlier : own) try_to_unite(earlier, segment);
    std::erase_if(own, [&](int earlier) { return partition_.are_one(earlier, segment); });
    own.insert(own.begin(), segment);
  }
}

Solution Grouping::solution() const {
  Solution solution{.contradicted = contradicted_, .torn = torn_};
  std::vector<Part>& parts = solution.parts;
  std::map<int, int> groups;  // By cluster, numbered as they first come.
  for (int i = 0; i < std::ssize(parts_); ++i) {
    Part part = parts_[i];
    part.group =
        groups.try_emplace(partition_.cluster_of(i), static_cast<int>(groups.size())).first->second;
    if (!parts.empty() && parts.back().tracklet == part.tracklet &&
        parts.back().group == part.group) {
      parts.back().last = part.last;
    } else {
      parts.push_back(part);
    }
  }
  return solution;
}

}  // namespace floortrace
