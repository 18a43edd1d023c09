#pragma once

#include <QWidget>

#include "ui/review/review_model.h"

class QLabel;

namespace floortrace::ui {

struct Actions;
class MomentStrip;

// The open question, with its two strips and its answers.
class QuestionPanel : public QWidget {
  Q_OBJECT

 public:
  QuestionPanel(ReviewModel& model, const Actions& actions, QWidget* parent = nullptr);

  static QString reason_of(const Question& question);

 private:
  void refresh();
  void prepare_pictures();

  ReviewModel& model_;
  QLabel* title_;
  QLabel* why_;
  std::array<MomentStrip*, 2> strips_;
  AfterPainting painted_;
};

}  // namespace floortrace::ui
