#pragma once

#include <QWidget>
#include <optional>
#include <vector>

#include "ui/views/camera_view.h"

namespace floortrace::ui {

// All the cameras at the document's time, as large as they fit. A double click enlarges one.
class CameraGrid : public QWidget {
  Q_OBJECT

 public:
  // `prepare` gives each new view its layers and its tool.
  CameraGrid(Document& document, std::function<void(CameraView&)> prepare,
             QWidget* parent = nullptr);

  const std::vector<CameraView*>& views() const { return views_; }
  // Null unless two cameras are being compared.
  const CameraView* still_view() const { return compared_ ? still_ : nullptr; }

  // Makes two views large and the rest small: A, which stands still at its frame, and the camera
  // of B. They may be of one camera.
  void compare(const Anchor& a, CameraId b);
  void stop_comparing();

 Q_SIGNALS:
  // A view has moved, or shows something else.
  void changed();

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  void rebuild();
  CameraView* make_view();
  void arrange();
  void arrange_compared();

  Document& document_;
  std::function<void(CameraView&)> prepare_;
  std::vector<CameraView*> views_;
  CameraView* still_;
  Anchor still_at_;
  CameraView* enlarged_ = nullptr;
  std::optional<CameraId> compared_;  // The camera of B, while comparing.
};

}  // namespace floortrace::ui
