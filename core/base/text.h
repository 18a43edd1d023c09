#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace floortrace {

// Without spaces at either end, no-break spaces included.
std::string_view trimmed(std::string_view text);

// The last that is not blank.
std::string last_line_of(std::string_view text);

// ASCII letters only.
std::string lower_case(std::string_view text);

// "frame2" comes before "frame10".
bool natural_less(std::string_view a, std::string_view b);

// A finite number with a decimal point, whatever the locale; nothing else may follow it.
std::optional<double> parse_number(std::string_view text);

// true, yes, on, 1 and their opposites, in any letter case.
std::optional<bool> parse_flag(std::string_view text);

// With so many decimals, and never "-0.00".
std::string fixed(double value, int decimals);

}  // namespace floortrace
