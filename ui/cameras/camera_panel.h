#pragma once

#include <QWidget>

#include "core/scene/scene.h"
#include "ui/views/outline_tool.h"

class QCheckBox;
class QDoubleSpinBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace floortrace::ui {

class CameraView;
class Document;
class FrameSlider;
class TimeOfDayFields;

// One camera's picture, name, clock and masks.
class CameraPanel : public QWidget {
  Q_OBJECT

 public:
  explicit CameraPanel(Document& document, QWidget* parent = nullptr);

  void set_camera(std::optional<CameraId> camera);
  // The instruction for the active tool; empty if no tool is active.
  QString instruction() const;
  void leave_tool();

 Q_SIGNALS:
  void tool_changed();

 private:
  void offer_parting();
  void connect_fields();
  void edit(const QString& title, const std::function<void(Camera&)>& change, int gesture = 0);
  void refresh();
  void show_whereabouts();
  void paint_masks(QPainter& painter, const QTransform& view) const;

  Document& document_;
  CameraView* view_;
  FrameSlider* slider_;
  QLabel* whereabouts_;
  QLineEdit* name_;
  QDoubleSpinBox* offset_;
  QDoubleSpinBox* rate_;
  TimeOfDayFields* time_of_day_;
  QCheckBox* moving_;
  QPushButton* match_;
  QPushButton* draw_mask_;
  QPushButton* clear_masks_;
  QPushButton* part_;
  OutlineTool mask_tool_;
  int offset_gesture_ = 0;
};

}  // namespace floortrace::ui
