#pragma once

#include <string>
#include <string_view>

#include <fmt/format.h>

namespace floortrace {

// Messages for users are English, unless the window has set something to translate them.
using Translator = std::string (*)(std::string_view english);
void set_translator(Translator translator);
std::string translated(std::string_view english);

// As fmt::format, in the user's language. translations/update.py collects the literals given to it.
template <typename... Values>
std::string worded(fmt::format_string<Values...> english, Values&&... values) {
  const fmt::string_view text = english;
  return fmt::vformat(translated({text.data(), text.size()}), fmt::make_format_args(values...));
}

}  // namespace floortrace
