#pragma once

#include <QLocale>
#include <QTranslator>
#include <array>

namespace floortrace::ui {

// While it lives, the window, Qt's dialogs and the core's messages are in the language that the
// user chose, or else the system's.
class Language {
 public:
  // The codes as they are stored; empty for the system's language.
  static constexpr std::array<const char*, 4> kCodes{"", "en", "de", "zh_CN"};
  static constexpr const char* kSetting = "language";

  Language();
  ~Language();
  Language(const Language&) = delete;
  Language& operator=(const Language&) = delete;

 private:
  QLocale before_;
  QTranslator ours_;
  QTranslator qts_;
};

}  // namespace floortrace::ui
