#pragma once

#include <QStackedWidget>

#include "ui/calibrate/pair_editor.h"
#include "ui/calibrate/pair_tool.h"
#include "ui/views/outline_tool.h"

class QCheckBox;
class QComboBox;
class QPushButton;
class QSlider;

namespace floortrace::ui {

struct Actions;
class CameraView;
class FloorView;
class FrameSlider;
class PairAdvice;

// The camera on the left, the floor on the right, the pairs and the network below.
class CalibratePage : public QStackedWidget {
  Q_OBJECT

 public:
  CalibratePage(Document& document, const Actions& actions, QWidget* parent = nullptr);
  ~CalibratePage() override;

  const PairEditor& editor() const { return editor_; }

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  QWidget* make_picture_side();
  QWidget* make_floor_side();
  QWidget* make_pairs_panel();
  void add_layers();
  void refresh_cameras();
  void choose_camera();
  void refresh_controls();
  void frame_floor();

  Document& document_;
  PairEditor editor_;
  PairTool picture_tool_;
  PairTool floor_tool_;
  OutlineTool outline_tool_;
  PairAdvice* advice_;
  CameraView* picture_;
  FloorView* floor_;
  FrameSlider* frame_;
  QComboBox* cameras_;
  QCheckBox* grid_;
  QSlider* overlay_;
  QComboBox* plane_;
  QPushButton* draw_outline_;
  QPushButton* clear_outline_;
  QPushButton* delete_;
  std::size_t pair_count_ = 0;
};

}  // namespace floortrace::ui
