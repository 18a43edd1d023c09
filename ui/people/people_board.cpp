#include "ui/people/people_board.h"

#include <QApplication>
#include <QKeyEvent>
#include <QScrollBar>

#include "ui/people/candidate_list.h"

namespace floortrace::ui {
namespace {

// Empty space below the last row, to drop somebody new in.
constexpr int kSpareHeightPx = 60;

}  // namespace

PeopleBoard::PeopleBoard(Corrector& corrector, CandidateList& candidates, QWidget* parent)
    : QAbstractScrollArea(parent),
      corrector_(corrector),
      model_(corrector.model()),
      candidates_(candidates),
      rows_(model_) {
  setAccessibleName(tr("Rows of people"));
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  // A scroll bar that came and went would wrap the rows anew.
  setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
  verticalScrollBar()->setSingleStep(30);
  scrolling_.setInterval(30);
  connect(&scrolling_, &QTimer::timeout, this, &PeopleBoard::scroll_for_drag);
  connect(&model_, &ReviewModel::reset, this, &PeopleBoard::renew);
  connect(&model_, &ReviewModel::filter_changed, this, &PeopleBoard::renew);
  connect(&model_, &ReviewModel::queue_changed, this, &PeopleBoard::follow_queue);
  connect(&model_, &ReviewModel::selection_changed, this, &PeopleBoard::follow_selection);
  connect(&model_.document(), &Document::result_changed, this, &PeopleBoard::sort);
  connect(&model_.crops(), &Crops::arrived, viewport(), qOverload<>(&QWidget::update));
  connect(&candidates, &CandidateList::chosen, this, &PeopleBoard::give_to);
}

void PeopleBoard::sort() {
  needs_sorting_ = !isVisible() || !model_.question_queue().is_complete();
  if (!isVisible()) return;
  pictures_.clear();
  rows_.sort();
  arrange();
  verticalScrollBar()->setValue(0);
  follow_selection();
}

void PeopleBoard::renew() {
  pressed_at_ = dragged_to_ = std::nullopt;
  if (!isVisible()) return;
  pictures_.clear();
  rows_.renew(last_selected_);
  arrange();
}

void PeopleBoard::arrange() {
  rows_.arrange(viewport()->width(), fontMetrics().height());
  verticalScrollBar()->setPageStep(viewport()->height());
  verticalScrollBar()->setRange(0, rows_.height() + kSpareHeightPx - viewport()->height());
  viewport()->update();
}

// Once the user has begun, no row moves unasked.
void PeopleBoard::follow_queue() {
  if (needs_sorting_ && model_.question_queue().is_complete()) sort();
  viewport()->update();
}

void PeopleBoard::follow_selection() {
  if (!isVisible() || is_editing_) return;
  const std::optional<Place> place = selected();
  candidates_.show_for(place ? tracklets_at(*place) : std::vector<TrackletId>());
  viewport()->update();
  if (!place) return;
  last_selected_ = rows_.rows()[place->row].person;
  if (pressed_at_) return;
  const QRect rect = rows_.rect_of(*place).adjusted(0, -6, 0, 6);
  QScrollBar* bar = verticalScrollBar();
  bar->setValue(std::min(rect.top(), std::max(bar->value(), rect.bottom() - viewport()->height())));
}

QRect PeopleBoard::rect_of(const Place& place) const {
  return rows_.rect_of(place).translated(0, -verticalScrollBar()->value());
}

std::optional<PeopleBoard::Place> PeopleBoard::place_at(QPoint in_viewport) const {
  return rows_.place_at(in_viewport + QPoint(0, verticalScrollBar()->value()));
}

std::vector<TrackletId> PeopleBoard::tracklets_at(const Place& place) const {
  const PeopleRows::Row& row = rows_.rows()[place.row];
  return place.cell ? row.cells[*place.cell].stretch.tracklets
                    : model_.person(row.person)->tracklets.get();
}

void PeopleBoard::select(const Place& place) {
  needs_sorting_ = false;
  if (place.cell) {
    model_.select_tracklet(tracklets_at(place).front());
  } else {
    model_.select_person(rows_.rows()[place.row].person);
  }
}

// After a stretch has gone the selection stays in its row, where the user is working.
void PeopleBoard::give_to(std::optional<PersonId> person) {
  const std::optional<Place> place = selected();
  if (!place) return;
  const PeopleRows::Row& row = rows_.rows()[place->row];
  const PersonId from = row.person;
  const bool is_whole = !place->cell || row.cells.size() == 1;
  if (is_whole && !person) return;
  is_editing_ = true;
  const bool is_done = is_whole ? corrector_.unite(from, person.value_or(PersonId()))
                                : corrector_.move_stretch(tracklets_at(*place), person);
  if (is_done && is_whole && model_.person(person) != nullptr) {
    model_.select_person(person.value_or(PersonId()));
  } else if (const auto home = is_done ? rows_.place_of({.person = from}) : std::nullopt) {
    const int last = static_cast<int>(rows_.rows()[home->row].cells.size()) - 1;
    select({home->row, std::min(place->cell.value_or(0), last)});
  }
  is_editing_ = false;
  follow_selection();
}

std::optional<PeopleBoard::Target> PeopleBoard::target_at(QPoint in_viewport) const {
  const std::optional<Place> held = selected();
  if (!held) return std::nullopt;
  if (!viewport()->rect().contains(in_viewport)) {
    const std::optional<PersonId> candidate =
        candidates_.person_at(candidates_.mapFromGlobal(viewport()->mapToGlobal(in_viewport)));
    return candidate ? std::optional(Target{candidate}) : std::nullopt;
  }
  const std::optional<Place> place = place_at(in_viewport);
  if (place && place->row != held->row) return Target{rows_.rows()[place->row].person};
  // The gaps between a row's own pictures are too easily hit by a slip.
  const PeopleRows::Row& own = rows_.rows()[held->row];
  const QRect last = rect_of({held->row, static_cast<int>(own.cells.size()) - 1});
  const bool is_empty_space =
      !place || (in_viewport.x() > last.right() && in_viewport.y() > last.top());
  return is_empty_space && held->cell && own.cells.size() > 1 ? std::optional(Target())
                                                              : std::nullopt;
}

void PeopleBoard::scroll_for_drag() {
  constexpr int kEdgePx = 24;
  if (!dragged_to_) {
    scrolling_.stop();
    return;
  }
  const int y = dragged_to_->y();
  const int beyond = y - std::clamp(y, kEdgePx, std::max(kEdgePx, viewport()->height() - kEdgePx));
  may_scroll_ = may_scroll_ || beyond == 0 || std::abs(beyond) > kEdgePx;
  if (may_scroll_ && dragged_to_->x() < viewport()->width())
    verticalScrollBar()->setValue(verticalScrollBar()->value() + beyond);
}

void PeopleBoard::step(int key) {
  const int count = static_cast<int>(rows_.rows().size());
  const std::optional<Place> from = selected();
  if (count == 0) return;
  if (from && (key == Qt::Key_Left || key == Qt::Key_Right)) {
    const int last = static_cast<int>(rows_.rows()[from->row].cells.size()) - 1;
    const int cell = std::min(from->cell.value_or(-1) + (key == Qt::Key_Left ? -1 : 1), last);
    select({from->row, cell < 0 ? std::nullopt : std::optional(cell)});
    return;
  }
  // Going from row to row visits the stretch of each that fits worst, or else all of the row.
  Place to{from ? std::clamp(from->row + (key == Qt::Key_Up ? -1 : 1), 0, count - 1) : 0};
  if (const auto worst = rows_.worst_in(rows_.rows()[to.row]); worst && (!from || from->cell))
    to.cell = worst;
  select(to);
}

void PeopleBoard::resizeEvent(QResizeEvent* /*event*/) {
  arrange();
}

void PeopleBoard::showEvent(QShowEvent* event) {
  if (event->spontaneous()) return;
  if (needs_sorting_) {
    sort();
  } else {
    renew();
    follow_selection();
  }
  // Keep the order, so that a person who was selected on another page stays where they are shown.
  if (selected()) needs_sorting_ = false;
  setFocus();
}

void PeopleBoard::mousePressEvent(QMouseEvent* event) {
  if (event->button() != Qt::LeftButton) return;
  const std::optional<Place> place = place_at(event->pos());
  if (place) {
    pressed_at_ = event->pos();
    may_scroll_ = false;
    select(*place);
  } else {
    model_.clear_selection();
  }
}

void PeopleBoard::mouseMoveEvent(QMouseEvent* event) {
  if (!pressed_at_ || (!dragged_to_ && (event->pos() - *pressed_at_).manhattanLength() <
                                           QApplication::startDragDistance()))
    return;
  dragged_to_ = event->pos();
  if (!scrolling_.isActive()) scrolling_.start();
  viewport()->update();
}

void PeopleBoard::mouseReleaseEvent(QMouseEvent* event) {
  pressed_at_.reset();
  if (!std::exchange(dragged_to_, {})) return;
  if (const std::optional<Target> target = target_at(event->pos())) give_to(target->person);
  viewport()->update();
}

void PeopleBoard::mouseDoubleClickEvent(QMouseEvent* event) {
  const std::optional<Place> place = place_at(event->pos());
  if (!place) return;
  if (place->cell) {
    const std::vector<Anchor>& pictures = pictures_in(rows_.rows()[place->row].cells[*place->cell]);
    const QRect rect = rect_of(*place);
    model_.go_to(pictures[(event->pos().x() - rect.left()) * pictures.size() / rect.width()]);
  }
  Q_EMIT activated();
}

void PeopleBoard::keyPressEvent(QKeyEvent* event) {
  const int key = event->key();
  const std::optional<Place> place = selected();
  if (key == Qt::Key_Left || key == Qt::Key_Right || key == Qt::Key_Up || key == Qt::Key_Down) {
    step(key);
  } else if (key == Qt::Key_0) {
    give_to({});
  } else if (key >= Qt::Key_1 && key <= Qt::Key_9) {
    if (const std::optional<PersonId> person = candidates_.person(key - Qt::Key_1)) give_to(person);
  } else if (place && key == Qt::Key_Delete) {
    corrector_.remove(tracklets_at(*place));
  } else if (place && (key == Qt::Key_Return || key == Qt::Key_Enter)) {
    Q_EMIT activated();
  } else {
    QAbstractScrollArea::keyPressEvent(event);
  }
}

}  // namespace floortrace::ui
