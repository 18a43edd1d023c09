#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "core/identity/coverage.h"
#include "core/identity/problem.h"

namespace floortrace {

// What every revision of one run needs to know of it.
struct RunIndex {
  RunIndex(const Result& found, const Scene& scene);

  // The first tracklet of the group that the run linked `id` into. A drawn tracklet is its own
  // group.
  TrackletId found_as(TrackletId id) const {
    return number_of(id) < std::ssize(firsts) ? firsts[number_of(id)] : id;
  }
  std::optional<PersonId> owner(TrackletId id) const {
    return number_of(id) < std::ssize(owners) ? owners[number_of(id)] : std::nullopt;
  }

  Coverage coverage;
  std::shared_ptr<const BoxIndex::Periods> periods;
  std::vector<TrackletId> firsts;  // By tracklet, as are the owners.
  std::vector<std::optional<PersonId>> owners;
};

// People of the run whom corrections name together. Nothing outside a scope bears on what becomes
// of it, which is what keeps an edit local.
struct Scope {
  Problem problem;
  std::vector<std::pair<Anchor, Spot>> drawn;

  // Whether a box of the tracklet has been drawn or taken out.
  bool alters(TrackletId id) const;
  bool says_the_same_as(const Scope& other) const;
};

// Whether the run passed over the link only because of a correction that has since been withdrawn.
bool is_reinstated(const Link& passed_over, const Scene& scene);

// By first tracklet. `tracklet_count` includes the drawn ones.
std::vector<Scope> scopes_of(const Result& found, std::size_t tracklet_count,
                             const Constraints& constraints, const RunIndex& index,
                             const Scene& scene);

}  // namespace floortrace
