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
  zone_flows,
  daily_profile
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
                                    Topic::zone_flows,
                                    Topic::daily_profile};

// The name of the topic's files, without an extension.
std::string name_of(Topic topic);

// As CSV. The columns are in docs/results.md.
std::string table_of(Topic topic, const Measures& measures, const Scene& scene);

// Cells that several tables have. Each is empty where its value is not known.
std::string clock_cell(double time_s, const Scene& scene);
std::string fixed_cell(std::optional<double> value, int decimals);
std::string rate_cell(std::optional<double> value);

}  // namespace floortrace
