#pragma once

#include <QRectF>
#include <vector>

#include "ui/review/review_model.h"

namespace floortrace::ui {

// Where everything lies on the timeline: a lane for each person, with a row for each camera that
// saw them. The selected person's lane is roomier.
class TimelineLayout {
 public:
  struct Lane {
    const Person* person = nullptr;
    int top = 0;  // From the first lane's.
    int height = 0;
    int row_height = 0;
  };
  struct Glyph {
    int mark = 0;
    QPointF at;
    QLineF span;
  };

  explicit TimelineLayout(const ReviewModel& model) : model_(model) {}

  void arrange(int line_height);
  int height() const { return lanes_.empty() ? 0 : lanes_.back().top + lanes_.back().height; }
  const std::vector<Lane>& lanes() const { return lanes_; }

  // The time at `left`, and the top of the first lane, in the widget.
  void place(double left, double time_at_left_s, double px_per_s, double top);
  double x_of(double time_s) const { return left_ + (time_s - time_at_left_s_) * px_per_s_; }
  double time_at(double x) const { return time_at_left_s_ + (x - left_) / px_per_s_; }
  double top_of(const Lane& lane) const { return top_ + lane.top; }
  double px_per_s() const { return px_per_s_; }

  double row_middle(const Lane& lane, CameraId camera) const;
  QRectF bar(const Lane& lane, TrackletId tracklet) const;
  std::vector<Glyph> glyphs(const Lane& lane) const;

  // What is at a point of the widget.
  Selection hit(QPointF point) const;

 private:
  const ReviewModel& model_;
  std::vector<Lane> lanes_;
  double left_ = 0;
  double time_at_left_s_ = 0;
  double px_per_s_ = 1;
  double top_ = 0;
};

}  // namespace floortrace::ui
