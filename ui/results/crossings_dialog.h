#pragma once

#include <QTimer>

#include "ui/results/line_dialog.h"

class QComboBox;

namespace floortrace::ui {

class RowList;

// Lists a line's crossings, and plays the chosen one in a loop. One key rejects it, and two others
// add one that was missed.
class CrossingsDialog : public LineDialog {
  Q_OBJECT

 public:
  CrossingsDialog(Document& document, WatchedLine line, QWidget* parent);
  // Why it cannot open; empty if it can.
  static QString obstacle_to(const WatchedLine& line, const Scene& scene);

 private:
  QString text_of_row(const Crossing& crossing) const;
  void refresh();
  void watch(int row);
  void play_on();
  void reject_or_restore();
  void add(bool is_forward);
  void paint_people(QPainter& painter, const QTransform& view) const;

  std::vector<Crossing> crossings_;
  RowList* list_;
  QLabel* totals_;
  QComboBox* kind_;
  QTimer repeating_;
  bool is_looping_ = false;
};

}  // namespace floortrace::ui
