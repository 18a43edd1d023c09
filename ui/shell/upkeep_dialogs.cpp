#include "ui/shell/upkeep_dialogs.h"

#include <QMessageBox>
#include <QPushButton>
#include <QTextDocument>

#include "ui/convert.h"

namespace floortrace::ui {
namespace {

QMessageBox* box_of_lines(QMessageBox::Icon icon, const QString& title, const QString& text,
                          const std::vector<std::string>& lines, QWidget* parent) {
  constexpr qsizetype kMostShown = 18;
  QStringList all;
  for (const std::string& line : lines) {
    const QString own = text_of(line);
    all << (own.startsWith(' ') ? QString::fromUtf8("• ") + own.trimmed() : own);
  }
  auto* box = new QMessageBox(icon, title, text, QMessageBox::Close, parent);
  box->setAttribute(Qt::WA_DeleteOnClose);
  if (all.size() > kMostShown) {
    box->setDetailedText(all.join('\n'));
    all = all.first(kMostShown) << QString::fromUtf8("…");
  }
  // It holds cameras' names, and this field has no setting for plain text.
  box->setInformativeText(Qt::convertFromPlainText(all.join('\n'), Qt::WhiteSpaceNormal));
  return box;
}

// Queued, so that the box has gone before the next thing happens.
void call_on_click(QPushButton* button, QWidget* owner, const std::function<void()>& call) {
  QObject::connect(button, &QPushButton::clicked, owner, call, Qt::QueuedConnection);
}

void confirm(const QString& title, const QString& question, const QString& details, QWidget* parent,
             const std::function<void()>& if_confirmed) {
  auto* box = new QMessageBox(QMessageBox::Warning, title, question, QMessageBox::Cancel, parent);
  box->setAttribute(Qt::WA_DeleteOnClose);
  box->setInformativeText(details);
  call_on_click(box->addButton(title, QMessageBox::DestructiveRole), parent, if_confirmed);
  box->setDefaultButton(QMessageBox::Cancel);
  box->open();
}

}  // namespace

void UpkeepDialogs::show_check(const CheckReport& report, bool is_open, QWidget* parent,
                               const std::function<void()>& make_copy) {
  if (report.is_sound()) {
    box_of_lines(QMessageBox::Information, tr("Check Project"), tr("The project is sound."),
                 report.lines(), parent)
        ->open();
    return;
  }
  QMessageBox* box = box_of_lines(
      QMessageBox::Warning, tr("Check Project"),
      is_open ? tr("The project's file is damaged. Save As makes a sound copy, with your own work "
                   "as the window has it.")
              : tr("The project is damaged. A rescued copy has all but what is lost, and this file "
                   "is left as it is."),
      report.lines(), parent);
  QPushButton* copy =
      box->addButton(is_open ? tr("Save As…") : tr("Rescue…"), QMessageBox::AcceptRole);
  box->setDefaultButton(copy);
  call_on_click(copy, parent, make_copy);
  box->open();
}

void UpkeepDialogs::show_rescue(const CheckReport& report, QWidget* parent) {
  box_of_lines(QMessageBox::Information, tr("Rescue"),
               tr("This is the rescued copy. Look over what was suspect in the original:"),
               report.lines(), parent)
      ->open();
}

void UpkeepDialogs::confirm_compacting(QWidget* parent, const std::function<void()>& if_confirmed) {
  confirm(tr("Compact Project"), tr("Compact the project, and clear the undo history?"),
          tr("Your edits stay, but Undo and Redo will no longer reach them."), parent,
          if_confirmed);
}

void UpkeepDialogs::confirm_forgetting(QWidget* parent, const std::function<void()>& if_confirmed) {
  confirm(
      tr("Forget Looks"), tr("Remove all that describes how people look? It cannot be undone."),
      tr("The people, their paths and your corrections stay. Questions and edits can no longer go "
         "by looks. A new run takes them from the footage again; given embeddings come back only "
         "if their camera is added again. The copies that Floortrace has kept beside the project "
         "are cleared too."),
      parent, if_confirmed);
}

void UpkeepDialogs::show_compaction(const Compaction& done, QWidget* parent) {
  box_of_lines(QMessageBox::Information, tr("Compact Project"),
               tr("The project is compacted. Edits from before can no longer be undone."),
               done.lines(), parent)
      ->open();
}

}  // namespace floortrace::ui
