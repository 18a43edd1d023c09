#pragma once

#include <QRect>
#include <vector>

namespace floortrace::ui {

// Places pictures of any shapes in `space`, in order, in rows or in columns: whichever shows them
// largest without making one tiny. Each keeps its aspect ratio.
std::vector<QRect> tile(const std::vector<QSizeF>& pictures, const QRect& space);

}  // namespace floortrace::ui
