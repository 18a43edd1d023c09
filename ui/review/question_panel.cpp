#include "ui/review/question_panel.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

#include "ui/review/moment_strip.h"
#include "ui/shell/actions.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

QuestionPanel::QuestionPanel(ReviewModel& model, const Actions& actions, QWidget* parent)
    : QWidget(parent),
      model_(model),
      title_(heading({})),
      why_(quiet_label()),
      strips_{new MomentStrip(model, Side::before), new MomentStrip(model, Side::after)} {
  setAccessibleName(tr("Question"));
  for (QLabel* label : {title_, why_})
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  const auto button_of = [](const QString& text, QAction* action) {
    QPushButton* made =
        button({}, tr("%1 (%2)").arg(text, action->shortcut().toString(QKeySequence::NativeText)),
               [action] { action->trigger(); });
    made->setFocusPolicy(Qt::NoFocus);
    return made;
  };
  QBoxLayout* pictures = row({{strips_[0], 1}, {strips_[1], 1}});
  pictures->setSpacing(10);
  QBoxLayout* whole = column({row({{title_, 1},
                                   button_of(tr("Same"), actions.same),
                                   button_of(tr("Different"), actions.different),
                                   button_of(tr("Unsure"), actions.unsure),
                                   button_of(tr("Skip"), actions.next_question)}),
                              why_,
                              {pictures, 1}});
  whole->setSpacing(3);
  setLayout(whole);
  connect(&model, &ReviewModel::question_changed, this, &QuestionPanel::refresh);
  connect(&painted_, &AfterPainting::due, this, &QuestionPanel::prepare_pictures);
}

QString QuestionPanel::reason_of(const Question& question) {
  const std::array texts{
      tr("Doubtful join"),          tr("Doubtful hand-over"), tr("Fits badly"),
      tr("May change person"),      tr("Doubtful cut"),       tr("Possible link"),
      tr("Vanishes in plain view"), tr("May have returned"),  tr("May be somebody else")};
  return texts.at(static_cast<std::size_t>(question.reason));
}

void QuestionPanel::refresh() {
  const Question* question = model_.question();
  if (question == nullptr) return;
  const std::vector<Question>& all = model_.queue().questions;
  const int a = number_of(model_.owner(question->tracklet_a).value_or(PersonId()));
  const int b = number_of(model_.owner(question->tracklet_b).value_or(PersonId()));
  title_->setText(tr("Are A and B the same person?"));
  why_->setText(
      tr("%1. %2 %L3 s of footage depend on the answer. Questions left: %L4.")
          .arg(reason_of(*question), a == b ? tr("Both are person %1 now.").arg(a)
                                            : tr("They are persons %1 and %2 now.").arg(a).arg(b))
          .arg(question->stake_s, 0, 'f', question->stake_s < 10 ? 1 : 0)
          .arg(all.size()) +
      (model_.queue().is_safe_to_stop() ? ' ' + tr("It is safe to stop: the next ten answers "
                                                   "should change less than 1% of the result.")
                                        : QString()));
  for (MomentStrip* strip : strips_) strip->show_question(*question);
  painted_.request();
}

void QuestionPanel::prepare_pictures() {
  const Question* question = model_.question();
  const std::vector<Question>& all = model_.queue().questions;
  for (const Question* each = question;
       each != nullptr && each != all.data() + all.size() && each < question + 2; ++each) {
    for (MomentStrip* strip : strips_) strip->prepare(*each);
  }
}

}  // namespace floortrace::ui
