#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "core/review/scope.h"
#include "core/trajectory/assemble.h"

namespace floortrace {

// What the edits make of one scope, as tracklets and people. It numbers its own tracklets
// from 0, and so fits into any revision that has the same scope. Private to core/review.
struct Amendment {
  Scope scope;
  Solution solution;
  // The tracklet made of each of the solution's parts; none if the part has no box left.
  std::vector<std::optional<TrackletId>> ids;
  std::vector<Tracklet> tracklets;
  std::vector<Person> people;  // With no numbers or notes yet.
};

using Amendments = std::vector<std::shared_ptr<const Amendment>>;

// `result` is the run's, with the drawn boxes put in. A scope or a person that is unchanged since
// `earlier` is reused from there.
Amendments amend(std::vector<Scope> scopes, const Result& result, const RunIndex& index,
                 const Scene& scene, const AssemblyOptions& assembly, const Amendments& earlier);

}  // namespace floortrace
