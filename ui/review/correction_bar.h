#pragma once

#include <QStackedWidget>

#include "ui/review/corrector.h"

namespace floortrace::ui {

// A button for each correction. What the corrector has to say takes their place for a while, so
// that nothing below moves under the mouse.
class CorrectionBar : public QStackedWidget {
  Q_OBJECT

 public:
  CorrectionBar(Corrector& corrector, const Actions& actions, QWidget* parent = nullptr);

 private:
  bool shows_refusal_ = false;
};

}  // namespace floortrace::ui
