#pragma once

#include <QDialog>

#include "core/scene/clock.h"

class QDoubleSpinBox;

namespace floortrace::ui {

// Asks for a span of time to track, within what was `recorded`. It offers a minute from `now_s`.
class SpanDialog : public QDialog {
  Q_OBJECT

 public:
  SpanDialog(const TimeSpan& recorded, double now_s, QWidget* parent = nullptr);

  TimeSpan span() const;

 private:
  QDoubleSpinBox* from_;
  QDoubleSpinBox* to_;
};

}  // namespace floortrace::ui
