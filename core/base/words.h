#pragma once

#include <string>
#include <string_view>

#include <fmt/format.h>

namespace floortrace {

// Messages for users are English, unless the window has set something to translate them.
using Translator = std::string (*)(std::string_view english);
void set_translator(Translator translator);
std::string translated(std::string_view english);

// A remedy is a flag or an option's key for a command, and a button or a menu in the window.
enum class Audience { command, window };
void set_audience(Audience audience);
std::string by_audience(std::string for_command, std::string for_window);
// The end of a notice of what was inferred, which only a command can overrule.
std::string overruled_by(std::string_view flag);

// As fmt::format, in the user's language. translations/update.py collects the literals given to it.
template <typename... Values>
std::string worded(fmt::format_string<Values...> english, Values&&... values) {
  const fmt::string_view text = english;
  return fmt::vformat(translated({text.data(), text.size()}), fmt::make_format_args(values...));
}

}  // namespace floortrace
