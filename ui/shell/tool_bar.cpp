#include "ui/shell/tool_bar.h"

#include <QComboBox>
#include <QToolButton>

#include "core/pipeline/options.h"
#include "ui/convert.h"
#include "ui/document/document.h"
#include "ui/shell/actions.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

ToolBar::ToolBar(const Actions& actions, QWidget* parent)
    : QToolBar(tr("Tools"), parent), method_(new QComboBox) {
  setObjectName("tools");
  setMovable(false);
  toggleViewAction()->setVisible(false);
  setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
  setIconSize({20, 20});

  for (QAction* page : actions.pages) addAction(page);
  addSeparator();
  for (QAction* action : {actions.undo, actions.redo}) {
    addAction(action);
    qobject_cast<QToolButton*>(widgetForAction(action))->setToolButtonStyle(Qt::ToolButtonIconOnly);
  }
  addWidget(panel(row({kStretch})));

  for (const std::string_view name : option_spec("method").choices) method_->addItem(text_of(name));
  method_->setAccessibleName(tr("Method"));
  method_->setMinimumWidth(90);
  addWidget(panel(row({quiet_label(tr("Method")), method_}, 4)));
  addAction(actions.settings);

  QPushButton* run = button({}, tr("Run"), [action = actions.run] { action->trigger(); });
  run->setIcon(icon("run", Qt::white));
  run->setToolTip(actions.run->toolTip());
  run->setStyleSheet(
      "QPushButton { background: palette(highlight); color: white; font-weight: bold; border: 2px "
      "solid transparent; border-radius: 4px; padding: 4px 18px; }"
      "QPushButton:hover, QPushButton:focus { border-color: palette(link); }"
      "QPushButton:disabled { background: palette(mid); color: palette(base); }");
  run->setEnabled(actions.run->isEnabled());
  connect(actions.run, &QAction::changed, run,
          [run, action = actions.run] { run->setEnabled(action->isEnabled()); });
  addWidget(panel(row({run}, 4)));
}

void ToolBar::attach(Document& document) {
  const auto show_method = [this, &document] {
    method_->setCurrentText(text_of(option_spec("method").text(options_from(document.settings()))));
  };
  show_method();
  connect(&document, &Document::settings_changed, this, show_method);
  connect(method_, &QComboBox::textActivated, &document, [&document](const QString& name) {
    Options options = options_from(document.settings());
    set_option(options, "method", name.toStdString());
    document.edit_settings(tr("Change method"), settings_from(options));
  });
}

}  // namespace floortrace::ui
