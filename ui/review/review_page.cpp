#include "ui/review/review_page.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QMenu>
#include <QSettings>
#include <QToolButton>

#include "core/scene/warnings.h"
#include "ui/convert.h"
#include "ui/review/box_tool.h"
#include "ui/review/bridges.h"
#include "ui/review/correction_bar.h"
#include "ui/review/evidence_plots.h"
#include "ui/review/inspector.h"
#include "ui/review/people_list.h"
#include "ui/review/question_panel.h"
#include "ui/review/scoring.h"
#include "ui/review/site_panel.h"
#include "ui/review/timeline.h"
#include "ui/review/transport.h"
#include "ui/review/worklists.h"
#include "ui/shell/actions.h"
#include "ui/views/camera_grid.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/invitation.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

ReviewPage::ReviewPage(Corrector& corrector, const Actions& actions, QWidget* parent)
    : QStackedWidget(parent),
      actions_(actions),
      corrector_(corrector),
      model_(corrector.model()),
      advice_(new Banner),
      people_title_(heading({})),
      below_(new QStackedWidget) {
  panels_ = {make_people_side(), below_, make_floor_side()};
  addWidget(new Invitation("review", tr("Nothing to review yet"),
                           tr("Add your cameras' videos, calibrate them, and run."),
                           {actions.add_videos}));
  addWidget(
      panel(column({advice_,
                    new ScoreBar(model_),
                    new CorrectionBar(corrector_, actions, make_tools()),
                    {splitter("review", Qt::Horizontal,
                              {{panels_[0], 17}, {make_cameras_side(), 56}, {panels_[2], 27}}),
                     1}})));

  const auto on = action_connector(this);
  on(actions.previous_person, [this] { model_.step_person(-1); });
  on(actions.next_person, [this] { model_.step_person(1); });
  on(actions.previous_mark, [this] { model_.step_mark(-1); });
  on(actions.next_mark, [this] { model_.step_mark(1); });
  on(actions.previous_question, [this] { model_.step_question(-1); });
  on(actions.next_question, [this] { model_.step_question(1); });
  actions.for_counts_only->setChecked(false);
  connect(actions.for_counts_only, &QAction::toggled, &model_, &ReviewModel::ask_only_for_counts);
  const auto follow_gauges = [this] {
    const bool has_any = !model_.document().scene().gauges.empty();
    if (!has_any) actions_.for_counts_only->setChecked(false);
    actions_.for_counts_only->setVisible(has_any);
  };
  connect(&model_.document(), &Document::scene_changed, this, follow_gauges);
  follow_gauges();
  connect(&model_, &ReviewModel::reset, this, &ReviewPage::refresh);
  connect(&model_, &ReviewModel::filter_changed, this, &ReviewPage::refresh);
  connect(&model_, &ReviewModel::question_changed, this, &ReviewPage::follow_question);
  connect(&model_.document(), &Document::settings_changed, this, &ReviewPage::refresh);
  connect_view();
  refresh();
}

void ReviewPage::connect_view() {
  for (std::size_t i = 0; i < actions_.layers.size(); ++i) {
    const auto show = [this, i](bool shown) { model_.set_shown(static_cast<Layer>(i), shown); };
    connect(actions_.layers[i], &QAction::toggled, this, show);
    show(actions_.layers[i]->isChecked());
  }
  for (std::size_t i = 0; i < panels_.size(); ++i) {
    connect(actions_.panels[i], &QAction::triggered, this, [this, i](bool shown) {
      QSettings().setValue(setting_of(i), shown);
      fold_panels();
    });
  }
  fold_panels();
}

// The folded panels are remembered separately for when a question is open.
QString ReviewPage::setting_of(std::size_t panel) const {
  return QString("layout/review panel %1%2")
      .arg(panel)
      .arg(below_->currentIndex() == 0 ? "" : " asking");
}

