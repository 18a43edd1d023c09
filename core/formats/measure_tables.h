#pragma once

#include <array>
#include <string>

#include "core/analysis/measures.h"

namespace floortrace {

enum class Topic { density, speeds, crossings, occupancy, visits, zone_flows, camera_flows };

inline constexpr std::array kTopics{Topic::density,     Topic::speeds, Topic::crossings,
                                    Topic::occupancy,   Topic::visits, Topic::zone_flows,
                                    Topic::camera_flows};

// For its files, without an extension.
std::string name_of(Topic topic);

// As CSV. The columns are in docs/results.md.
std::string table_of(Topic topic, const Measures& measures, const Scene& scene);

}  // namespace floortrace
