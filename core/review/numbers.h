#pragma once

#include <vector>

#include "core/scene/numbering.h"
#include "core/scene/result.h"
#include "core/scene/scene.h"

namespace floortrace {

// Whoever holds the tracklet should have the number.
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

// Those who are seen first come first.
void sort_by_first_seen(std::vector<std::vector<TrackletId>>& groups, const Result& result,
                        const Scene& scene);

// The person's number, at their first box of those that `found_owners` give it to, or else of those
// that were not drawn: it should stay where it belongs when a correction is withdrawn.
Pin pin_of(const Person& person, const Result& result,
           const std::vector<std::optional<PersonId>>& found_owners, const Scene& scene);

}  // namespace floortrace
