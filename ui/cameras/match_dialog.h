#pragma once

#include <QDialog>

#include "core/scene/ids.h"

class QLabel;

namespace floortrace::ui {

class CameraView;
class Document;
class FrameSlider;

// Sets a camera's clock offset from one event, stepped to in its view and in another's.
class MatchDialog : public QDialog {
  Q_OBJECT

 public:
  // The scene must have a second camera. The dialog deletes itself.
  MatchDialog(Document& document, CameraId camera, QWidget* parent);

 private:
  double offset_s() const;
  void refresh();

  CameraView* own_view_;
  CameraView* other_view_;
  FrameSlider* own_frame_;
  FrameSlider* other_frame_;
  QLabel* outcome_;
};

}  // namespace floortrace::ui
