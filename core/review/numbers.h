#pragma once

#include <vector>

#include "core/scene/numbering.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace {

// A request that the person who holds the tracklet gets the number.
struct Claim {
  TrackletId tracklet{};
  PersonId number{};
};

// Numbers the people anew and sorts them. Earlier claims win. Whoever is left gets a number that
// nobody has had, above `last_number`.
void give_numbers(Result& result, const std::vector<Claim>& claims);

// Gives a new run's people the numbers that those with the same boxes had in the run before.
void inherit_numbers(Result& result, const Numbering& before, const Scene& scene);

// Gives a first run's people the numbers of the imported tracks that they are made of, if any.
void take_imported_numbers(Result& result);

// Sorts the groups by the time of their first box.
void sort_by_first_seen(std::vector<std::vector<TrackletId>>& groups, const Result& result,
                        const Scene& scene);

// A pin for the person's number. It is anchored at their first box that had this number in
// `found_owners`, or else at their first box that was not drawn, so that the number stays in place
// when a correction is withdrawn.
Pin pin_of(const Person& person, const Result& result,
           const std::vector<std::optional<PersonId>>& found_owners, const Scene& scene);

}  // namespace floortrace
