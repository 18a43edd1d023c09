#pragma once

#include <QWidget>
#include <vector>

#include "ui/review/review_model.h"

namespace floortrace::ui {

class CameraGrid;
class CameraView;

// Lies over the cameras, and draws each link across them as a line from box to box: for a while
// after it is made, and between all the selected person's boxes for as long as they are seen.
class Bridges : public QWidget {
  Q_OBJECT

 public:
  struct End {
    QRectF box;                // In this widget.
    bool is_seen_now = false;  // If false, `box` is where the person left that view.
  };
  struct Bridge {
    End from;
    End to;
    bool is_selected = false;
  };

  Bridges(ReviewModel& model, CameraGrid& grid);

  std::vector<Bridge> bridges() const;

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  // None where the view is hidden, or zoomed in on something else.
  std::optional<End> end_in(CameraId camera, const Person& person,
                            std::optional<Box> otherwise) const;
  void refresh();

  ReviewModel& model_;
  CameraGrid& grid_;
};

}  // namespace floortrace::ui
