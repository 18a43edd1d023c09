#pragma once

#include <QAbstractScrollArea>
#include <QTimer>

#include "ui/people/people_rows.h"
#include "ui/review/corrector.h"

namespace floortrace::ui {

class CandidateList;

// A row of pictures for each person. A stretch or a row is given to somebody else by dragging it
// there, or with the number key of one of the candidates.
class PeopleBoard : public QAbstractScrollArea {
  Q_OBJECT

 public:
  PeopleBoard(Corrector& corrector, CandidateList& candidates, QWidget* parent = nullptr);

  const PeopleRows& rows() const { return rows_; }
  // In the viewport.
  QRect rect_of(const PeopleRows::Place& place) const;
  void sort();
  // What is selected goes to that person, or with none to somebody new.
  void give_to(std::optional<PersonId> person);

 Q_SIGNALS:
  // The user wants to watch what is selected.
  void activated();

 protected:
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void showEvent(QShowEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  using Place = PeopleRows::Place;
  // Where a drag would end: with a person, or with somebody new.
  struct Target {
    std::optional<PersonId> person;
  };

  std::optional<Place> selected() const { return rows_.place_of(model_.selection()); }
  std::optional<Place> place_at(QPoint in_viewport) const;
  std::vector<TrackletId> tracklets_at(const Place& place) const;
  std::optional<Target> target_at(QPoint in_viewport) const;
  void select(const Place& place);
  void step(int key);
  void renew();
  void arrange();
  void follow_selection();
  void follow_queue();
  void scroll_for_drag();

  // In people_painting.cpp.
  const std::vector<Anchor>& pictures_in(const PeopleRows::Cell& cell);
  void paint_header(QPainter& painter, int index);
  void paint_row(QPainter& painter, int index);
  void paint_drag(QPainter& painter);

  Corrector& corrector_;
  ReviewModel& model_;
  CandidateList& candidates_;
  PeopleRows rows_;
  std::map<TrackletId, std::vector<Anchor>> pictures_;  // By a stretch's first tracklet.
  std::optional<PersonId> last_selected_;
  bool needs_sorting_ = true;  // The run is new, or its questions were not ready at the last sort.
  bool is_editing_ = false;
  std::optional<QPoint> pressed_at_;
  std::optional<QPoint> dragged_to_;
  // A drag that begins at the edge scrolls only after it has left the edge once.
  bool may_scroll_ = false;
  QTimer scrolling_;  // Runs during a drag.
};

}  // namespace floortrace::ui
