#pragma once

#include <QStackedWidget>

#include "ui/review/corrector.h"

class QLabel;

namespace floortrace::ui {

struct Actions;
class Banner;

// The people, the cameras, the floor and the timeline, all on one clock.
class ReviewPage : public QStackedWidget {
  Q_OBJECT

 public:
  ReviewPage(Document& document, const Actions& actions, QWidget* parent = nullptr);
  ~ReviewPage() override;

  const ReviewModel& model() const { return model_; }

 protected:
  void showEvent(QShowEvent* event) override;
  void hideEvent(QHideEvent* event) override;

 private:
  QWidget* make_people_side();
  QWidget* make_cameras_side();
  QWidget* make_floor_side();
  QLayout* make_stage_switch();
  void refresh();

  const Actions& actions_;
  ReviewModel model_;
  Corrector corrector_;
  Banner* advice_;
  QLabel* people_title_;
};

}  // namespace floortrace::ui
