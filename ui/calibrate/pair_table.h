#pragma once

#include <QTableView>

#include "ui/calibrate/pair_editor.h"

namespace floortrace::ui {

// The pairs as numbers, each of which can be typed over, with their errors.
class PairTable : public QTableView {
  Q_OBJECT

 public:
  enum Column { kNumber, kImageX, kImageY, kFloorX, kFloorY, kPlane, kError, kColumnCount };

  explicit PairTable(PairEditor& editor, QWidget* parent = nullptr);

 protected:
  void keyPressEvent(QKeyEvent* event) override;

 private:
  std::set<int> selected_rows() const;
  void show_selection();

  PairEditor& editor_;
};

}  // namespace floortrace::ui
