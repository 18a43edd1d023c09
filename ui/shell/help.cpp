#include "ui/shell/help.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QMenu>
#include <QMessageBox>
#include <QTreeWidget>

#include "ui/shell/actions.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

void Help::show_keys(const Actions& actions, QWidget* parent) {
  auto* tree = new QTreeWidget;
  tree->setAccessibleName(tr("Keys and Mouse"));
  tree->setColumnCount(2);
  tree->setHeaderHidden(true);
  tree->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
  const auto add_group = [tree](const QString& title, const QList<QStringList>& rows) {
    auto* group = new QTreeWidgetItem(tree, {title});
    QFont bold = group->font(0);
    bold.setBold(true);
    group->setFont(0, bold);
    for (const QStringList& cells : rows) group->addChild(new QTreeWidgetItem(cells));
  };
  add_group(tr("Pictures and floor"), {{tr("Zoom"), tr("Wheel, + and -")},
                                       {tr("Pan"), tr("Drag")},
                                       {tr("Show all"), tr("0")},
                                       {tr("Enlarge one camera"), tr("Double-click")},
                                       {tr("Zoom the timeline"), tr("Ctrl+wheel")}});
  add_group(tr("Calibrate"),
            {{tr("Nudge the selected point"), tr("Arrows; Shift for larger steps")},
             {tr("Select the next or previous pair"), tr("Page Down, Page Up")},
             {tr("Delete the selected pair"), tr("Del")}});
  add_group(tr("Teach"), {{tr("Add a box"), tr("Drag; right-click or B for one of the usual size")},
                          {tr("Remove a box"), tr("Click, or Del")},
                          {tr("Select the next box"), tr("Space")},
                          {tr("Move or resize it"), tr("Arrows, Shift+arrows, or drag a corner")},
                          {tr("Everybody is marked"), tr("Enter")},
                          {tr("Next or previous frame"), tr("Page Down, Page Up")},
                          {tr("Pan"), tr("Drag with the right button")}});
  add_group(tr("Correcting"),
            {{tr("Corrections for what is under the mouse"), tr("Right-click")},
             {tr("Move the selected person's box"), tr("Drag it, or Shift+arrows")},
             {tr("Resize it"), tr("Drag a side, or Ctrl+Shift+arrows")},
             {tr("Move a cut"), tr("Drag it along the timeline")}});
  add_group(tr("People"),
            {{tr("Choose a row or a stretch"), tr("Click, or arrows")},
             {tr("Give it to one of the likeliest others"), tr("1 to 5, or drag it there")},
             {tr("Make a stretch somebody new"), tr("0, or drag it to empty space")},
             {tr("Merge two rows"), tr("Drag one's number onto the other")},
             {tr("Watch it in Review"), tr("Enter, or double-click")}});
  add_group(tr("Checking and auditing a line"),
            {{tr("Somebody crosses, forward or back"), tr("1, 2")},
             {tr("Reject or restore a crossing"), tr("Del, or X")},
             {tr("Play on, or keep a tally"), tr("Enter")}});
  for (const QMenu* menu : actions.menus) {
    QList<QStringList> rows;
    for (const QAction* action : menu->actions()) {
      if (!action->shortcut().isEmpty())
        rows << QStringList{action->iconText(), QKeySequence::listToString(
                                                    action->shortcuts(), QKeySequence::NativeText)};
    }
    add_group(menu->menuAction()->iconText(), rows);
  }
  tree->expandAll();

  auto* dialog = new QDialog(parent);
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
  QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  dialog->setWindowTitle(tr("Keys and Mouse"));
  dialog->setLayout(column({tree, buttons}, 10));
  dialog->resize(560, 620);
  dialog->show();
}

void Help::show_about(QWidget* parent) {
  auto* box = new QMessageBox(QMessageBox::NoIcon, tr("About Floortrace"),
                              tr("Floortrace %1").arg(QCoreApplication::applicationVersion()),
                              QMessageBox::Close, parent);
  box->setInformativeText(
      tr("Free software under the GNU General Public License, version 3 or later.\n\n"
         "The default detector, YOLOv8n, is under the AGPL-3.0. The default embedder, OSNet, was "
         "trained on data that is for research only.\n\n"
         "The demo's footage is from PETS 2009 (Ferryman and Shahrokni).\n\n"
         "The German and Chinese texts are machine-made."));
  box->setIconPixmap(icon("floortrace").pixmap(QSize(64, 64), parent->devicePixelRatioF()));
  box->setAttribute(Qt::WA_DeleteOnClose);
  box->open();
}

}  // namespace floortrace::ui
