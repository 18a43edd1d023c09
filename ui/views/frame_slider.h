#pragma once

#include <QWidget>

class QLabel;
class QSlider;

namespace floortrace::ui {

class CameraView;

// Steps one camera's view through its own frames, apart from the scene clock.
class FrameSlider : public QWidget {
  Q_OBJECT

 public:
  explicit FrameSlider(CameraView& view, QWidget* parent = nullptr);

  // After the view's camera has changed.
  void refresh();
  int frame() const;
  void set_frame(int frame);

 Q_SIGNALS:
  void moved();

 private:
  CameraView& view_;
  QSlider* slider_;
  QLabel* label_;
};

}  // namespace floortrace::ui
