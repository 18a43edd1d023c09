#pragma once

#include <QCoreApplication>
#include <string_view>

namespace floortrace::ui {

class OptionWords {
  Q_DECLARE_TR_FUNCTIONS(floortrace::ui::OptionWords)

 public:
  // An option's value, as the window calls it. One that is a number or a file stays as it is.
  static QString title_of(std::string_view value);
};

}  // namespace floortrace::ui
