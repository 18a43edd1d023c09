#pragma once

#include <QWidget>

#include "ui/results/findings.h"

class QComboBox;
class QLabel;
class QLineEdit;

namespace floortrace::ui {

class TimeStrip;

// Chooses what the Results page measures: a span of time, some people or a kind of them, and the
// interval to count by.
class ChoiceBar : public QWidget {
  Q_OBJECT

 public:
  explicit ChoiceBar(QWidget* parent = nullptr);

  // Whatever does not fit the result is left out, and the bar says so.
  Choice choice_for(const Result& result, const Scene& scene);
  void show_findings(std::shared_ptr<const Findings> findings);
  void set_busy(bool is_busy);

 Q_SIGNALS:
  void changed();

 private:
  TimeStrip* strip_;
  QLineEdit* people_;
  QComboBox* kind_;
  QComboBox* interval_;
  QLabel* status_;
  QString problem_;
};

}  // namespace floortrace::ui
