#pragma once

#include <vector>

#include "ui/review/corrector.h"
#include "ui/views/canvas.h"

namespace floortrace::ui {

class CameraView;

// Draws the people, the selected tracklet and the marks on one camera's view or on the floor,
// and selects what is clicked. It lives as long as its canvas.
class Overlay : public QObject, public Tool {
 public:
  // `camera_view` is `canvas` itself, or null for the floor.
  Overlay(Corrector& corrector, Canvas& canvas, const CameraView* camera_view);

  void click(Canvas& canvas, QPointF point) override;
  void menu(Canvas& canvas, QPointF point) override;
  Qt::CursorShape cursor(const Canvas& canvas, QPointF point) const override;

  // Where the open question's two are to be seen, in the widget's pixels.
  struct Asked {
    QRectF ring;
    QString letters;
  };
  std::vector<Asked> asked_places(const QTransform& view) const;

 private:
  struct Placed {
    int mark = 0;
    MarkPlace place;
  };

  double time_s() const;
  std::optional<CameraId> camera() const;
  std::vector<Placed> placed_marks(const QTransform& view) const;
  std::optional<int> mark_at(const Canvas& canvas, QPointF point) const;
  std::optional<TrackletId> tracklet_at(const Canvas& canvas, QPointF point) const;
  void draw(QPainter& painter, const QTransform& view) const;
  void draw_selected_tracklet(QPainter& painter, const QTransform& view) const;
  void draw_mark(QPainter& painter, const QTransform& view, const Placed& placed) const;

  void draw_unexplained(QPainter& painter, const QTransform& view) const;
  void draw_empty_place(QPainter& painter, const QTransform& view) const;
  void draw_missed_labels(QPainter& painter, const QTransform& view) const;
  QString letters_of(const Person& person, const Question& question) const;
  void draw_question(QPainter& painter, const QTransform& view) const;
  void select_at(const Canvas& canvas, QPointF point);

  Corrector& corrector_;
  ReviewModel& model_;
  const CameraView* camera_view_;
};

}  // namespace floortrace::ui
