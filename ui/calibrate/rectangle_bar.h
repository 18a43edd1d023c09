#pragma once

#include "ui/calibrate/pair_editor.h"
#include "ui/views/outline_tool.h"
#include "ui/widgets/banner.h"

class QDoubleSpinBox;

namespace floortrace::ui {

// Leads through marking a rectangle on the ground: its four corners, and then its two sides.
class RectangleBar : public Banner {
  Q_OBJECT

 public:
  RectangleBar(Document& document, PairEditor& editor, QWidget* parent = nullptr);

  void begin();
  // For the camera's picture. Clicking again starts the corners afresh.
  Tool& tool() { return tool_; }
  // The corners that wait for their sides.
  void paint(QPainter& painter, const QTransform& view) const;

 Q_SIGNALS:
  void ended();

 private:
  void take_corners(const QPolygonF& corners);
  void add_pairs();

  Document& document_;
  PairEditor& editor_;
  OutlineTool tool_;
  QPolygonF corners_;
  QDoubleSpinBox* first_side_;
  QDoubleSpinBox* second_side_;
  QWidget* sides_;
};

}  // namespace floortrace::ui
