#include "ui/review/inspector.h"

#include <algorithm>

#include "core/analysis/excerpt.h"
#include "core/analysis/speed.h"
#include "ui/convert.h"
#include "ui/painting/clock_text.h"
#include "ui/review/people_list.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {
namespace {

constexpr QSize kPictureSize(46, 92);

}  // namespace

Inspector::Inspector(ReviewModel& model, QWidget* parent)
    : QWidget(parent), model_(model), title_(heading({})), text_(plain_label({}, true)) {
  for (QLabel*& picture : pictures_) {
    picture = new QLabel;
    picture->setFixedSize(kPictureSize);
  }
  text_->setAccessibleName(tr("Explanation"));
  text_->setAlignment(Qt::AlignTop);
  // Its height stays the same whatever it says, so that the plots below do not jump.
  for (QLabel* label : {title_, text_})
    label->setSizePolicy(QSizePolicy::Ignored,
                         label == text_ ? QSizePolicy::Ignored : QSizePolicy::Fixed);
  QBoxLayout* words = column({title_, {text_, 1}});
  words->setSpacing(2);
  setLayout(row({{words, 1}, pictures_[0], pictures_[1]}));
  setFixedHeight(std::max(kPictureSize.height(), 6 * fontMetrics().height() + 6));
  connect(&model, &ReviewModel::selection_changed, this, &Inspector::refresh);
  connect(&model.crops(), &Crops::arrived, this, &Inspector::show_pictures);
  refresh();
}

void Inspector::refresh() {
  const Selection& selection = model_.selection();
  moments_.clear();
  if (selection.mark) {
    const Mark& mark = model_.marks()[*selection.mark];
    title_->setText(tr("%1 at %2").arg(mark.title(), clock_text(mark.b.time_s)));
    text_->setText(mark.explanation(model_.document().scene()));
    // At the mark itself people are half hidden; a little way off they can be recognised.
    const double aside_s = mark.kind == Mark::Kind::overlap ? -0.7 : 0.7;
    moments_ = {moment_of(model_.result().tracklet(mark.a.tracklet), mark.a.time_s - aside_s,
                          model_.document().scene()),
                moment_of(model_.result().tracklet(mark.b.tracklet),
                          mark.b.time_s + std::abs(aside_s), model_.document().scene())};
  } else if (selection.tracklet && model_.stage() >= Stage::reconnect) {
    describe(model_.result().tracklet(*selection.tracklet));
  } else if (const Person* person = model_.person(selection.person)) {
    describe(*person);
  } else {
    summarise();
  }
  show_pictures();
}

void Inspector::describe(const Tracklet& tracklet) {
  const auto [start_s, end_s] = model_.span_of(tracklet);
  const auto how = [&](Moment Mark::*end, const QString& otherwise) {
    const auto mark = std::ranges::find_if(model_.marks(), [&](const Mark& each) {
      return each.kind != Mark::Kind::overlap && (each.*end).tracklet == tracklet.id;
    });
    return mark == model_.marks().end() ? otherwise : mark->title();
  };
  title_->setText(
      (model_.stage() < Stage::link ? tr("Tracklet of track %1") : tr("Tracklet of person %1"))
          .arg(number_of(model_.owner(tracklet.id).value_or(PersonId()))));
  text_->setText(tr("Followed from frame to frame in %1.\n%2 – %3, boxes: %4.\nBegins with: "
                    "%5.\nEnds with: %6.")
                     .arg(text_of(model_.document().scene().camera(tracklet.camera).name),
                          clock_text(start_s), clock_text(end_s),
                          locale().toString(static_cast<int>(tracklet.detections.size())),
                          how(&Mark::b, tr("First sighting")), how(&Mark::a, tr("Last sighting"))));
  for (const double share : {0.15, 0.85})
    moments_.push_back(
        moment_of(tracklet, std::lerp(start_s, end_s, share), model_.document().scene()));
}

void Inspector::describe(const Person& person) {
  const auto [start_s, end_s] = model_.span_of(person);
  QStringList lines{tr("Seen by %1.").arg(cameras_of(person, model_.document().scene())),
                    tr("%1 – %2.").arg(clock_text(start_s), clock_text(end_s))};
  if (model_.stage() >= Stage::reconnect)
    lines << tr("Tracklets: %L1.").arg(person.tracklets.size());
  if (person.path.size() > 1) lines << tr("Walked %L1 m.").arg(length_m_of(person.path), 0, 'f', 1);
  if (!counts(person, model_.result(), model_.document().scene()))
    lines << tr("Seen only outside the area, and not counted.");
  if (person.is_checked) lines << tr("Checked: nothing more is asked about their way.");
  title_->setText(model_.title_of(person));
  text_->setText(lines.join('\n'));
  moments_ = {portrait_of(person, model_)};
}

void Inspector::summarise() {
  const auto count = [this](Mark::Kind kind) {
    return std::ranges::count(model_.marks(), kind, &Mark::kind);
  };
  title_->setText(tr("Nothing selected"));
  text_->setText(
      tr("Tracklets: %L1, cuts: %L2, re-connections: %L3, links across cameras: %L4.\n\nClick a "
         "person, a tracklet or a mark in any view to see what it is and why it was made.")
          .arg(model_.stage() == Stage::tracklets ? model_.result().people.size()
                                                  : model_.result().tracklets.size())
          .arg(count(Mark::Kind::cut))
          .arg(count(Mark::Kind::reconnection))
          .arg(count(Mark::Kind::overlap) + count(Mark::Kind::handover)));
}

void Inspector::show_pictures() {
  for (std::size_t i = 0; i < pictures_.size(); ++i) {
    const Camera* camera =
        i < moments_.size() ? model_.document().scene().find(moments_[i].camera) : nullptr;
    pictures_[i]->setVisible(camera != nullptr && camera->footage);
    const QImage crop = camera == nullptr
                            ? QImage()
                            : model_.crops().request(*camera, moments_[i].frame, moments_[i].box);
    QPixmap picture;
    if (!crop.isNull())
      picture = QPixmap::fromImage(crop.scaled(kPictureSize * devicePixelRatioF(),
                                               Qt::KeepAspectRatio, Qt::SmoothTransformation));
    picture.setDevicePixelRatio(devicePixelRatioF());
    pictures_[i]->setPixmap(picture);
  }
}

}  // namespace floortrace::ui
