#include "ui/review/people_list.h"

#include "ui/convert.h"
#include "ui/painting/colours.h"
#include "ui/widgets/card_delegate.h"
#include "ui/widgets/icons.h"

namespace floortrace::ui {
namespace {

class PeopleModel : public QAbstractListModel {
 public:
  PeopleModel(ReviewModel& review, QObject* parent) : QAbstractListModel(parent), review_(review) {
    connect(&review, &ReviewModel::reset, this, [this] {
      beginResetModel();
      portraits_.clear();
      endResetModel();
    });
  }

  int rowCount(const QModelIndex& parent) const override {
    return parent.isValid() ? 0 : static_cast<int>(review_.result().people.size());
  }

  QVariant data(const QModelIndex& index, int role) const override {
    const Person& person = review_.result().people.at(index.row());
    const Scene& scene = review_.document().scene();
    if (role == Qt::DisplayRole)
      return person.is_checked ? PeopleList::tr("✓ %1").arg(title_of(person)) : title_of(person);
    if (role == CardDelegate::kStripe) return colour_of(person.id);
    if (role == CardDelegate::kDetail) {
      const auto [start_s, end_s] = review_.span_of(person);
      return QStringList{
          cameras_of(person, scene),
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
  mutable std::map<PersonId, Moment> portraits_;
};

}  // namespace

Moment portrait_of(const Person& person, const ReviewModel& review) {
  Moment best;
  double best_worth = -1;
  for (const TrackletId id : person.tracklets) {
    const Tracklet& tracklet = review.result().tracklet(id);
    const Camera& camera = review.document().scene().camera(tracklet.camera);
    for (const Detection& detection : tracklet.detections) {
      const double sureness =
          std::pow(detection.score, 4) * (cut_sides(detection.box, camera.size).any() ? 0.1 : 1);
      const double worth = camera.footage ? sureness * std::sqrt(detection.box.height) : 0;
      if (worth <= best_worth) continue;
      best_worth = worth;
      best = {id, camera.id, detection.frame, detection.box, camera.clock.time_of(detection.frame),
              {}};
    }
  }
  return best;
}

QString title_of(const Person& person) {
  const QString number = QString::number(number_of(person.id));
  return person.name.empty() ? PeopleList::tr("Person %1").arg(number)
                             : PeopleList::tr("%1 (%2)").arg(text_of(person.name), number);
}

QString cameras_of(const Person& person, const Scene& scene) {
  QStringList names;
  for (const CameraTrack& track : person.tracks) names << text_of(scene.camera(track.camera).name);
  return names.join(PeopleList::tr(", "));
}

PeopleList::PeopleList(ReviewModel& review, QWidget* parent) : QListView(parent) {
  setAccessibleName(tr("People"));
  QListView::setModel(new PeopleModel(review, this));
  setItemDelegate(new CardDelegate({28, 56}, 2, icon("person"), this));
  setUniformItemSizes(true);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  setMinimumWidth(150);
  connect(&review.crops(), &Crops::arrived, viewport(), qOverload<>(&QWidget::update));
  connect(selectionModel(), &QItemSelectionModel::selectionChanged, this,
          [&review](const QItemSelection& chosen) {
            if (chosen.isEmpty()) return;
            const PersonId id = review.result().people[chosen.front().top()].id;
            if (review.selection().person != id) review.select_person(id);
          });
  connect(&review, &ReviewModel::selection_changed, this, [this, &review] {
    if (const Person* person = review.person(review.selection().person)) {
      setCurrentIndex(model()->index(static_cast<int>(person - review.result().people.data()), 0));
    } else {
      clearSelection();
    }
  });
}

}  // namespace floortrace::ui
