#include "core/base/words.h"

#include <atomic>

namespace floortrace {
namespace {

std::atomic<Translator> current_translator = nullptr;

}  // namespace

void set_translator(Translator translator) {
  current_translator = translator;
}

std::string translated(std::string_view english) {
  const Translator translator = current_translator;
  return translator == nullptr ? std::string(english) : translator(english);
}

}  // namespace floortrace
