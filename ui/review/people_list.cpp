#include "ui/review/people_list.h"

#include <QAction>
#include <QLineEdit>

#include "core/analysis/excerpt.h"
#include "core/identity/steps.h"
#include "core/review/stretches.h"
#include "ui/convert.h"
#include "ui/painting/clock_text.h"
#include "ui/painting/colours.h"
#include "ui/widgets/card_delegate.h"
#include "ui/widgets/icons.h"

namespace floortrace::ui {
namespace {

class PeopleModel : public QAbstractListModel {
 public:
  PeopleModel(ReviewModel& review, QObject* parent)
      : QAbstractListModel(parent), review_(review), people_(review.listed_people()) {
    for (const auto signal : {&ReviewModel::reset, &ReviewModel::filter_changed}) {
      connect(&review, signal, this, [this] {
        beginResetModel();
        people_ = review_.listed_people();
        portraits_.clear();
        endResetModel();
      });
    }
  }

  const std::vector<const Person*>& people() const { return people_; }

  int rowCount(const QModelIndex& parent) const override {
    return parent.isValid() ? 0 : static_cast<int>(people_.size());
  }

  QVariant data(const QModelIndex& index, int role) const override {
    const Person& person = *people_.at(index.row());
    const Scene& scene = review_.document().scene();
    if (role == Qt::DisplayRole)
      return person.is_checked ? PeopleList::tr("✓ %1").arg(review_.title_of(person))
                               : review_.title_of(person);
    if (role == CardDelegate::kStripe) return colour_of(person.id);
    if (role == CardDelegate::kDetail) {
      const auto [start_s, end_s] = review_.span_of(person);
      return QStringList{
          counts(person, review_.result(), scene) ? cameras_of(person, scene)
                                                  : PeopleList::tr("Not counted"),
          PeopleList::tr("%1 – %2").arg(clock_text(start_s, 0), clock_text(end_s, 0))};
    }
    if (role != CardDelegate::kPicture) return {};
    // Only the rows in sight are asked for, so only their pictures are cut.
    if (!portraits_.contains(person.id)) portraits_[person.id] = portrait_of(person, review_);
    const Moment& portrait = portraits_[person.id];
    return review_.crops().request(scene.camera(portrait.camera), portrait.frame, portrait.box);
  }

 private:
  ReviewModel& review_;
  std::vector<const Person*> people_;
  mutable std::map<PersonId, Moment> portraits_;
};

}  // namespace

Moment portrait_of(const Person& person, const ReviewModel& review) {
  const Scene& scene = review.document().scene();
  const Result& result = review.result();
  std::vector<TrackletId> filmed = person.tracklets;
  std::erase_if(filmed,
                [&](TrackletId id) { return !scene.camera(result.tracklet(id).camera).footage; });
  const Spot spot = clearest_spot(filmed.empty() ? person.tracklets.get() : filmed,
                                  review.document().revision().box_index(scene));
  const Anchor anchor = anchor_at(spot, result);
  return {spot.tracklet, anchor.camera, anchor.frame, anchor.box, scene.time_of(anchor), {}};
}

QWidget* make_filter_field(ReviewModel& review, QAction* focus) {
  auto* field = new QLineEdit;
  field->setAccessibleName(PeopleList::tr("Filter people"));
  field->setPlaceholderText(PeopleList::tr("Filter"));
  field->setToolTip(PeopleList::tr(
      "Shows only these people: numbers such as 3, 7-12, or parts of their names or of cameras' "
      "names, between commas (Ctrl+F)"));
  field->setClearButtonEnabled(true);
  // Otherwise it would take the keys that answer and correct.
  field->setFocusPolicy(Qt::ClickFocus);
  QObject::connect(field, &QLineEdit::textChanged, &review, &ReviewModel::set_filter);
  QObject::connect(field, &QLineEdit::returnPressed, field, &QWidget::clearFocus);
  QObject::connect(&review, &ReviewModel::filter_changed, field, [field, &review] {
    if (field->text() != review.filter().text()) field->setText(review.filter().text());
  });
  QObject::connect(focus, &QAction::triggered, field, [field] {
    if (!field->isVisible()) return;
    field->setFocus();
    field->selectAll();
  });
  return field;
}

QString cameras_of(const Person& person, const Scene& scene) {
  QStringList names;
  for (const CameraTrack& track : person.tracks) names << text_of(scene.camera(track.camera).name);
  return names.join(PeopleList::tr(", "));
}

PeopleList::PeopleList(ReviewModel& review, QWidget* parent) : QListView(parent) {
  setAccessibleName(tr("People"));
  auto* rows = new PeopleModel(review, this);
  QListView::setModel(rows);
  setItemDelegate(new CardDelegate({28, 56}, 2, icon("person"), this));
  setUniformItemSizes(true);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  setMinimumWidth(150);
  connect(&review.crops(), &Crops::arrived, viewport(), qOverload<>(&QWidget::update));
  connect(selectionModel(), &QItemSelectionModel::selectionChanged, this,
          [rows, &review](const QItemSelection& chosen) {
            if (chosen.isEmpty()) return;
            const PersonId id = rows->people()[chosen.front().top()]->id;
            if (review.selection().person != id) review.select_person(id);
          });
  const auto follow_selection = [this, rows, &review] {
    const auto row = std::ranges::find(rows->people(), review.person(review.selection().person));
    if (row == rows->people().end()) {
      clearSelection();
    } else {
      setCurrentIndex(rows->index(static_cast<int>(row - rows->people().begin())));
    }
  };
  connect(&review, &ReviewModel::selection_changed, this, follow_selection);
  connect(&review, &ReviewModel::filter_changed, this, follow_selection);
}

}  // namespace floortrace::ui
