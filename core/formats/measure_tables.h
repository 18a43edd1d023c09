#pragma once

#include <array>
#include <string>

#include "core/analysis/measures.h"

namespace floortrace {

enum class Topic {
  density,
  field,
  counts,
  speeds,
  camera_flows,
  origins,
  crossings,
  travel_times,
  flow,
  occupancy,
  visits,
  zone_states,
  fundamental_diagram,
  zone_counts,
  zone_flows
};

inline constexpr std::array kTopics{Topic::density,
                                    Topic::field,
                                    Topic::counts,
                                    Topic::speeds,
                                    Topic::camera_flows,
                                    Topic::origins,
                                    Topic::crossings,
                                    Topic::travel_times,
                                    Topic::flow,
                                    Topic::occupancy,
                                    Topic::visits,
                                    Topic::zone_states,
                                    Topic::fundamental_diagram,
                                    Topic::zone_counts,
                                    Topic::zone_flows};

// The name of the topic's files, without an extension.
std::string name_of(Topic topic);

// As CSV. The columns are in docs/results.md.
std::string table_of(Topic topic, const Measures& measures, const Scene& scene);
// A row for each zone, and for each person.
std::string zones_table(const Measures& measures, const Scene& scene);
std::string people_table(const Excerpt& excerpt, const Measures& measures);

}  // namespace floortrace
