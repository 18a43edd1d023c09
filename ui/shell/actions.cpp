#include "ui/shell/actions.h"

#include <QMenuBar>

#include "ui/widgets/icons.h"

namespace floortrace::ui {
namespace {

QAction* declare(QMenu& menu, QActionGroup* group, const QString& text,
                 const QList<QKeySequence>& keys = {}, const QString& icon_name = {}) {
  QAction* action = menu.addAction(icon(icon_name), text);
  action->setShortcuts(keys);
  action->setActionGroup(group);
  if (!keys.isEmpty())
    action->setToolTip(Actions::tr("%1 (%2)").arg(action->toolTip(),
                                                  keys.front().toString(QKeySequence::NativeText)));
  return action;
}

QActionGroup* loose_group(QObject* parent) {
  auto* group = new QActionGroup(parent);
  group->setExclusive(false);
  return group;
}

}  // namespace

Actions::Actions(QMenuBar& bar)
    : of_project(loose_group(&bar)), of_review(loose_group(&bar)), of_people(loose_group(&bar)) {
  const auto menu = [&](const QString& title) -> QMenu& {
    return *menus.emplace_back(bar.addMenu(title));
  };
  declare_file(menu(tr("&File")));

  QMenu& editing = menu(tr("&Edit"));
  undo = declare(editing, of_project, tr("&Undo"), {Qt::CTRL | Qt::Key_Z}, "undo");
  redo = declare(editing, of_project, tr("&Redo"),
                 {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y}, "redo");
  editing.addSeparator();
  escape = declare(editing, of_project, tr("&Leave Tool or Selection"), {Qt::Key_Escape});

  declare_view(menu(tr("&View")));

  QMenu& tracking = menu(tr("&Track"));
  run = declare(tracking, of_project, tr("&Run"), {Qt::CTRL | Qt::Key_R}, "run");
  run_span =
      declare(tracking, of_project, tr("Run on a S&pan…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_R});
  cancel = declare(tracking, nullptr, tr("&Cancel"), {Qt::CTRL | Qt::Key_Period}, "close");
  settings =
      declare(tracking, of_project, tr("&Settings…"), {Qt::CTRL | Qt::Key_Comma}, "settings");
  models = declare(tracking, nullptr, tr("&Models…"));

  tracking.addSeparator();
  align = declare(tracking, of_project, tr("&Align Cameras"), {}, "people");
  align->setToolTip(
      tr("From the people themselves, set the clocks and place cameras that have no pairs"));
  forget = declare(tracking, of_project, tr("&Forget What Was Learned"));

  declare_review(menu(tr("&Review")));
  declare_correct(menu(tr("&Correct")));

  QMenu& measuring = menu(tr("&Measure"));
  add_line = declare(measuring, of_project, tr("Counting &Line"),
                     {Qt::CTRL | Qt::SHIFT | Qt::Key_L}, "line");
  add_zone =
      declare(measuring, of_project, tr("&Zone"), {Qt::CTRL | Qt::SHIFT | Qt::Key_A}, "outline");
  compare = declare(measuring, of_project, tr("&Compare…"), {}, "layers");
  compare->setToolTip(tr("Before and after: two spans, or two projects, side by side"));

  QMenu& helping = menu(tr("&Help"));
  keys = declare(helping, nullptr, tr("&Keys and Mouse"), {Qt::Key_F1});
  about = declare(helping, nullptr, tr("&About Floortrace"), {}, "info");
}

void Actions::declare_file(QMenu& menu) {
  new_project = declare(menu, nullptr, tr("&New Project…"), {Qt::CTRL | Qt::Key_N}, "new");
  open = declare(menu, nullptr, tr("&Open…"), {Qt::CTRL | Qt::Key_O}, "open");
  recent = menu.addMenu(tr("Open &Recent"));
  demo = declare(menu, nullptr, tr("Open the &Demo"), {}, "play");
  save_as = declare(menu, of_project, tr("&Save As…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S});
  menu.addSeparator();
  add_videos = declare(menu, of_project, tr("Add &Videos…"), {Qt::CTRL | Qt::Key_I}, "add");
  add_folder =
      declare(menu, of_project, tr("Add a &Folder…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_I}, "open");
  load_plan = declare(menu, of_project, tr("Load a &Plan…"), {Qt::CTRL | Qt::Key_L}, "plan");
  QMenu& importing = *menu.addMenu(tr("&Import"));
  import_tracks = declare(importing, of_project, tr("&Tracks…"));
  import_track_folder = declare(importing, of_project, tr("A &Folder of Tracks…"));
  forget_tracks = declare(importing, of_project, tr("&Remove Imported Tracks"));
  importing.addSeparator();
  import_labels = declare(importing, of_project, tr("&Labels to Score Against…"));
  import_label_folder = declare(importing, of_project, tr("A F&older of Labels…"));
  importing.addSeparator();
  import_gauges = declare(importing, of_project, tr("Lines and &Zones…"));
  import_tallies = declare(importing, of_project, tr("T&allies…"));
  importing.addSeparator();
  import_marks = declare(importing, of_project, tr("&Marks for Teaching…"));
  import_taught = declare(importing, of_project, tr("A Taught &Camera…"));
  menu.addSeparator();
  export_data = declare(menu, of_project, tr("&Export…"), {Qt::CTRL | Qt::Key_E}, "export");
  export_report = declare(menu, of_project, tr("Repor&t…"), {}, "report");
  export_video = declare(menu, of_project, tr("Vide&o…"), {}, "camera");
  menu.addSeparator();
  check_project = declare(menu, of_project, tr("C&heck Project"));
  compact = declare(menu, of_project, tr("Co&mpact Project"));
  forget_looks = declare(menu, of_project, tr("Forget &Looks…"));
  menu.addSeparator();
  close = declare(menu, of_project, tr("&Close Project"), {Qt::CTRL | Qt::Key_W});
  quit = declare(menu, nullptr, tr("&Quit"), {Qt::CTRL | Qt::Key_Q});
}

void Actions::declare_view(QMenu& menu) {
  pages = {declare(menu, of_project, tr("&Cameras"), {Qt::CTRL | Qt::Key_1}, "camera"),
           declare(menu, of_project, tr("C&alibrate"), {Qt::CTRL | Qt::Key_2}, "calibrate"),
           declare(menu, of_project, tr("&Review"), {Qt::CTRL | Qt::Key_3}, "review"),
           declare(menu, of_project, tr("Pe&ople"), {Qt::CTRL | Qt::Key_4}, "people"),
           declare(menu, of_project, tr("R&esults"), {Qt::CTRL | Qt::Key_5}, "results"),
           declare(menu, of_project, tr("&Teach"), {Qt::CTRL | Qt::Key_6}, "train")};
  present = declare(menu, of_project, tr("&Present"), {Qt::Key_F5}, "present");
  menu.addSeparator();
  panels = {declare(menu, of_review, tr("People and Questions"), {Qt::Key_F7}, "panel-left"),
            declare(menu, of_review, tr("Timeline"), {Qt::Key_F8}, "panel-bottom"),
            declare(menu, of_review, tr("Floor and Evidence"), {Qt::Key_F9}, "panel-right")};
  QMenu& showing = *menu.addMenu(tr("La&yers"));
  layers = {declare(showing, of_people, tr("Boxes")),
            declare(showing, of_people, tr("Trails")),
            declare(showing, of_people, tr("Cuts")),
            declare(showing, of_people, tr("Re-connections")),
            declare(showing, of_people, tr("Links across Cameras")),
            declare(showing, of_people, tr("Lines and Zones")),
            declare(showing, of_people, tr("Unexplained Movement"))};
  for (QAction* action : panels) action->setCheckable(true);
  for (QAction* action : layers) {
    action->setCheckable(true);
    action->setChecked(action != layers.back());
  }
  menu.addSeparator();
  auto* one_theme = new QActionGroup(&menu);
  themes = {declare(menu, one_theme, tr("&System Colours")), declare(menu, one_theme, tr("&Light")),
            declare(menu, one_theme, tr("&Dark"))};
  QMenu& speaking = *menu.addMenu(tr("Lan&guage"));
  auto* one_language = new QActionGroup(&menu);
  // Each in itself, for whoever cannot read the present one.
  languages = {declare(speaking, one_language, tr("The System's")),
               declare(speaking, one_language, "English"),
               declare(speaking, one_language, "Deutsch (maschinell übersetzt)"),
               declare(speaking, one_language, "简体中文（机器翻译）")};
  for (QAction* action : languages) action->setCheckable(true);
  for (QAction* action : pages) action->setCheckable(true);
  for (QAction* action : themes) action->setCheckable(true);
}

void Actions::declare_review(QMenu& menu) {
  play = declare(menu, of_review, tr("&Play or Pause"), {Qt::Key_Space}, "play");
  previous_frame =
      declare(menu, of_review, tr("Previous Frame"), {Qt::Key_Left, Qt::Key_D}, "previous");
  next_frame = declare(menu, of_review, tr("Next Frame"), {Qt::Key_Right, Qt::Key_F}, "next");
  back_a_second = declare(menu, of_review, tr("Back a Second"), {Qt::CTRL | Qt::Key_Left});
  on_a_second = declare(menu, of_review, tr("On a Second"), {Qt::CTRL | Qt::Key_Right});
  menu.addSeparator();
  previous_person = declare(menu, of_review, tr("Previous Person"), {Qt::Key_Up});
  next_person = declare(menu, of_review, tr("Next Person"), {Qt::Key_Down});
  previous_mark = declare(menu, of_review, tr("Previous Cut or Link"), {Qt::Key_Comma});
  next_mark = declare(menu, of_review, tr("Next Cut or Link"), {Qt::Key_Period});
  filter = declare(menu, of_people, tr("&Filter People"), {Qt::CTRL | Qt::Key_F});
  search = declare(menu, of_review, tr("&Who Else May This Be?"), {Qt::Key_W}, "people");
  menu.addSeparator();
  next_question = declare(menu, of_review, tr("&Next Question"), {Qt::Key_Q}, "question");
  previous_question = declare(menu, of_review, tr("Previous Question"), {Qt::SHIFT | Qt::Key_Q});
  for_counts_only = declare(menu, of_review, tr("Only Questions That Change a &Count"));
  for_counts_only->setCheckable(true);
  same = declare(menu, of_review, tr("Answer “Same”"), {Qt::Key_Y});
  different = declare(menu, of_review, tr("Answer “Different”"), {Qt::Key_N, Qt::Key_X});
  unsure = declare(menu, of_review, tr("Answer “Unsure”"), {Qt::Key_U});
}

void Actions::declare_correct(QMenu& menu) {
  split = declare(menu, of_review, tr("&Split Here"), {Qt::Key_S}, "split");
  merge = declare(menu, of_review, tr("&Merge With…"), {Qt::Key_M}, "merge");
  swap = declare(menu, of_review, tr("S&wap from Here On…"), {Qt::CTRL | Qt::Key_T}, "swap");
  menu.addSeparator();
  undo_mark = declare(menu, of_review, tr("&Undo Cut or Link"), {Qt::Key_R}, "undo");
  move_cut = declare(menu, of_review, tr("Move Cut &Here"), {Qt::Key_H});
  menu.addSeparator();
  remove = declare(menu, of_review, tr("&Remove"), {Qt::Key_Delete}, "remove");
  remove_before = declare(menu, of_review, tr("Remove Up to Here"), {Qt::CTRL | Qt::Key_Delete});
  remove_after = declare(menu, of_review, tr("Remove from Here On"), {Qt::SHIFT | Qt::Key_Delete});
  menu.addSeparator();
  draw_box = declare(menu, of_review, tr("Draw a &Box"), {Qt::Key_B}, "box");
  copy_box = declare(menu, of_review, tr("Copy Nearest Box Here"), {Qt::Key_Insert, Qt::Key_I});
  QMenu& nudging = *menu.addMenu(tr("Nudge Box"));
  const std::array titles{tr("Left"),     tr("Right"), tr("Up"),      tr("Down"),
                          tr("Narrower"), tr("Wider"), tr("Shorter"), tr("Taller")};
  constexpr std::array kArrows{Qt::Key_Left, Qt::Key_Right, Qt::Key_Up, Qt::Key_Down};
  for (std::size_t i = 0; i < nudges.size(); ++i) {
    const Qt::KeyboardModifiers held =
        i < kArrows.size() ? Qt::ShiftModifier : Qt::ShiftModifier | Qt::ControlModifier;
    nudges[i] = declare(nudging, of_review, titles[i],
                        {QKeyCombination(held, kArrows[i % kArrows.size()])});
  }
  menu.addSeparator();
  name = declare(menu, of_people, tr("&Name…"), {Qt::Key_F2}, "person");
  tag = declare(menu, of_people, tr("&Kind…"), {Qt::Key_K});
  check = declare(menu, of_people, tr("Mark as &Checked"), {Qt::Key_C}, "check");
  menu.addSeparator();
  way_out =
      declare(menu, nullptr, tr("Take the &Offered Way Out"), {Qt::Key_Return, Qt::Key_Enter});
  way_out->setEnabled(false);
}

}  // namespace floortrace::ui
