#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/analysis/passages.h"

// Where people go from and to, and how long they take.
namespace floortrace {

// A time that somebody spent on the site with no absence from it.
struct SiteVisit {
  PersonId person{};
  double from_s = 0;
  double to_s = 0;
};

// By person, then time.
std::vector<SiteVisit> site_visits_of(const Excerpt& excerpt);

// How many went from one place to another.
struct Flows {
  std::vector<std::string> places;
  std::map<std::pair<int, int>, int> counts;  // By the places from and to.
};

// From last leaving one line or zone to next reaching another.
struct Trip {
  PersonId person{};
  double from_s = 0;
  double travel_s = 0;
};
using Trips = std::map<std::pair<std::size_t, std::size_t>, std::vector<Trip>>;  // By the gauges.

struct Journeys {
  Trips trips;
  // Of each visit to the site, the first line or zone and the last.
  Flows origins;
  // Into one zone next after another.
  Flows between_zones;
};

Journeys journeys_of(const Passages& passages, const std::vector<SiteVisit>& visits,
                     const Scene& scene);

}  // namespace floortrace
