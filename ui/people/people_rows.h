#pragma once

#include <QRect>
#include <map>
#include <optional>
#include <vector>

#include "core/review/stretches.h"
#include "ui/review/review_model.h"

namespace floortrace::ui {

// The order and the geometry of the People page's rows. A row wraps, so that nothing is out of
// sight to the side.
class PeopleRows {
 public:
  static constexpr QSize kPicture{44, 88};
  static constexpr int kHeaderPx = 104;

  struct Cell {
    Stretch stretch;
    int picture_count = 1;
    QRect rect;  // From the row's top; its caption is included.
  };
  struct Row {
    PersonId person{};
    std::vector<Cell> cells;
    int top = 0;
    int height = 0;
  };
  // A whole row, or one of its stretches.
  struct Place {
    int row = 0;
    std::optional<int> cell;
    bool operator==(const Place&) const = default;
  };

  explicit PeopleRows(const ReviewModel& model) : model_(model) {}

  // Puts the most doubtful people first, and checked people last.
  void sort();
  // After an edit rows stay where they are, and new people come after `beside`.
  void renew(std::optional<PersonId> beside);
  void arrange(int width, int line_height);

  const std::vector<Row>& rows() const { return rows_; }
  int height() const { return rows_.empty() ? 0 : rows_.back().top + rows_.back().height; }
  QRect rect_of(const Place& place) const;
  // Its empty space counts as the row. None below the last.
  std::optional<Place> place_at(QPoint point) const;
  std::optional<Place> place_of(const Selection& selection) const;
  // The chance that the stretch is somebody else than the rest of its row.
  double chance_of(const Cell& cell) const;
  // The stretch that fits worst; none for a lone one.
  std::optional<int> worst_in(const Row& row) const;

 private:
  std::map<PersonId, double> doubts() const;

  const ReviewModel& model_;
  std::vector<PersonId> order_;  // Of everybody, listed or not.
  std::vector<Row> rows_;
};

// Clear boxes of the tracklets, evenly spread over their time.
std::vector<Anchor> pictures_of(const std::vector<TrackletId>& tracklets, int count,
                                const Document& document);
// Paints a dark patch until the crop has been decoded.
void paint_picture(QPainter& painter, const QRect& target, const Anchor& anchor,
                   ReviewModel& model);

}  // namespace floortrace::ui
