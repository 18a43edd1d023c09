#pragma once

#include <QStackedWidget>

#include "ui/review/corrector.h"

namespace floortrace::ui {

// The floor with the people on it; or, where there is none, the cameras and their routes.
class SitePanel : public QStackedWidget {
  Q_OBJECT

 public:
  explicit SitePanel(Corrector& corrector, QWidget* parent = nullptr);
};

}  // namespace floortrace::ui
