#pragma once

#include <QListWidget>

#include "ui/review/review_model.h"
#include "ui/widgets/banner.h"

namespace floortrace::ui {

// The scores against imported labels. It is hidden without any.
class ScoreBar : public Banner {
  Q_OBJECT

 public:
  explicit ScoreBar(ReviewModel& model);
};

// The errors against the imported labels, switches first and then the longest. Choosing one goes
// there.
class MistakeList : public QListWidget {
  Q_OBJECT

 public:
  explicit MistakeList(ReviewModel& model);

 private:
  void refresh();

  ReviewModel& model_;
  std::vector<Mistake> listed_;
};

// A switch is a cross; a miss is a bar above `y`, and a false box one below it.
void paint_mistake(QPainter& painter, Mistake::Kind kind, double left, double right, double y);

}  // namespace floortrace::ui
