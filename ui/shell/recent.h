#pragma once

#include <QStringList>

namespace floortrace::ui {

// Those that are still there, latest first.
QStringList recent_projects();
void remember_project(const QString& file);

}  // namespace floortrace::ui
