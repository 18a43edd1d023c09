#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "core/analysis/passages.h"

// Where people go from and to, and how long they take.
namespace floortrace {

// One continuous stay of a person on the site.
struct SiteVisit {
  PersonId person{};
  double from_s = 0;
  double to_s = 0;
  std::string kind;
};

// One person's, out of visits that are sorted by person.
std::span<const SiteVisit> visits_by(PersonId person, const std::vector<SiteVisit>& visits);

// By person, then time.
std::vector<SiteVisit> site_visits_of(const Excerpt& excerpt);

// How many went from one place to another.
struct Flows {
  std::vector<std::string> places;
  // By the indices in `places` of origin and destination.
  std::map<std::pair<int, int>, int> counts;
};

// From last leaving one line or zone to next reaching another.
struct Trip {
  PersonId person{};
  double from_s = 0;
  double travel_s = 0;
};
// By the indices of the two gauges.
using Trips = std::map<std::pair<std::size_t, std::size_t>, std::vector<Trip>>;

struct Journeys {
  Trips trips;
  // Origins and destinations: the first and the last line or zone of each visit to the site.
  Flows origins;
  // Transitions from one zone to the next that the same person enters.
  Flows between_zones;
};

Journeys journeys_of(const Passages& passages, const std::vector<SiteVisit>& visits,
                     const Scene& scene);

}  // namespace floortrace
