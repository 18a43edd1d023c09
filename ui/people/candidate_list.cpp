#include "ui/people/candidate_list.h"

#include <QMouseEvent>
#include <QPainter>

#include "ui/painting/colours.h"
#include "ui/painting/shapes.h"
#include "ui/people/people_rows.h"

namespace floortrace::ui {
namespace {

constexpr int kMostCards = 5;
constexpr int kPicturesOnACard = 4;
constexpr int kLeastCardPx = 60;

}  // namespace

CandidateList::CandidateList(ReviewModel& model, QWidget* parent) : QWidget(parent), model_(model) {
  setAccessibleName(tr("Might also be"));
  setToolTip(tr("Press a number, double-click, or drag here to make the two one person"));
  setMinimumSize(260, kMostCards * kLeastCardPx);
  connect(&model, &ReviewModel::reset, this, [this] { show_for({}); });
  connect(&model, &ReviewModel::queue_changed, this, [this] {
    if (is_waiting_) search();
  });
  connect(&model.crops(), &Crops::arrived, this, qOverload<>(&QWidget::update));
}

void CandidateList::show_for(std::vector<TrackletId> tracklets) {
  if (tracklets == sought_) return;
  sought_ = std::move(tracklets);
  search();
}

void CandidateList::search() {
  cards_.clear();
  const std::optional<std::vector<Candidate>> candidates =
      sought_.empty() ? std::vector<Candidate>()
                      : model_.question_queue().candidates_for(sought_, kMostCards);
  is_waiting_ = !candidates;
  for (const Candidate& each : candidates.value_or(std::vector<Candidate>())) {
    const Person& person = *model_.holder(each.tracklet);
    cards_.push_back({person.id, each.chance, each.was_parted,
                      pictures_of(person.tracklets, kPicturesOnACard, model_.document())});
  }
  update();
}

std::optional<PersonId> CandidateList::person(int index) const {
  return index < std::ssize(cards_) ? std::optional(cards_[index].person) : std::nullopt;
}

QRect CandidateList::card_of(int index) const {
  const int tall = std::min(height() / kMostCards, PeopleRows::kPicture.height() + 8);
  return {0, index * tall, width(), tall};
}

std::optional<PersonId> CandidateList::person_at(QPoint point) const {
  for (int i = 0; i < std::ssize(cards_); ++i) {
    if (card_of(i).contains(point)) return cards_[i].person;
  }
  return std::nullopt;
}

void CandidateList::paint_card(QPainter& painter, int index) {
  const Card& card = cards_[index];
  const QRect room = card_of(index).adjusted(6, 4, -4, -4);
  QRect target(0, room.top(), room.height() / 2, room.height());
  const int left = room.right() - kPicturesOnACard * (target.width() + 1);
  target.moveLeft(left);
  for (const Anchor& anchor : card.pictures) {
    paint_picture(painter, target, anchor, model_);
    target.translate(target.width() + 1, 0);
  }

  const int line = fontMetrics().height();
  const QRect key(room.left(), room.center().y() - line / 2 - 3, line + 6, line + 6);
  painter.setPen(quiet_ink(palette()));
  painter.drawRoundedRect(key, 4, 4);
  painter.setPen(palette().text().color());
  painter.drawText(key, Qt::AlignCenter, QString::number(index + 1));

  const QPointF middle(key.right() + 8, room.center().y());
  const int wide = left - key.right() - 20;
  paint_tag(
      painter, middle,
      fontMetrics().elidedText(model_.title_of(*model_.person(card.person)), Qt::ElideLeft, wide),
      colour_of(card.person));
  painter.setPen(quiet_ink(palette()));
  // Words instead of figures: each chance is relative to being strangers, and would read too low.
  constexpr double kPossible = 0.01;
  painter.drawText(middle + QPointF(2, line), card.was_parted           ? tr("You said no")
                                              : card.chance > 0.5       ? tr("Likely")
                                              : card.chance > kPossible ? tr("Possible")
                                                                        : tr("Unlikely"));
}

void CandidateList::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
  painter.fillRect(rect(), palette().base());
  for (int i = 0; i < std::ssize(cards_); ++i) paint_card(painter, i);
  if (!cards_.empty()) return;
  const QString text = sought_.empty() ? tr("Select a stretch or a row to see who else it may be.")
                       : is_waiting_   ? tr("Looking…")
                                       : tr("Nobody: all others are seen at the same time, or "
                                              "nothing speaks for them.");
  painter.setPen(quiet_ink(palette()));
  painter.drawText(rect().adjusted(16, 0, -16, 0), Qt::AlignCenter | Qt::TextWordWrap, text);
}

void CandidateList::mouseDoubleClickEvent(QMouseEvent* event) {
  if (const std::optional<PersonId> person = person_at(event->pos())) Q_EMIT chosen(*person);
}

}  // namespace floortrace::ui
