#include "tests/benchmarks/diagnosis.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/base/assignment.h"
#include "core/identity/margins.h"
#include "core/identity/solver.h"
#include "core/identity/steps.h"
#include "core/pipeline/review.h"
#include "tests/benchmarks/labelled_run.h"

namespace floortrace {
namespace {

// For each tracklet, how many of its boxes are on each labelled person.
using Votes = std::vector<std::map<int, int>>;

Votes votes_in(const LabelledRun& run) {
  Votes votes(run.found.tracklets.size());
  for (const Tracklet& tracklet : run.found.tracklets) {
    for (const Detection& box : tracklet.detections) {
      if (const std::optional<int> who = run.who_is_at(tracklet, box.frame))
        ++votes[number_of(tracklet.id)][*who];
    }
  }
  return votes;
}

// Links each tracklet to the longest one of the person whom most of its boxes are on, unless a
// camera shows them as two.
std::vector<Link> labelled_links(const Votes& votes, const Result& result, const Scene& scene) {
  std::vector<TrackletId> longest_first;
  for (const Tracklet& tracklet : result.tracklets) longest_first.push_back(tracklet.id);
  std::ranges::stable_sort(longest_first, std::greater(),
                           [&](TrackletId id) { return result.tracklet(id).detections.size(); });
  std::map<int, std::vector<TrackletId>> people;
  std::vector<Link> links;
  for (const TrackletId id : longest_first) {
    const std::map<int, int>& own = votes[number_of(id)];
    if (own.empty()) continue;
    std::vector<TrackletId>& person =
        people[std::ranges::max_element(own, {}, [](auto& each) { return each.second; })->first];
    if (clash_between({id}, person, result, scene).doubled_at) continue;
    if (!person.empty())
      links.push_back(link_of(result.tracklet(person.front()), result.tracklet(id), scene));
    person.push_back(id);
  }
  return links;
}

// The percentage of the boxes on labelled people that have that person's number.
double rightly_numbered(const Votes& votes, const Result& result) {
  std::map<std::pair<int, int>, double> shared;
  double all = 0;
  for (const std::vector<TrackletId>& group : linked_groups(votes.size(), result.links)) {
    for (const TrackletId id : group) {
      for (const auto& [label, count] : votes[number_of(id)]) {
        shared[{number_of(group.front()), label}] += count;
        all += count;
      }
    }
  }
  std::vector<Offer> offers;
  offers.reserve(shared.size());
  for (const auto& [pair, count] : shared) offers.push_back({pair.first, pair.second, count});
  double right = 0;
  for (const int taken : best_assignment(offers)) right += offers[taken].gain;
  return 100 * right / all;
}

}  // namespace

void diagnose_identities(const std::filesystem::path& folder,
                         const std::filesystem::path& project) {
  const LabelledRun run(folder, project);
  const Scene& scene = run.scene;
  const Result& found = run.found;
  const IdentityOptions options = assembly_of(run.options).identity;
  const Votes votes = votes_in(run);
  Result labelled = found;
  labelled.links = labelled_links(votes, found, scene);
  Result searched = labelled;
  searched.model = nullptr;
  identify(searched, scene, options);

  const Coverage coverage(found.tracklets);
  const Margins margins(found, {}, scene, coverage, options);
  const auto total_of = [&](const Result& result) {
    return margins.total_score(linked_groups(votes.size(), result.links));
  };
  fmt::print("| {} | {:.1f} | {:.1f} | {:.1f} | {:+.0f} |\n", folder.filename().string(),
             rightly_numbered(votes, labelled), rightly_numbered(votes, searched),
             rightly_numbered(votes, found), total_of(searched) - total_of(found));
}

}  // namespace floortrace
