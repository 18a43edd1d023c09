#pragma once

#include <QRect>
#include <vector>

namespace floortrace::ui {

// Places pictures of any shapes in `space`, in order, in rows or in columns: whichever shows them
// largest without starving one. Each keeps its shape.
std::vector<QRect> tile(const std::vector<QSizeF>& pictures, const QRect& space);

}  // namespace floortrace::ui
