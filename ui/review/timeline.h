#pragma once

#include <QAbstractScrollArea>

#include "ui/review/corrector.h"
#include "ui/review/timeline_layout.h"

namespace floortrace::ui {

// A lane for each person, a bar for each tracklet, the marks, and the playhead. Dragging moves the
// clock, or a cut with it, and Ctrl with the wheel zooms.
class Timeline : public QAbstractScrollArea {
  Q_OBJECT

 public:
  explicit Timeline(Corrector& corrector, QWidget* parent = nullptr);

  // In the viewport's coordinates.
  const TimelineLayout& places() const { return layout_; }

 protected:
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void scrollContentsBy(int dx, int dy) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  bool viewportEvent(QEvent* event) override;

 private:
  int scale_height() const { return fontMetrics().height() + 6; }
  // With labels, a row of errors lies under the scale.
  int ruler_height() const { return scale_height() * (model_.marking() == nullptr ? 1 : 2); }
  int label_width() const { return fontMetrics().averageCharWidth() * 13; }
  int track_width() const { return std::max(1, viewport()->width() - label_width() - 8); }
  void arrange();
  void place();
  void zoom(double factor, double about_x);
  void follow_playhead();
  void paint_lane(QPainter& painter, const TimelineLayout::Lane& lane) const;
  void paint_label(QPainter& painter, const TimelineLayout::Lane& lane) const;
  void paint_ruler(QPainter& painter) const;
  void paint_mistakes(QPainter& painter) const;

  Corrector& corrector_;
  ReviewModel& model_;
  Playback& playback_;
  TimelineLayout layout_;
  double zoom_ = 1;
  bool is_scrubbing_ = false;
  std::optional<double> cut_held_at_x_;
};

}  // namespace floortrace::ui
