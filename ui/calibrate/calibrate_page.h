#pragma once

#include <QStackedWidget>

#include "ui/calibrate/pair_editor.h"
#include "ui/calibrate/pair_tool.h"
#include "ui/views/outline_tool.h"

class QCheckBox;
class QComboBox;
class QPushButton;

namespace floortrace::ui {

struct Actions;
class CameraView;
class CounterpartPane;
class FrameSlider;
class PairAdvice;
class RectangleBar;
class TrainingPanel;

// The camera on the left, the floor or a second camera on the right, the pairs and the network
// below.
class CalibratePage : public QStackedWidget {
  Q_OBJECT

 public:
  CalibratePage(Document& document, const Actions& actions, QWidget* parent = nullptr);
  ~CalibratePage() override;

  const PairEditor& editor() const { return editor_; }
  void show_camera(CameraId camera);

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  QWidget* make_picture_side();
  QWidget* make_pairs_panel(const Actions& actions);
  void choose_tool();
  void import_pairs(CameraId camera, const std::filesystem::path& file);
  void refresh_cameras();
  void choose_camera();
  void refresh_controls();

  Document& document_;
  PairEditor editor_;
  PairTool picture_tool_;

  OutlineTool outline_tool_;
  PairAdvice* advice_;
  RectangleBar* rectangle_;
  CameraView* picture_;

  FrameSlider* frame_;
  CounterpartPane* counterpart_;
  TrainingPanel* training_;
  QComboBox* cameras_;
  QCheckBox* grid_;

  QComboBox* plane_;
  QPushButton* draw_outline_;
  QPushButton* clear_outline_;
  QPushButton* delete_;
  QPushButton* mark_rectangle_;
  QPushButton* refine_;
};

}  // namespace floortrace::ui
