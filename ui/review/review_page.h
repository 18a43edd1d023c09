#pragma once

#include <QStackedWidget>
#include <array>

#include "ui/review/corrector.h"

class QLabel;

namespace floortrace::ui {

struct Actions;
class Banner;
class CameraGrid;

// The people, the cameras, the floor and the timeline, all on one clock. An open question takes
// the timeline's place, and its two cameras are large.
class ReviewPage : public QStackedWidget {
  Q_OBJECT

 public:
  ReviewPage(Corrector& corrector, const Actions& actions, QWidget* parent = nullptr);

  const ReviewModel& model() const { return model_; }

 private:
  QLayout* make_tools();
  QWidget* make_people_side();
  QWidget* make_cameras_side();
  QWidget* make_floor_side();
  QLayout* make_stage_switch();
  void connect_view();
  QString setting_of(std::size_t panel) const;
  void fold_panels();
  void follow_question();
  void refresh();

  const Actions& actions_;
  Corrector& corrector_;
  ReviewModel& model_;
  Banner* advice_;
  QLabel* people_title_;
  CameraGrid* cameras_ = nullptr;
  QStackedWidget* below_;                     // The timeline, or the question.
  std::array<QWidget*, 3> panels_{};          // As in Actions::panels.
  std::array<int, 2> side_widths_{230, 360};  // Left and right, when they were last shown.
};

}  // namespace floortrace::ui
