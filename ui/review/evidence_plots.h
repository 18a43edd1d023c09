#pragma once

#include <QTabWidget>

#include "ui/review/review_model.h"

namespace floortrace::ui {

class Plot;

// For what is selected: its speed, the purity curve with its cuts, and the rival candidates.
class EvidencePlots : public QTabWidget {
  Q_OBJECT

 public:
  explicit EvidencePlots(ReviewModel& model, QWidget* parent = nullptr);

 private:
  void refresh();
  void draw_speed(const Person& person);
  void draw_purity(TrackletId tracklet);
  void draw_candidates(TrackletId tracklet);
  void show_playhead();
  QString name_of(TrackletId tracklet, bool by_its_end) const;

  ReviewModel& model_;
  Plot* speed_;
  Plot* purity_;
  Plot* candidates_;
};

}  // namespace floortrace::ui
