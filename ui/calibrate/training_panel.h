#pragma once

#include <QTimer>
#include <QWidget>
#include <memory>

#include "ui/calibrate/pair_editor.h"

class QLabel;
class QPushButton;

namespace floortrace::ui {

class Plot;

// Trains the camera's projection network and plots its loss. A run then finds the network in the
// cache.
class TrainingPanel : public QWidget {
  Q_OBJECT

 public:
  TrainingPanel(Document& document, PairEditor& editor, QWidget* parent = nullptr);

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  struct Log;

  // Shows the network that the project has for these pairs, if it has one.
  void look_up();

  void train();
  void draw_log();
  void refresh();
  std::string wanted_key() const;

  Document& document_;
  PairEditor& editor_;
  Plot* plot_;
  QLabel* status_;
  QPushButton* train_;
  std::optional<std::string> shown_key_;  // The key of the pairs and options that the curve is for.
  std::shared_ptr<Log> log_;
  QTimer pause_;  // Runs while the pairs keep moving.
  Job looking_up_;
  Job training_;
};

}  // namespace floortrace::ui
