#pragma once

#include <QWidget>

#include "ui/calibrate/pair_tool.h"

class QComboBox;
class QSlider;
class QStackedWidget;

namespace floortrace::ui {

class CameraView;
class FloorView;
class FrameSlider;

// Where the other half of a pair is clicked: the floor, or a camera that is on the floor.
class CounterpartPane : public QWidget {
  Q_OBJECT

 public:
  // `picture` and `frames` belong to the camera being calibrated.
  CounterpartPane(Document& document, PairEditor& editor, CameraView& picture, FrameSlider& frames,
                  QWidget* parent = nullptr);

  // Call this after the scene or the camera being calibrated has changed.
  void refresh();
  // None for the floor.
  void show_neighbour(std::optional<CameraId> camera);
  void show_grid(bool shown);
  // Brings all the pairs into sight.
  void frame_floor();

 private:
  void join_to_picture(Canvas& canvas, Side side);
  void show_choice();
  void follow_pairs();
  void follow_frame();
  void note_lead();

  Document& document_;
  PairEditor& editor_;
  CameraView& picture_;
  FrameSlider& frames_;
  PairTool floor_tool_;
  PairTool neighbour_tool_;
  QComboBox* choice_;
  QStackedWidget* views_;
  FloorView* floor_;
  QSlider* overlay_;
  QWidget* floor_controls_;
  CameraView* neighbour_;
  FrameSlider* neighbour_frames_;
  // How far the user has stepped the neighbour ahead, where the clocks are not yet right.
  double lead_s_ = 0;
  bool is_following_ = false;
  bool shows_grid_ = true;
  std::size_t pair_count_ = 0;
};

}  // namespace floortrace::ui