void ReviewPage::fold_panels() {
  const bool is_asking = below_->currentIndex() != 0;
  auto* sides = qobject_cast<QSplitter*>(panels_.front()->parentWidget());
  const QList<int> before = sides->sizes();
  for (std::size_t i = 0; i < panels_.size(); ++i) {
    // Unless the user wants it, the floor makes room for the two cameras in question.
    const bool is_usual = !is_asking || panels_[i] != panels_.back();
    const bool is_shown = QSettings().value(setting_of(i), is_usual).toBool();
    actions_.panels[i]->setChecked(is_shown);
    panels_[i]->setVisible(is_shown || (is_asking && panels_[i] == below_));
  }
  // The cameras alone gain or lose the room, and a panel comes back as wide as it was.
  if (isVisible()) {
    if (before.front() > 0) side_widths_.front() = before.front();
    if (before.back() > 0) side_widths_.back() = before.back();
    const auto width_of = [&](const QWidget* side, int known) {
      return side->isHidden() ? 0 : std::max(known, side->minimumSizeHint().width());
    };
    const int left = width_of(panels_.front(), side_widths_.front());
    const int right = width_of(panels_.back(), side_widths_.back());
    const int handles = sides->handleWidth() * ((left > 0 ? 1 : 0) + (right > 0 ? 1 : 0));
    sides->setSizes({left, sides->width() - handles - left - right, right});
  }
  QWidget* bottom = below_->parentWidget();
  bottom->setMaximumHeight(below_->isHidden() ? bottom->layout()->itemAt(0)->sizeHint().height()
                                              : QWIDGETSIZE_MAX);
}

void ReviewPage::follow_question() {
  const Question* question = model_.question();
  if (question == nullptr) {
    cameras_->stop_comparing();
  } else {
    cameras_->compare(question->a, question->b.camera);
  }
  const int wanted = question == nullptr ? 0 : 1;
  if (below_->currentIndex() == wanted) return;
  below_->setCurrentIndex(wanted);
  fold_panels();
}

QLayout* ReviewPage::make_tools() {
  QPushButton* ask = button("question", tr("Answer Questions (%L1)").arg(8888),
                            [action = actions_.next_question] { action->trigger(); });
  ask->setFixedWidth(ask->sizeHint().width());
  ask->setToolTip(actions_.next_question->toolTip());
  const auto count = [this, ask] {
    const std::size_t left = model_.queue().questions.size();
    ask->setText(left == 0 && model_.question_queue().is_complete() ? tr("No Questions")
                 : left == 0                                        ? tr("Looking…")
                             : tr("Answer Questions (%L1)").arg(left));
    ask->setEnabled(left > 0);
  };
  connect(&model_, &ReviewModel::queue_changed, ask, count);
  count();

  QBoxLayout* tools = row({ask});
  tools->setSpacing(2);
  auto* for_counts = new QCheckBox(tr("For counts"));
  for_counts->setToolTip(actions_.for_counts_only->iconText());
  for_counts->setFocusPolicy(Qt::NoFocus);
  connect(for_counts, &QCheckBox::clicked, actions_.for_counts_only, &QAction::setChecked);
  connect(actions_.for_counts_only, &QAction::toggled, for_counts, &QCheckBox::setChecked);
  connect(&model_, &ReviewModel::reset, for_counts, [this, for_counts] {
    for_counts->setVisible(!model_.document().scene().gauges.empty());
  });
  tools->addWidget(for_counts);
  if (model_.document().scene().gauges.empty()) for_counts->hide();
  tools->addSpacing(8);
  for (QAction* action : {actions_.split, actions_.merge, actions_.swap, actions_.undo_mark,
                          actions_.remove, actions_.draw_box, actions_.name, actions_.check})
    tools->addWidget(tool_button_for(action, true));
  tools->addStretch();
  return tools;
}

