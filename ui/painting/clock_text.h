#pragma once

#include <QString>

namespace floortrace::ui {

// Such as 1:07.4, or 1:02:07.4.
QString clock_text(double time_s, int decimals = 1);

}  // namespace floortrace::ui
