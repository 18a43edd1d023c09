#pragma once

#include <string>
#include <type_traits>
#include <variant>
#include <vector>

namespace floortrace {

enum class WarningCode : int;  // warning_codes.h lists them.

// A reason to doubt a result. Good input gives none. It is kept as a code with arguments, and put
// into words, in the reader's language, only when it is shown.
struct Warning {
  // What would mend it. Projects store these numbers.
  enum class Remedy {
    none = 0,
    other_frame_rate = 1,
    other_tracks = 2,
    other_pairs = 3,
    align = 4,
    mask = 6,
    teach = 7
  };
  using Argument = std::variant<std::string, long long, double>;

  Warning() = default;
  // Takes the values that the code's sentence asks for: names, paths and numbers.
  template <typename... Values>
  explicit Warning(WarningCode which, const Values&... values)
      : code(which), arguments{argument_of(values)...}, remedy(remedy_of(which)) {}

  // A sentence that names the cause.
  std::string text() const;
  // The same without the flags that a command would name.
  std::string sentence() const;
  bool operator==(const Warning&) const = default;

  WarningCode code{};
  std::vector<Argument> arguments;
  Remedy remedy = Remedy::none;
  int camera_number = 0;      // Of the id of the camera that the remedy is for.
  double likely_rate_hz = 0;  // 0 where nothing suggests one.

 private:
  static Remedy remedy_of(WarningCode code);

  template <typename Value>
  static Argument argument_of(const Value& value) {
    if constexpr (std::is_integral_v<Value>) {
      return static_cast<long long>(value);
    } else if constexpr (std::is_floating_point_v<Value>) {
      return static_cast<double>(value);
    } else {
      return std::string(value);
    }
  }
};

}  // namespace floortrace
