#include "ui/shell/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QSettings>

#include "core/base/words.h"

namespace floortrace::ui {

Language::Language() {
  const QString chosen = QSettings().value(kSetting).toString();
  if (!chosen.isEmpty()) QLocale::setDefault(QLocale(chosen));
  // The first of the user's languages that we have, which may be English.
  for (const QString& name : QLocale().uiLanguages()) {
    const QLocale locale(name);
    if (locale.language() == QLocale::English) return;
    if (!ours_.load(locale, "floortrace", "_", ":/translations")) continue;
    if (qts_.load(locale, "qtbase", "_", QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
      QCoreApplication::installTranslator(&qts_);
    QCoreApplication::installTranslator(&ours_);
    set_translator([](std::string_view english) {
      return QCoreApplication::translate("Core", std::string(english).c_str()).toStdString();
    });
    return;
  }
}

Language::~Language() {
  set_translator(nullptr);
  QLocale::setDefault(before_);
}

}  // namespace floortrace::ui
