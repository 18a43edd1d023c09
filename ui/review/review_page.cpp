#include "ui/review/review_page.h"

#include <QButtonGroup>
#include <QToolButton>

#include "ui/review/box_tool.h"
#include "ui/review/correction_bar.h"
#include "ui/review/evidence_plots.h"
#include "ui/review/inspector.h"
#include "ui/review/overlay.h"
#include "ui/review/people_list.h"
#include "ui/review/question_panel.h"
#include "ui/review/scoring.h"
#include "ui/review/timeline.h"
#include "ui/review/transport.h"
#include "ui/review/worklists.h"
#include "ui/shell/actions.h"
#include "ui/views/camera_grid.h"
#include "ui/views/floor_view.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/invitation.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

ReviewPage::ReviewPage(Document& document, const Actions& actions, QWidget* parent)
    : QStackedWidget(parent),
      actions_(actions),
      model_(document),
      corrector_(model_, actions, this),
      advice_(new Banner),
      people_title_(heading({})) {
  addWidget(new Invitation("review", tr("Nothing to review yet"),
                           tr("Add your cameras' videos, calibrate them, and run."),
                           {actions.add_videos}));
  addWidget(panel(column(
      {advice_,
       new ScoreBar(model_),
       new CorrectionBar(corrector_, actions),
       {splitter("review", Qt::Horizontal,
                 {{make_people_side(), 17}, {make_cameras_side(), 53}, {make_floor_side(), 30}}),
        1}})));

  const auto on = [this](QAction* action, auto act) {
    connect(action, &QAction::triggered, this, act);
  };
  on(actions.previous_person, [this] { model_.step_person(-1); });
  on(actions.next_person, [this] { model_.step_person(1); });
  on(actions.previous_mark, [this] { model_.step_mark(-1); });
  on(actions.next_mark, [this] { model_.step_mark(1); });
  on(actions.previous_question, [this] { model_.step_question(-1); });
  on(actions.next_question, [this] { model_.step_question(1); });
  connect(&model_, &ReviewModel::reset, this, &ReviewPage::refresh);
  connect(&document, &Document::settings_changed, this, &ReviewPage::refresh);
  refresh();
}

// The widgets refer to the model, which as a member would die before them.
ReviewPage::~ReviewPage() {
  delete widget(1);
}

QLayout* ReviewPage::make_stage_switch() {
  const std::vector<std::pair<Stage, QString>> stages{{Stage::tracklets, tr("Tracklets")},
                                                      {Stage::cleave, tr("Cleaved")},
                                                      {Stage::reconnect, tr("Re-connected")},
                                                      {Stage::link, tr("Linked")},
                                                      {Stage::fill, tr("Finished")}};
  auto* group = new QButtonGroup(this);
  QBoxLayout* layout = row({heading(tr("Cameras")), kStretch, quiet_label(tr("Stage"))});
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
  return layout;
}

QWidget* ReviewPage::make_people_side() {
  auto* people = new PeopleList(model_);
  connect(people, &QListView::clicked, &corrector_, &Corrector::clicked);
  people_title_->setMinimumHeight(QToolButton().sizeHint().height());
  return splitter(
      "review people", Qt::Vertical,
      {{panel(column({people_title_, {people, 1}})), 58}, {new Worklists(corrector_), 42}});
}

QWidget* ReviewPage::make_cameras_side() {
  auto* cameras = new CameraGrid(model_.document(),
                                 [this](CameraView& view) { new BoxTool(corrector_, view); });
  QWidget* below = panel(column(
      {new Transport(model_.document().playback(), actions_), {new Timeline(corrector_), 1}}));
  return splitter(
      "review cameras", Qt::Vertical,
      {{panel(column({make_stage_switch(), {cameras, 1}, new QuestionPanel(model_, actions_)})),
        68},
       {below, 32}});
}

QWidget* ReviewPage::make_floor_side() {
  auto* floor = new FloorView(model_.document());
  floor->set_ground_strength(0.6);
  new Overlay(corrector_, *floor, nullptr);
  const auto frame_walks = [floor, &document = model_.document()] {
    floor->frame(document.result() ? std::optional(walked_bounds(
                                         document.scene(), document.floors(), *document.result()))
                                   : std::nullopt);
  };
  connect(&model_.document(), &Document::result_changed, floor, frame_walks);
  frame_walks();
  QLabel* title = heading(tr("Floor"));
  title->setMinimumHeight(people_title_->minimumHeight());
  QWidget* below = panel(column({new Inspector(model_), {new EvidencePlots(model_), 1}}));
  return splitter("review floor", Qt::Vertical,
                  {{panel(column({title, {framed(floor), 1}})), 58}, {below, 42}});
}

void ReviewPage::refresh() {
  const Document& document = model_.document();
  const std::size_t count = model_.result().people.size();
  setCurrentIndex(document.scene().cameras.empty() ? 0 : 1);
  people_title_->setText(count == 0 ? tr("People") : tr("People (%L1)").arg(count));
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
  } else if (document.result()->people.empty()) {
    advice_->say(Banner::Tone::caution,
                 tr("Nobody was found. If people are very small in the picture, try a larger "
                    "detector size."),
                 tr("Settings…"), [this] { actions_.settings->trigger(); });
  } else {
    advice_->hide();
  }
}

void ReviewPage::showEvent(QShowEvent* /*event*/) {
  model_.set_watched(true);
}

void ReviewPage::hideEvent(QHideEvent* /*event*/) {
  model_.set_watched(false);
}

}  // namespace floortrace::ui
