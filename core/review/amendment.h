#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "core/review/scope.h"
#include "core/trajectory/assemble.h"

namespace floortrace {

// The solver's answer for one scope, made into tracklets and people. It numbers its own tracklets
// from 0, and so fits into any revision that has the same scope. Private to core/review.
struct Amendment {
  Scope scope;
  Solution solution;
  // For each of the solution's parts; none if no box of it is left.
  std::vector<std::optional<TrackletId>> ids;
  std::vector<Tracklet> tracklets;
  std::vector<Person> people;  // With no numbers or notes yet.
};

using Amendments = std::vector<std::shared_ptr<const Amendment>>;

// `result` is the run's, with the drawn boxes put in. Whatever is the same in `earlier`, a scope or
// a person, is taken from there.
Amendments amend(std::vector<Scope> scopes, const Result& result, const RunIndex& index,
                 const Scene& scene, const Assembly& assembly, const Amendments& earlier);

}  // namespace floortrace
