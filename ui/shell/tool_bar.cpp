#include "ui/shell/tool_bar.h"

#include <QComboBox>
#include <QToolButton>

#include "core/pipeline/options.h"
#include "ui/convert.h"
#include "ui/document/document.h"
#include "ui/shell/actions.h"
#include "ui/shell/option_words.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/parts.h"

namespace floortrace::ui {

ToolBar::ToolBar(const Actions& actions, QWidget* parent) : QToolBar(tr("Tools"), parent) {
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

  for (const auto& [key, title] :
       {std::pair("quality", tr("Quality")), std::pair("method", tr("Method"))}) {
    auto* box = choices_[key] = new QComboBox;
    for (const std::string_view name : option_spec(key).choices)
      box->addItem(OptionWords::title_of(name), text_of(name));
    box->setAccessibleName(title);
    box->setMinimumWidth(90);
    addWidget(panel(row({quiet_label(title), box}, 4)));
  }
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
  const auto show_choices = [this, &document] {
    const Options options = options_from(document.settings());
    for (const auto& [key, box] : choices_)
      box->setCurrentIndex(box->findData(text_of(option_spec(key).text(options))));
    choices_["quality"]->setEnabled(options.method == Method::automatic);
  };
  show_choices();
  connect(&document, &Document::settings_changed, this, show_choices);
  for (const auto& choice : choices_) {
    connect(choice.second, &QComboBox::activated, &document,
            [&document, key = choice.first](int index) {
              Options options = options_from(document.settings());
              set_option(options, key, option_spec(key).choices.at(index));
              document.edit_settings(key == "method" ? tr("Change method") : tr("Change quality"),
                                     settings_from(options));
            });
  }
}

}  // namespace floortrace::ui
