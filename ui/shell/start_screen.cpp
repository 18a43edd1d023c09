#include "ui/shell/start_screen.h"

#include <QCommandLinkButton>
#include <QListWidget>

#include "ui/shell/actions.h"
#include "ui/shell/recent.h"
#include "ui/widgets/card_delegate.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {
namespace {

constexpr int kFileRole = CardDelegate::kStripe + 1;

QWidget* choice(QAction* action, const QString& title, const QString& description) {
  auto* made = new QCommandLinkButton(title, description);
  made->setIcon(action->icon());
  made->setIconSize({26, 26});
  made->setCursor(Qt::PointingHandCursor);
  QObject::connect(made, &QAbstractButton::clicked, action, &QAction::trigger);
  return made;
}

}  // namespace

StartScreen::StartScreen(const Actions& actions, QWidget* parent)
    : QWidget(parent), recent_(new QListWidget) {
  recent_->setAccessibleName(tr("Recent projects"));
  recent_->setItemDelegate(new CardDelegate({32, 32}, 1, icon("review"), recent_));
  recent_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  recent_->setCursor(Qt::PointingHandCursor);
  const auto choose = [this](const QListWidgetItem* item) {
    Q_EMIT project_chosen(item->data(kFileRole).toString());
  };
  connect(recent_, &QListWidget::itemActivated, this, choose);
  connect(recent_, &QListWidget::itemClicked, this, choose);
  recent_panel_ = panel(column({heading(tr("Recent projects")), recent_}));
  recent_panel_->setFixedWidth(380);

  auto* logo = new QLabel;
  logo->setPixmap(icon("floortrace").pixmap(QSize(76, 76), devicePixelRatioF()));
  QBoxLayout* title =
      row({logo,
           column({kStretch, heading(tr("Floortrace"), 2.4),
                   quiet_label(tr("From several cameras to one trajectory per person, in metres.")),
                   kStretch}),
           kStretch});
  title->setSpacing(18);

  QWidget* choices =
      panel(column({choice(actions.new_project, tr("New project"),
                           tr("Add videos, click a dozen points for each, and run.")),
                    choice(actions.open, tr("Open a project"), tr("Carry on where you left off.")),
                    choice(actions.demo, tr("Try the demo"),
                           tr("Three cameras over a campus crossing, ready to run."))}));
  choices->setFixedWidth(440);
  QBoxLayout* body = row({choices, recent_panel_});
  body->setSpacing(30);
  QBoxLayout* middle =
      column({kStretch, title, body,
              quiet_label(tr("Or drop videos on this window. Footage never leaves this computer.")),
              kStretch});
  middle->setSpacing(26);
  setLayout(row({kStretch, middle, kStretch}, 20));
}

void StartScreen::showEvent(QShowEvent* /*event*/) {
  recent_->clear();
  for (const QString& file : recent_projects()) {
    auto* item = new QListWidgetItem(QFileInfo(file).completeBaseName(), recent_);
    item->setData(CardDelegate::kDetail, QStringList{QFileInfo(file).absolutePath()});
    item->setData(kFileRole, file);
    item->setToolTip(plain_tip(file));
  }
  recent_panel_->setVisible(recent_->count() > 0);
}

}  // namespace floortrace::ui
