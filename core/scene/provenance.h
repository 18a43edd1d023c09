#pragma once

#include <map>
#include <string>
#include <vector>

namespace floortrace {

// What made a result, so that somebody else can make it again.
struct Provenance {
  std::string version;  // Of Floortrace.
  std::string method;
  std::vector<std::string> models;    // The sources of the pretrained ones.
  std::vector<std::string> networks;  // The networks that ran, apart from the projection's.
  // The options that differ from their defaults, by key.
  std::map<std::string, std::string> options;
};

}  // namespace floortrace
