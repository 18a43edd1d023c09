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

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  void rebuild();
  void arrange();

  Document& document_;
  std::function<void(CameraView&)> prepare_;
  std::vector<CameraView*> views_;
  CameraView* enlarged_ = nullptr;
};

}  // namespace floortrace::ui
