#pragma once

#include <QElapsedTimer>
#include <QWidget>
#include <vector>

#include "ui/document/job.h"

class QAction;
class QLabel;
class QProgressBar;

namespace floortrace::ui {

// The stage, progress and time left of the latest job, with the button that cancels it.
class ActivityBar : public QWidget {
  Q_OBJECT

 public:
  explicit ActivityBar(QAction& cancel, QWidget* parent = nullptr);

  void follow(Job& job);

 private:
  void show_progress(const Progress& progress);
  void forget(const QObject* job);
  void show_waiting();

  QAction& cancel_;
  QLabel* expected_;
  QLabel* label_;
  QProgressBar* bar_;
  std::vector<Job*> running_;
  std::optional<Stage> stage_;
  double fraction_at_start_ = 0;
  QElapsedTimer since_start_;
};

}  // namespace floortrace::ui
