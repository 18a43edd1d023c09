#pragma once

#include <QWidget>

#include "ui/views/outline_tool.h"

class QLabel;
class QPushButton;

namespace floortrace::ui {

struct Actions;
class Document;
class FloorView;

// The plan, its scale, which way the floor lies, and the area to track.
class FloorPanel : public QWidget {
  Q_OBJECT

 public:
  FloorPanel(Document& document, const Actions& actions, QWidget* parent = nullptr);

  void begin_measuring();
  // The instruction for the active tool; empty if no tool is active.
  QString instruction() const;
  void leave_tool();

 Q_SIGNALS:
  void tool_changed();

 private:
  void hold(QPushButton* button, OutlineTool& tool);
  void ask_for_length(double measured_m);
  void refresh();

  Document& document_;
  FloorView* view_;
  QLabel* status_;
  QPushButton* measure_;
  QPushButton* turn_;
  QPushButton* remove_plan_;
  QPushButton* draw_area_;
  QPushButton* clear_area_;
  OutlineTool measure_tool_;
  OutlineTool turn_tool_;
  OutlineTool area_tool_;
  QRectF framed_;
};

}  // namespace floortrace::ui
