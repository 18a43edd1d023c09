#include "ui/shell/recent.h"

#include <QFileInfo>
#include <QSettings>

namespace floortrace::ui {

QStringList recent_projects() {
  QStringList files = QSettings().value("recent").toStringList();
  files.removeIf([](const QString& file) { return !QFileInfo::exists(file); });
  return files;
}

void remember_project(const QString& file) {
  constexpr int kRemembered = 8;
  QStringList files = QSettings().value("recent").toStringList();
  files.prepend(QFileInfo(file).absoluteFilePath());
  files.removeDuplicates();
  QSettings().setValue("recent", files.mid(0, kRemembered));
}

}  // namespace floortrace::ui
