#pragma once

#include <QWidget>
#include <optional>
#include <vector>

#include "ui/review/review_model.h"

namespace floortrace::ui {

// Who else a stretch or a person may be, likeliest first, each with pictures and a number key.
class CandidateList : public QWidget {
  Q_OBJECT

 public:
  explicit CandidateList(ReviewModel& model, QWidget* parent = nullptr);

  // Pass no tracklets to clear the list.
  void show_for(std::vector<TrackletId> tracklets);
  // The candidate at an index from 0; none past the last.
  std::optional<PersonId> person(int index) const;
  std::optional<PersonId> person_at(QPoint point) const;
  QRect card_of(int index) const;

 Q_SIGNALS:
  // By a double click.
  void chosen(floortrace::PersonId person);

 protected:
  void paintEvent(QPaintEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;

 private:
  struct Card {
    PersonId person{};
    double chance = 0;
    bool was_parted = false;
    std::vector<Anchor> pictures;
  };

  void search();
  void paint_card(QPainter& painter, int index);

  ReviewModel& model_;
  std::vector<TrackletId> sought_;
  bool is_waiting_ = false;  // For the solver's margins.
  std::vector<Card> cards_;
};

}  // namespace floortrace::ui
