#include "ui/review/worklists.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QPainter>
#include <QPushButton>
#include <QTabBar>

#include "core/identity/steps.h"
#include "ui/convert.h"
#include "ui/painting/clock_text.h"
#include "ui/painting/gauges.h"
#include "ui/review/question_panel.h"
#include "ui/review/scoring.h"
#include "ui/widgets/card_delegate.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

namespace {

// Of questions, and of notices. Nobody reads further, and the rest move up.
constexpr std::size_t kMostListed = 100;

}  // namespace

Worklists::Worklists(Corrector& corrector, QWidget* parent)
    : QTabWidget(parent),
      corrector_(corrector),
      model_(corrector.model()),
      questions_(new RowList(tr("Questions"), [this](int row) { return question_row(row); })),
      corrections_(
          new RowList(tr("Corrections"), [this](int row) { return correction_row(row); })) {
  setAccessibleName(tr("Questions and corrections"));
  setElideMode(Qt::ElideMiddle);
  setUsesScrollButtons(false);
  QPushButton* withdraw = button("undo", tr("Withdraw"), [this] { withdraw_current(); });
  withdraw->setToolTip(tr("Takes the selected correction back, and leaves the others (Del)"));
  withdraw->setEnabled(false);
  addTab(questions_, tr("Questions"));
  addTab(panel(column({{corrections_, 1}, withdraw})), tr("Corrections"));
  const int errors = addTab(new MistakeList(model_), tr("Errors"));
  setTabVisible(errors, false);
  connect(&model_, &ReviewModel::scored, this, [this, errors] {
    setTabVisible(errors, model_.marking() != nullptr);
    // Three titles cannot be shortened and still be read, so the column widens instead.
    setElideMode(isTabVisible(errors) ? Qt::ElideNone : Qt::ElideMiddle);
  });
  corrections_->installEventFilter(this);
  questions_->setItemDelegate(new CardDelegate({49, 48}, 2, icon("question"), this));
  connect(&model_.crops(), &Crops::arrived, questions_->viewport(), qOverload<>(&QWidget::update));

  connect(questions_, &RowList::current_row_changed, this, &Worklists::open_row);
  connect(corrections_, &RowList::current_row_changed, this, [this, withdraw](int row) {
    withdraw->setEnabled(row >= 0);
    if (row >= 0)
      model_.go_to(row < std::ssize(listed_) ? listed_[row].a
                                             : verdicts_[row - listed_.size()].place);
  });
  connect(&model_, &ReviewModel::reset, this, &Worklists::list_corrections);
  connect(&model_.document(), &Document::scene_changed, this, &Worklists::list_corrections);
  connect(&model_, &ReviewModel::queue_changed, this, &Worklists::list_questions);
  connect(&model_, &ReviewModel::question_changed, this, &Worklists::show_question_row);
  connect(&model_, &ReviewModel::correction_sought, this, [this](CorrectionId id) {
    const std::vector<Correction>& all = model_.document().scene().corrections;
    const auto sought = std::ranges::find(all, id, &Correction::id);
    if (sought == all.end()) return;
    setCurrentIndex(1);
    corrections_->set_current_row(static_cast<int>(
        std::ranges::find(listed_, sought->edit_id(), &Correction::id) - listed_.begin()));
    corrections_->setFocus();
  });
  list_questions();
  list_corrections();
}

QString Worklists::place_of(const Anchor& anchor) const {
  const Scene& scene = model_.document().scene();
  return scene.holds(anchor) ? tr("%1, %2").arg(text_of(scene.camera(anchor.camera).name),
                                                clock_text(scene.time_of(anchor)))
                             : tr("A camera that has been removed");
}

void Worklists::list_questions() {
  const QSignalBlocker quiet(questions_);
  questions_->renew(listed_question_count() + std::min(kMostListed, model_.queue().notices.size()));
}

std::size_t Worklists::listed_question_count() const {
  return std::min(kMostListed, model_.queue().questions.size());
}

