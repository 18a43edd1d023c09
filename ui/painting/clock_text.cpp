#include "ui/painting/clock_text.h"

#include <QLocale>
#include <cmath>

namespace floortrace::ui {

QString clock_text(double time_s, int decimals) {
  const double unit = std::pow(10, decimals);
  const double rounded_s = std::round(std::abs(time_s) * unit) / unit;
  const int minutes = static_cast<int>(rounded_s / 60);
  const double seconds = rounded_s - 60 * minutes;
  QString text = minutes < 60 ? QString::number(minutes)
                              : QString::asprintf("%d:%02d", minutes / 60, minutes % 60);
  text += (seconds < 10 ? ":0" : ":") + QLocale().toString(seconds, 'f', decimals);
  return time_s < 0 && rounded_s > 0 ? QLocale().negativeSign() + text : text;
}

}  // namespace floortrace::ui
