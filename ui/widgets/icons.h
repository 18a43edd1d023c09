#pragma once

#include <QColor>
#include <QIcon>

namespace floortrace::ui {

// From resources/icons, sharp at any size, in `colour` or else the palette's text colour of the
// moment.
QIcon icon(const QString& name, const QColor& colour = {});

}  // namespace floortrace::ui
