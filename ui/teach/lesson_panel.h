#pragma once

#include <QWidget>

#include "core/teaching/teach.h"
#include "ui/teach/marking.h"

class QLabel;
class QPushButton;

namespace floortrace::ui {

class Plot;

// Trains the camera that is being marked, and shows the loss and the verdict.
class LessonPanel : public QWidget {
  Q_OBJECT

 public:
  explicit LessonPanel(Marking& marking, QWidget* parent = nullptr);

  void train();
  bool is_training() const { return training_ && training_->is_running(); }

 Q_SIGNALS:
  void training_changed();

 private:
  struct Log;

  void conclude(CameraId camera, const TeachingOutcome& outcome);
  QString verdict() const;
  void refresh();

  Marking& marking_;
  Plot* plot_;
  QLabel* verdict_;
  QPushButton* train_;
  QPushButton* forget_;
  QPointer<Job> training_;
  std::map<CameraId, TeachingOutcome> losers_;  // The last training's, where it did not win.
};

}  // namespace floortrace::ui
