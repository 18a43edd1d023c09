#pragma once

#include <QTimer>
#include <QWidget>

#include "core/review/questions.h"
#include "ui/review/review_model.h"

namespace floortrace::ui {

// One side of a question: the moment, played over and over, and pictures of the person before it
// or after. The box asked about is framed, and lies next to the other side's.
class MomentStrip : public QWidget {
  Q_OBJECT

 public:
  MomentStrip(ReviewModel& model, Side side, QWidget* parent = nullptr);

  void show_question(const Question& question);
  // Starts decoding a question's pictures, so that they are ready when it is asked.
  void prepare(const Question& question);
  // Whether every picture has come.
  bool is_complete() const;

 protected:
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void showEvent(QShowEvent* event) override;
  void hideEvent(QHideEvent* event) override;

 private:
  struct Shot {
    int frame = 0;
    Box area;  // Of the picture.
    std::optional<Box> box;
  };
  struct Clip {
    Anchor anchor;
    std::vector<Shot> loop;
    std::vector<Shot> stills;  // From the anchor's outwards.
  };

  Clip clip_of(const Question& question) const;
  QImage picture_of(CameraId camera, const Shot& shot) const;
  void paint_shot(QPainter& painter, const QRectF& target, const Shot& shot, bool with_box) const;

  ReviewModel& model_;
  Side side_;
  Clip clip_;
  std::size_t beat_ = 0;
  QTimer timer_;
};

}  // namespace floortrace::ui
