#pragma once

#include <QTimer>
#include <QWidget>
#include <memory>

#include "core/projection/relief.h"
#include "ui/calibrate/pair_editor.h"

class QLabel;
class QPushButton;

namespace floortrace::ui {

class Plot;

// Trains the camera's projection network, plots its loss, and says what it found. The ground
// network is quick, so it trains unasked where there is something to learn. A run then finds it in
// the cache.
class TrainingPanel : public QWidget {
  Q_OBJECT

 public:
  TrainingPanel(Document& document, PairEditor& editor, QWidget* parent = nullptr);

  // In the picture: where the ground departs from the plane, and where another pair would help
  // most.
  void paint(QPainter& painter, const QTransform& view) const;

 Q_SIGNALS:
  void relief_changed();

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  struct Log;

  struct Outcome;

  // Without `is_asked`, the project's network for these pairs serves, if it has one.
  void start(bool is_asked);
  void show_outcome(const Outcome& outcome);
  void draw_log();
  void refresh();

  Document& document_;
  PairEditor& editor_;
  Plot* plot_;
  QLabel* status_;
  QPushButton* train_;
  std::optional<std::string> shown_key_;  // The key of the pairs and options that the curve is for.
  std::shared_ptr<Log> log_;
  QTimer pause_;  // Runs while the pairs keep moving.
  Relief relief_;
  bool is_asked_ = false;  // Whether the user has started the training that is under way.
  Job training_;
};

}  // namespace floortrace::ui
