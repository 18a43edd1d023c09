#pragma once

#include <QWidget>
#include <memory>
#include <optional>

#include "ui/results/findings.h"

namespace floortrace::ui {

// The whole recording, with a bar for each visit to the site. Dragging chooses a span, or moves one
// of its ends; dragging with Shift chooses the people whose bars are touched.
class TimeStrip : public QWidget {
  Q_OBJECT

 public:
  explicit TimeStrip(QWidget* parent = nullptr);

  void show_findings(std::shared_ptr<const Findings> findings);
  const TimeSpan& span() const { return span_; }
  void set_span(const TimeSpan& span);
  // Gives the choice that span, if anything of it was recorded.
  void limit(Choice& choice, const Result& result, const Scene& scene) const;
  double x_of(double time_s) const;

 Q_SIGNALS:
  void span_changed();
  void people_chosen(const std::set<floortrace::PersonId>& people);

 protected:
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  struct Drag {
    QPointF from;
    QPointF to;
    double held_s = 0;  // The end of the span that stays.
    bool chooses_people = false;
  };

  double time_at(double x) const;
  QRectF lanes_area() const;
  QRectF bar_of(std::size_t visit) const;
  // The other end of the span, if `x` is at one.
  std::optional<double> end_opposite(double x) const;
  void paint_times(QPainter& painter) const;

  std::shared_ptr<const Findings> findings_;
  TimeSpan recorded_{0, 1};
  TimeSpan span_;
  std::vector<int> lanes_;  // By visit.
  int lane_count_ = 1;
  std::optional<Drag> drag_;
};

}  // namespace floortrace::ui
