#pragma once

#include <QWidget>

#include "ui/document/job.h"

namespace floortrace::ui {

// While detection runs, the latest picture with its boxes, in a corner of the parent. A click puts
// it away until the next run.
class PreviewPanel : public QWidget {
  Q_OBJECT

 public:
  explicit PreviewPanel(QWidget* parent);

  void follow(Job& job);
  const LivePicture& shown() const { return shown_; }

 protected:
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;

 private:
  void present(const LivePicture& picture);
  void put_away();

  LivePicture shown_;
  bool is_dismissed_ = false;
};

}  // namespace floortrace::ui
