#include "ui/widgets/parts.h"

#include <QAction>
#include <QCoreApplication>
#include <QRegularExpression>
#include <QSettings>
#include <QShortcut>
#include <QToolButton>

#include "ui/widgets/icons.h"

namespace floortrace::ui {
namespace {

QBoxLayout* filled(QBoxLayout* layout, std::initializer_list<Cell> cells, int margin) {
  layout->setContentsMargins(margin, margin, margin, margin);
  layout->setSpacing(6);
  for (const Cell& cell : cells) {
    if (cell.widget != nullptr) {
      layout->addWidget(cell.widget, cell.stretch);
    } else if (cell.layout != nullptr) {
      layout->addLayout(cell.layout, cell.stretch);
    } else {
      layout->addStretch(cell.stretch);
    }
  }
  return layout;
}

}  // namespace

QLabel* plain_label(const QString& text, bool wraps) {
  auto* label = new QLabel;
  label->setTextFormat(Qt::PlainText);
  label->setWordWrap(wraps);
  label->setText(text);
  return label;
}

QLabel* quiet_label(const QString& text, bool wraps) {
  QLabel* label = plain_label(text, wraps);
  label->setForegroundRole(QPalette::PlaceholderText);
  return label;
}

QLabel* heading(const QString& text, double scale) {
  QLabel* label = plain_label(text);
  QFont font = label->font();
  font.setBold(true);
  font.setPointSizeF(scale * font.pointSizeF());
  label->setFont(font);
  return label;
}

QString plain_tip(const QString& text) {
  return "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QPushButton* button(const QString& icon_name, const QString& text, std::function<void()> on_click) {
  auto* made = new QPushButton(icon(icon_name), text);
  made->setAutoDefault(false);
  if (on_click) QObject::connect(made, &QPushButton::clicked, made, std::move(on_click));
  return made;
}

QPushButton* button_for(QAction* action) {
  QPushButton* made = button({}, QString(action->text()).remove(QRegularExpression(R"(\(&.\)|&)")),
                             [action] { action->trigger(); });
  made->setIcon(action->icon());
  made->setToolTip(action->toolTip());
  made->setEnabled(action->isEnabled());
  QObject::connect(action, &QAction::enabledChanged, made, &QWidget::setEnabled);
  return made;
}

QWidget* tool_button_for(QAction* action, bool has_text) {
  auto* made = new QToolButton;
  made->setDefaultAction(action);
  made->setAccessibleName(action->iconText());
  made->setAutoRaise(true);
  if (has_text) {
    made->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
  } else {
    made->setIconSize({20, 20});
  }
  return made;
}

QDoubleSpinBox* metre_field(const QString& name, double least, double most) {
  auto* field = new QDoubleSpinBox;
  field->setAccessibleName(name);
  field->setRange(least, most);
  field->setDecimals(3);
  field->setButtonSymbols(QAbstractSpinBox::NoButtons);
  field->setSuffix(QCoreApplication::translate("Floor", " m"));
  field->setFixedWidth(115);
  return field;
}

void on_enter(QWidget* fields, std::function<void()> accept) {
  auto* enter = new QShortcut(fields);
  enter->setKeys({Qt::Key_Return, Qt::Key_Enter});
  enter->setContext(Qt::WidgetWithChildrenShortcut);
  QObject::connect(enter, &QShortcut::activated, fields, std::move(accept));
}

QBoxLayout* row(std::initializer_list<Cell> cells, int margin) {
  return filled(new QHBoxLayout, cells, margin);
}

QBoxLayout* column(std::initializer_list<Cell> cells, int margin) {
  return filled(new QVBoxLayout, cells, margin);
}

QWidget* panel(QLayout* layout) {
  auto* widget = new QWidget;
  widget->setLayout(layout);
  return widget;
}

QWidget* framed(QWidget* widget) {
  auto* frame = new QFrame;
  frame->setFrameShape(QFrame::StyledPanel);
  frame->setLayout(column({widget}));
  return frame;
}

QSplitter* splitter(const QString& name, Qt::Orientation orientation,
                    std::initializer_list<std::pair<QWidget*, int>> parts) {
  constexpr int kLargerThanAnyScreen = 1000;
  auto* made = new QSplitter(orientation);
  made->setChildrenCollapsible(false);
  made->setHandleWidth(8);
  QList<int> sizes;
  for (const auto& [widget, share] : parts) {
    made->addWidget(widget);
    sizes << share * kLargerThanAnyScreen;
  }
  made->setSizes(sizes);
  const QString key = "layout/" + name;
  made->restoreState(QSettings().value(key).toByteArray());
  QObject::connect(made, &QSplitter::splitterMoved, made,
                   [made, key] { QSettings().setValue(key, made->saveState()); });
  return made;
}

void ask_for_files(QWidget* parent, const FileQuestion& question,
                   std::function<void(const QStringList&)> on_answer) {
  auto* dialog = new QFileDialog(parent, question.title,
                                 QSettings().value("last_folder").toString(), question.filter);
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  dialog->setFileMode(question.mode);
  if (question.mode == QFileDialog::AnyFile) {
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(question.suggestion).suffix());
    dialog->selectFile(question.suggestion);
  }
  QObject::connect(dialog, &QDialog::accepted, parent, [dialog, on_answer = std::move(on_answer)] {
    QSettings().setValue("last_folder", QFileInfo(dialog->selectedFiles().front()).absolutePath());
    on_answer(dialog->selectedFiles());
  });
  dialog->open();
}

void ask_on(QAction* action, QWidget* parent, const FileQuestion& question,
            const std::function<void(const QStringList&)>& on_answer) {
  QObject::connect(action, &QAction::triggered, parent,
                   [=] { ask_for_files(parent, question, on_answer); });
}

}  // namespace floortrace::ui
