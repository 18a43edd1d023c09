#pragma once

#include <cmath>
#include <string>

#include <nlohmann/json.hpp>

#include "core/base/error.h"

namespace floortrace {

// Throws Error, naming the key, what was expected there and what was found, unless it `holds`.
inline void require_of_key(bool holds, const nlohmann::json& object, const char* key,
                           const std::string& expected) {
  if (holds) return;
  throw Error(worded("expected \"{}\" to be {}, but found {}", key, expected,
                     object.contains(key) ? object[key].dump() : worded("nothing")));
}

// JSON has one kind of number, so 640.0 is as whole as 640.
inline int whole_number_at(const nlohmann::json& object, const char* key, int most,
                           int otherwise = 0) {
  if (!object.contains(key)) return otherwise;
  const double number = object[key].is_number() ? object[key].get<double>() : -1;
  require_of_key(number >= 0 && number <= most && number == std::floor(number), object, key,
                 worded("a whole number from 0 to {}", most));
  return static_cast<int>(number);
}

}  // namespace floortrace
