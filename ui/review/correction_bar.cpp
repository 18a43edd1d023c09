#include "ui/review/correction_bar.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

#include "ui/shell/actions.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

CorrectionBar::CorrectionBar(Corrector& corrector, const Actions& actions, QWidget* parent)
    : QStackedWidget(parent) {
  ReviewModel& model = corrector.model();
  QPushButton* ask =
      button("question", {}, [action = actions.next_question] { action->trigger(); });
  ask->setToolTip(actions.next_question->toolTip());
  QBoxLayout* buttons = row({ask});
  buttons->addSpacing(12);
  for (QAction* action : {actions.split, actions.merge, actions.swap, actions.undo_mark,
                          actions.remove, actions.draw_box, actions.name, actions.check}) {
    auto* each = new QToolButton;
    each->setDefaultAction(action);
    each->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    each->setAutoRaise(true);
    buttons->addWidget(each);
  }
  buttons->addStretch();
  auto* banner = new Banner;
  addWidget(panel(buttons));
  addWidget(banner);
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

  const auto count = [ask, &model] {
    const std::size_t left = model.queue().questions.size();
    ask->setText(left == 0 ? tr("No Questions") : tr("Answer Questions (%L1)").arg(left));
    ask->setEnabled(left > 0);
  };
  connect(&model, &ReviewModel::queue_changed, this, count);
  count();

  connect(&corrector, &Corrector::prompted, this,
          [this, banner, escape = actions.escape](const QString& text) {
            shows_refusal_ = false;
            if (!text.isEmpty())
              banner->say(Banner::Tone::hint, text, tr("Cancel"), [escape] { escape->trigger(); });
            setCurrentIndex(text.isEmpty() ? 0 : 1);
          });
  const auto dismiss = [this] {
    if (std::exchange(shows_refusal_, false)) setCurrentIndex(0);
  };
  connect(&corrector, &Corrector::refused, this,
          [this, banner, dismiss](const QString& reason, const QString& offer,
                                  const std::function<void()>& on_accept) {
            shows_refusal_ = true;
            banner->say(Banner::Tone::caution, reason, on_accept ? offer : tr("OK"),
                        [on_accept, dismiss] {
                          if (on_accept) on_accept();
                          dismiss();
                        });
            setCurrentIndex(1);
          });
  connect(&model, &ReviewModel::selection_changed, this, dismiss);
}

}  // namespace floortrace::ui
