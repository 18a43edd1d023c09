#pragma once

#include <set>
#include <string>

#include "core/scene/result.h"

namespace floortrace {

// Any other kind is a word that the user gave.
constexpr std::string_view kWalker = "walker";
constexpr std::string_view kCyclist = "cyclist";

// The user's tag if there is one. Otherwise a cyclist is somebody under whom the detector
// has seen a bicycle, or who keeps up a speed that nobody does on foot.
std::string kind_of(const Person& person, const Result& result);

// The two above, and all the people's tags.
std::set<std::string> known_kinds(const Result& result);

}  // namespace floortrace