// Side by side; null until all have come.
QImage Worklists::pictures_of(const std::vector<Anchor>& anchors) const {
  constexpr QSize kEach(48, 96);
  QImage all((kEach.width() + 2) * static_cast<int>(anchors.size()) - 2, kEach.height(),
             QImage::Format_ARGB32_Premultiplied);
  all.fill(Qt::transparent);
  QPainter painter(&all);
  painter.setRenderHint(QPainter::SmoothPixmapTransform);
  bool have_come = true;
  for (int i = 0; i < std::ssize(anchors); ++i) {
    const Camera* camera = model_.document().scene().find(anchors[i].camera);
    const QImage crop = camera == nullptr
                            ? QImage()
                            : model_.crops().request(*camera, anchors[i].frame, anchors[i].box);
    painter.drawImage(QRect({(kEach.width() + 2) * i, 0}, kEach), crop);
    have_come = have_come && !crop.isNull();
  }
  painter.end();
  return have_come ? all : QImage();
}

RowList::Row Worklists::question_row(std::size_t row) const {
  const Queue& queue = model_.queue();
  if (row < listed_question_count()) {
    const Question& question = queue.questions[row];
    const Person& a = *model_.holder(question.tracklet_a);
    const Person& b = *model_.holder(question.tracklet_b);
    return {.text = &a == &b ? model_.title_of(a)
                             : tr("Persons %1 and %2").arg(number_of(a.id)).arg(number_of(b.id)),
            .details = {QuestionPanel::reason_of(question), place_of(question.b)},
            .picture = [this, both = std::vector{question.a, question.b}] {
              return pictures_of(both);
            }};
  }
  // Accessibility tools may ask between a change of the queue and the news of it.
  if (row - listed_question_count() >= queue.notices.size()) return {};
  const std::array texts{tr("Is this anybody?"), tr("Appears in plain view"),
                         tr("Vanishes in plain view")};
  const Notice& notice = queue.notices[row - listed_question_count()];
  const Anchor place = anchor_at(notice.spot, model_.result());
  return {.text = model_.title_of(*model_.holder(notice.spot.tracklet)),
          .details = {texts.at(static_cast<std::size_t>(notice.kind)), place_of(place)},
          .picture = [this, place] { return pictures_of({place}); }};
}

void Worklists::show_question_row() {
  const QSignalBlocker quiet(questions_);
  const Question* question = model_.question();
  const auto row = question == nullptr
                       ? kMostListed
                       : static_cast<std::size_t>(question - model_.queue().questions.data());
  if (row < kMostListed) setCurrentIndex(0);
  questions_->set_current_row(row < kMostListed ? static_cast<int>(row) : -1);
}

void Worklists::open_row(int row) {
  const Queue& queue = model_.queue();
  const int asked = static_cast<int>(listed_question_count());
  if (row >= asked) {
    model_.go_to(anchor_at(queue.notices[row - asked].spot, model_.result()));
  } else if (row >= 0) {
    model_.open_question(row);
  }
}

QString Worklists::title_of(const Correction& correction) const {
  if (correction.edit_kind == EditKind::name) return tr("Named %1").arg(text_of(correction.name));
  if (correction.edit_kind == EditKind::tag) return tr("Tagged %1").arg(kind_name(correction.name));
  if (correction.edit_kind == EditKind::answer) {
    return correction.fact == Fact::same_person        ? tr("Same person")
           : correction.fact == Fact::different_people ? tr("Different people")
                                                       : tr("Unsure");
  }
  const std::map<EditKind, QString> titles{
      {EditKind::split, tr("Split")},           {EditKind::merge, tr("Merged")},
      {EditKind::swap, tr("Swapped")},          {EditKind::undo_cut, tr("Cut undone")},
      {EditKind::undo_link, tr("Link undone")}, {EditKind::move_cut, tr("Cut moved")},
      {EditKind::remove, tr("Removed")},        {EditKind::draw, tr("Box drawn")},
      {EditKind::check, tr("Checked")},         {EditKind::move_stretch, tr("Stretch moved")}};
  return titles.at(correction.edit_kind);
}

