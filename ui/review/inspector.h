#pragma once

#include <QWidget>
#include <array>

#include "ui/review/review_model.h"

class QLabel;

namespace floortrace::ui {

// Says what the selected person, tracklet, cut or link is, with a picture of each end.
class Inspector : public QWidget {
  Q_OBJECT

 public:
  explicit Inspector(ReviewModel& model, QWidget* parent = nullptr);

 private:
  void refresh();
  void describe(const Tracklet& tracklet);
  void describe(const Person& person);
  void summarise();
  void show_pictures();

  ReviewModel& model_;
  QLabel* title_;
  QLabel* text_;
  std::array<QLabel*, 2> pictures_{};
  std::vector<Moment> moments_;
};

}  // namespace floortrace::ui
