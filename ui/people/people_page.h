#pragma once

#include <QStackedWidget>

#include "ui/review/corrector.h"

namespace floortrace::ui {

// For the mistakes that are seen at a glance: everybody's pictures, and who else each may be.
class PeoplePage : public QStackedWidget {
  Q_OBJECT

 public:
  PeoplePage(Corrector& corrector, const Actions& actions, QWidget* parent = nullptr);
};

}  // namespace floortrace::ui
