#include "ui/people/people_page.h"

#include "ui/people/candidate_list.h"
#include "ui/people/people_board.h"
#include "ui/review/correction_bar.h"
#include "ui/review/people_list.h"
#include "ui/review/site_panel.h"
#include "ui/shell/actions.h"
#include "ui/widgets/invitation.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

PeoplePage::PeoplePage(Corrector& corrector, const Actions& actions, QWidget* parent)
    : QStackedWidget(parent) {
  ReviewModel& model = corrector.model();
  auto* candidates = new CandidateList(model);
  auto* board = new PeopleBoard(corrector, *candidates);
  QLabel* title = heading({});
  QWidget* filter = make_filter_field(model, actions.filter);
  filter->setMaximumWidth(170);
  QPushButton* sort = button("question", tr("Sort by Doubt"), [board] { board->sort(); });
  sort->setToolTip(tr("Sorts the rows anew. They stay in place while you correct."));
  sort->setFocusPolicy(Qt::NoFocus);
  QLabel* hint =
      quiet_label(tr("Drag a stretch to another row, or to empty space for somebody new; drag a "
                     "number onto another row to merge. "
                     "The stretch that fits a row worst is framed, and has a ? if it is in doubt."),
                  true);
  QLayout* tools = row({title,
                        filter,
                        sort,
                        tool_button_for(actions.name, true),
                        tool_button_for(actions.tag, true),
                        tool_button_for(actions.check, true),
                        {hint, 1}});

  QWidget* beside = splitter(
      "people side", Qt::Vertical,
      {{panel(column({heading(candidates->accessibleName()), {framed(candidates), 1}})), 64},
       {new SitePanel(corrector), 36}});
  addWidget(new Invitation("people", tr("Nobody to show yet"),
                           tr("Add your cameras' videos, and run."),
                           {actions.add_videos, actions.run}));
  addWidget(panel(column({new CorrectionBar(corrector, actions, tools),
                          {splitter("people", Qt::Horizontal, {{board, 77}, {beside, 23}}), 1}})));
  widget(1)->setFocusProxy(board);

  connect(board, &PeopleBoard::activated, actions.page(Page::review), &QAction::trigger);
  connect(actions.search, &QAction::triggered, this, [&model, page = actions.page(Page::people)] {
    const Person* person = model.person(model.selection().person);
    if (person != nullptr && !model.is_listed(*person)) model.set_filter({});
    page->trigger();
  });
  const auto refresh = [this, title, &model] {
    setCurrentIndex(model.result().people.empty() ? 0 : 1);
    title->setText(tr("People (%L1)").arg(model.listed_people().size()));
  };
  connect(&model, &ReviewModel::reset, this, refresh);
  connect(&model, &ReviewModel::filter_changed, this, refresh);
  refresh();
}

}  // namespace floortrace::ui