void Worklists::list_corrections() {
  const Document& document = model_.document();
  const std::vector<Correction>& all = document.scene().corrections;
  corrections_->renew(0);
  troubles_.clear();
  for (const Correction& each : all) {
    if (document.revision().unmatched.contains(each.id))
      troubles_[each.edit_id()] = tr("Matches no box now");
    if (document.revision().contradicted.contains(each.id))
      troubles_[each.edit_id()] = tr("Contradicts an earlier one");
  }
  listed_.clear();
  std::copy_if(all.rbegin(), all.rend(), std::back_inserter(listed_),
               [](const Correction& each) { return !each.part_of; });
  verdicts_.clear();
  const std::vector<Gauge>& gauges = document.scene().gauges;
  for (std::size_t gauge = 0; gauge < gauges.size(); ++gauge) {
    const Gauge& line = gauges[gauge];
    for (std::size_t i = 0; i < line.verdicts.size(); ++i) {
      const Verdict& verdict = line.verdicts[i];
      const QString title =
          verdict.at_least == 0 ? tr("Rejected at %1: %2") : tr("Added at %1: %2");
      verdicts_.push_back(
          {gauge, i, verdict.place,
           title.arg(text_of(line.name), direction_name(line, verdict.is_forward))});
    }
  }
  const std::size_t count = listed_.size() + verdicts_.size();
  // A trouble takes a line more.
  corrections_->setUniformItemSizes(troubles_.empty());
  corrections_->renew(count);
  setTabText(1, count == 0 ? tr("Corrections") : tr("Corrections (%L1)").arg(count));
}

RowList::Row Worklists::correction_row(std::size_t row) const {
  if (row >= listed_.size()) {
    const ListedVerdict& verdict = verdicts_.at(row - listed_.size());
    return {icon("check"), verdict.title + '\n' + place_of(verdict.place)};
  }
  const Correction& correction = listed_[row];
  const Document& document = model_.document();
  const std::optional<Spot> spot = model_.index().result() == document.result()
                                       ? document.revision().find(correction.a, document.scene())
                                       : std::nullopt;
  const std::optional<PersonId> person = spot ? model_.owner(spot->tracklet) : std::nullopt;
  const QString title =
      person ? tr("%1 (person %2)").arg(title_of(correction), QString::number(number_of(*person)))
             : title_of(correction);
  const QString text = title + '\n' + place_of(correction.a);
  const auto trouble = troubles_.find(correction.id);
  if (trouble == troubles_.end()) return {icon("check"), text};
  return {icon("warning"), text + '\n' + trouble->second};
}

void Worklists::withdraw_current() {
  const int row = corrections_->current_row();
  if (row < 0) return;
  if (row < std::ssize(listed_)) {
    corrector_.withdraw(listed_[row].id);
    return;
  }
  const ListedVerdict chosen = verdicts_[row - listed_.size()];
  model_.document().edit(tr("Withdraw a correction"), [&chosen](Scene& scene) {
    std::vector<Verdict>& verdicts = scene.gauges[chosen.gauge].verdicts;
    verdicts.erase(verdicts.begin() + static_cast<std::ptrdiff_t>(chosen.index));
  });
}

// In the list of corrections, Del, Up and Down are the list's and not the people's.
bool Worklists::eventFilter(QObject* watched, QEvent* event) {
  if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
    return QTabWidget::eventFilter(watched, event);
  const int key = static_cast<QKeyEvent*>(event)->key();
  if (event->type() == QEvent::ShortcutOverride &&
      (key == Qt::Key_Delete || key == Qt::Key_Up || key == Qt::Key_Down))
    event->accept();
  if (event->type() != QEvent::KeyPress || key != Qt::Key_Delete) return false;
  withdraw_current();
  return true;
}

}  // namespace floortrace::ui
