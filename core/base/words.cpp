#include "core/base/words.h"

#include <atomic>

namespace floortrace {
namespace {

std::atomic<Translator> current_translator = nullptr;
std::atomic<Audience> current_audience = Audience::command;

}  // namespace

void set_translator(Translator translator) {
  current_translator = translator;
}

std::string translated(std::string_view english) {
  const Translator translator = current_translator;
  return translator == nullptr ? std::string(english) : translator(english);
}

void set_audience(Audience audience) {
  current_audience = audience;
}

std::string by_audience(std::string for_command, std::string for_window) {
  return current_audience == Audience::window ? std::move(for_window) : std::move(for_command);
}

std::string overruled_by(std::string_view flag) {
  return by_audience(fmt::format("; {} overrules that", flag), {});
}

}  // namespace floortrace
