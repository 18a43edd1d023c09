#include <QPainter>

#include "core/analysis/excerpt.h"
#include "ui/convert.h"
#include "ui/painting/clock_text.h"
#include "ui/painting/colours.h"
#include "ui/painting/shapes.h"
#include "ui/people/people_board.h"

// How the board looks. Only the rows in sight cost anything.
namespace floortrace::ui {

const std::vector<Anchor>& PeopleBoard::pictures_in(const PeopleRows::Cell& cell) {
  std::vector<Anchor>& pictures = pictures_[cell.stretch.tracklets.front()];
  if (pictures.empty())
    pictures = pictures_of(cell.stretch.tracklets, cell.picture_count, model_.document());
  return pictures;
}

void PeopleBoard::paint_header(QPainter& painter, int index) {
  const Person& person = *model_.person(rows_.rows()[index].person);
  const QRect header = rect_of({index}).adjusted(8, 7, -2, 0);
  QFont large = font();
  large.setBold(true);
  large.setPointSizeF(1.3 * large.pointSizeF());
  painter.setFont(large);
  const QRectF tag = paint_tag(painter, header.topLeft(), QString::number(number_of(person.id)),
                               colour_of(person.id), Qt::AlignLeft | Qt::AlignTop);
  painter.setFont(font());
  const auto [start_s, end_s] = model_.span_of(person);
  QStringList lines{tr("%1 – %2").arg(clock_text(start_s, 0), clock_text(end_s, 0))};
  if (!person.name.empty()) lines.prepend(text_of(person.name));
  if (!counts(person, model_.result(), model_.document().scene())) lines << tr("Not counted");
  if (person.is_checked) lines << tr("✓ Checked");
  for (QString& line : lines) line = fontMetrics().elidedText(line, Qt::ElideRight, header.width());
  painter.setPen(quiet_ink(palette()));
  painter.drawText(header.adjusted(0, qRound(tag.height()) + 3, 0, 0), lines.join('\n'));
}

void PeopleBoard::paint_row(QPainter& painter, int index) {
  const PeopleRows::Row& row = rows_.rows()[index];
  const std::optional<Place> chosen = selected();
  QRect whole = rect_of({index});
  whole.setWidth(viewport()->width());
  if (chosen && chosen->row == index)
    painter.fillRect(whole, with_alpha(palette().highlight().color(), chosen->cell ? 0.08 : 0.22));
  painter.fillRect(whole.left(), whole.bottom(), whole.width(), 1,
                   with_alpha(palette().text().color(), 0.2));
  paint_header(painter, index);

  const auto worst = model_.person(row.person)->is_checked ? std::nullopt : rows_.worst_in(row);
  for (int i = 0; i < std::ssize(row.cells); ++i) {
    const PeopleRows::Cell& cell = row.cells[i];
    const QRect rect = rect_of({index, i});
    if (!rect.intersects(viewport()->rect())) continue;
    QRect target(rect.topLeft(), PeopleRows::kPicture);
    for (const Anchor& anchor : pictures_in(cell)) {
      paint_picture(painter, target, anchor, model_);
      target.translate(target.width() + 1, 0);
    }
    QString caption = text_of(model_.document().scene().camera(cell.stretch.camera).name);
    const QString timed = caption + ' ' + clock_text(cell.stretch.start_s, 0);
    if (fontMetrics().horizontalAdvance(timed) <= rect.width() + 4) caption = timed;
    painter.setPen(quiet_ink(palette()));
    painter.drawText(rect.adjusted(0, 0, 6, 0), Qt::AlignLeft | Qt::AlignBottom,
                     fontMetrics().elidedText(caption, Qt::ElideMiddle, rect.width() + 6));

    const QRect pictures(rect.topLeft(), QSize(rect.width(), target.height()));
    const bool is_doubtful = worst && rows_.chance_of(cell) > kDoubtfulChance;
    if (is_doubtful || worst == i) {
      painter.setPen(
          QPen(kCaution, is_doubtful ? 4 : 2, is_doubtful ? Qt::SolidLine : Qt::DotLine));
      painter.drawRect(pictures);
      if (is_doubtful)
        paint_tag(painter, pictures.topLeft(), "?", kCaution, Qt::AlignLeft | Qt::AlignTop);
    }
    if (chosen == Place{index, i}) {
      painter.setPen(QPen(palette().highlight(), 3));
      painter.drawRoundedRect(rect.adjusted(-3, -3, 3, 1), 3, 3);
    }
  }
}

// What is held follows the mouse, and says what letting go would do.
void PeopleBoard::paint_drag(QPainter& painter) {
  const std::optional<Place> held = selected();
  if (!held || !dragged_to_) return;
  const std::optional<Target> target = target_at(*dragged_to_);
  const QPoint corner(std::min(dragged_to_->x() + 10, viewport()->width() - 150),
                      dragged_to_->y() + 10);
  if (const auto row = target ? rows_.place_of({.person = target->person}) : std::nullopt) {
    QRect whole = rect_of(*row);
    whole.setWidth(viewport()->width());
    painter.setPen(QPen(kWell, 3));
    painter.drawRect(whole.adjusted(1, 1, -2, -2));
  }
  const PeopleRows::Row& own = rows_.rows()[held->row];
  paint_picture(painter, {corner, PeopleRows::kPicture},
                pictures_in(own.cells[held->cell.value_or(0)]).front(), model_);
  if (!target) return;
  const int number = number_of(target->person.value_or(PersonId()));
  const QString text = !target->person ? tr("Somebody new")
                       : held->cell    ? tr("To person %1").arg(number)
                                       : tr("Merge with %1").arg(number);
  paint_tag(painter, corner + QPoint(PeopleRows::kPicture.width() + 3, 0), text, kWell,
            Qt::AlignLeft | Qt::AlignTop);
}

void PeopleBoard::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(viewport());
  painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
  const std::optional<Place> first = place_at({0, 0});
  const int count = static_cast<int>(rows_.rows().size());
  for (int row = first ? first->row : count;
       row < count && rect_of({row}).top() < viewport()->height(); ++row)
    paint_row(painter, row);
  paint_drag(painter);
}

}  // namespace floortrace::ui