QLayout* ReviewPage::make_stage_switch() {
  const std::vector<std::pair<Stage, QString>> stages{
      {Stage::tracklets, tr("Tracklets")},
      {Stage::cleave, tr("Cut", "the stage after cutting")},
      {Stage::reconnect, tr("Re-connected")},
      {Stage::link, tr("Linked")},
      {Stage::fill, tr("Finished")}};
  auto* group = new QButtonGroup(this);
  QBoxLayout* layout = row({quiet_label(tr("Stage"))});
  QBoxLayout* buttons = row({});
  buttons->setSpacing(0);
  layout->addLayout(buttons);
  for (const auto& [stage, name] : stages) {
    auto* choice = new QToolButton;
    choice->setText(name);
    choice->setToolTip(tr("Shows the result as it stood after this stage"));
    choice->setCheckable(true);
    choice->setChecked(stage == model_.stage());
    group->addButton(choice, static_cast<int>(stage));
    buttons->addWidget(choice);
  }
  connect(group, &QButtonGroup::idClicked, this,
          [this](int stage) { model_.set_stage(static_cast<Stage>(stage)); });
  connect(&model_, &ReviewModel::stage_changed, group,
          [this, group] { group->button(static_cast<int>(model_.stage()))->setChecked(true); });

  auto* layers = new QToolButton;
  layers->setText(tr("Layers"));
  layers->setIcon(icon("layers"));
  layers->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
  layers->setAutoRaise(true);
  layers->setPopupMode(QToolButton::InstantPopup);
  layers->setMenu(new QMenu(layers));
  for (QAction* action : actions_.layers) layers->menu()->addAction(action);
  layout->addStretch();
  layout->addWidget(layers);
  for (QAction* action : actions_.panels) layout->addWidget(tool_button_for(action));
  return layout;
}

QWidget* ReviewPage::make_people_side() {
  auto* people = new PeopleList(model_);
  connect(people, &QListView::clicked, &corrector_, &Corrector::clicked);
  people_title_->setMinimumHeight(QToolButton().sizeHint().height());
  QWidget* above = panel(
      column({row({people_title_, {make_filter_field(model_, actions_.filter), 1}}), {people, 1}}));
  return splitter("review people", Qt::Vertical, {{above, 50}, {new Worklists(corrector_), 50}});
}

QWidget* ReviewPage::make_cameras_side() {
  cameras_ = new CameraGrid(model_.document(),
                            [this](CameraView& view) { new BoxTool(corrector_, view); });
  new Bridges(model_, *cameras_);
  below_->addWidget(new Timeline(corrector_));
  below_->addWidget(new QuestionPanel(model_, actions_));
  QWidget* bottom = panel(column({new Transport(model_.document(), actions_), {below_, 1}}));
  return splitter("review cameras", Qt::Vertical,
                  {{panel(column({make_stage_switch(), {cameras_, 1}})), 69}, {bottom, 31}});
}

QWidget* ReviewPage::make_floor_side() {
  QWidget* below = panel(column({new Inspector(model_), {new EvidencePlots(model_), 1}}));
  return splitter("review floor", Qt::Vertical, {{new SitePanel(corrector_), 58}, {below, 42}});
}

void ReviewPage::refresh() {
  const Document& document = model_.document();
  const std::size_t count = model_.result().people.size();
  setCurrentIndex(document.scene().cameras.empty() ? 0 : 1);
  const QString kind = model_.stage() < Stage::reconnect ? tr("Tracklets")
                       : model_.stage() < Stage::link    ? tr("Tracks")
                                                         : tr("People");
  const std::size_t listed = model_.filter().is_empty() ? count : model_.listed_people().size();
  people_title_->setText(count == 0 ? kind : tr("%1 (%L2)").arg(kind).arg(listed));
  const auto run = [this] { actions_.run->trigger(); };
  if (!document.result()) {
    advice_->say(Banner::Tone::hint,
                 tr("Nobody has been tracked yet. You can watch the footage meanwhile."), tr("Run"),
                 run);
  } else if (!document.is_result_current()) {
    advice_->say(Banner::Tone::caution,
                 tr("The project has changed since this result. Running again redoes only what the "
                    "changes touch."),
                 tr("Run"), run);
  } else if (const std::string notice = span_notice_of(document.scene(), *document.found());
             !notice.empty()) {
    advice_->say(Banner::Tone::hint, sentence_of(text_of(notice)) + '.', tr("Run on All"), run);
  } else if (document.result()->people.empty()) {
    if (std::ranges::any_of(document.found()->unexplained,
                            [](const auto& each) { return each.second.is_large; })) {
      advice_->say(Banner::Tone::caution,
                   tr("Nobody was found, though things move. The detector does not know people "
                      "from straight above until it is taught, on the Teach page."),
                   tr("Show Where"), [this] {
                     actions_.layers[static_cast<int>(Layer::unexplained)]->setChecked(true);
                   });
    } else {
      advice_->say(Banner::Tone::hint, tr("Nobody was found."));
    }
  } else {
    advice_->hide();
  }
}

}  // namespace floortrace::ui
