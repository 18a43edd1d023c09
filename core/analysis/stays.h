#pragma once

#include <string>
#include <vector>

#include "core/analysis/gauge_ground.h"

namespace floortrace {

// One stay in a zone.
struct Visit {
  PersonId person{};
  double from_s = 0;
  double dwell_s = 0;
  // Whether it was under way when the recording began or ended, and so was longer than `dwell_s`.
  bool is_cut_off = false;
  std::string kind;
};

// Whether a visit that begins then is of somebody who came, and was not there when recording began.
bool is_arrival(double from_s, const RecordedTime& recorded);

// Somebody who comes up to the zone has stayed in it if they get past its dead band, or are inside
// for most of the time that they are within it. Only what lies in the recorded time is kept.
std::vector<Visit> stays_of(const Person& person, const GaugeGround& zone,
                            const RecordedTime& recorded);

}  // namespace floortrace
