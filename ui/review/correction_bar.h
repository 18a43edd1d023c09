#pragma once

#include <QStackedWidget>

#include "ui/review/corrector.h"

namespace floortrace::ui {

// A page's row of tools. What the corrector has to say takes their place for a while, in the same
// height, so that nothing below moves under the mouse.
class CorrectionBar : public QStackedWidget {
  Q_OBJECT

 public:
  CorrectionBar(Corrector& corrector, const Actions& actions, QLayout* tools,
                QWidget* parent = nullptr);

 private:
  void dismiss();

  bool shows_objection_ = false;
  std::function<void()> show_place_;
};

}  // namespace floortrace::ui
