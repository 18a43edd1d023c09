#pragma once

#include <QStringList>

namespace floortrace::ui {

// The recent projects that still exist, latest first.
QStringList recent_projects();
void remember_project(const QString& file);

}  // namespace floortrace::ui
