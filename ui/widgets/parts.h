#pragma once

#include <QAction>
#include <QBoxLayout>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QLabel>
#include <QPushButton>
#include <QSplitter>
#include <functional>
#include <initializer_list>

// Small things that every page builds with.
namespace floortrace::ui {

// Never rich text: it may show users' names.
QLabel* plain_label(const QString& text = {}, bool wraps = false);
QLabel* quiet_label(const QString& text = {}, bool wraps = false);
QLabel* heading(const QString& text, double scale = 1.1);
// Escapes text for a tool tip, which has no plain-text mode.
QString plain_tip(const QString& text);

QPushButton* button(const QString& icon_name, const QString& text,
                    std::function<void()> on_click = {});

// A button that looks like the action, triggers it, and is enabled with it.
QPushButton* button_for(QAction* action);

// The same without a frame. Without its text, the icon and the tool tip tell what it does.
QWidget* tool_button_for(QAction* action, bool has_text = false);

QDoubleSpinBox* metre_field(const QString& name, double least, double most);
// Gives a function `on(action, act)`, which calls `act` whenever the action is triggered, for as
// long as `receiver` lives.
inline auto action_connector(QObject* receiver) {
  return [receiver](QAction* action, auto act) {
    QObject::connect(action, &QAction::triggered, receiver, act);
  };
}

// When Enter is pressed in any of its fields.
void on_enter(QWidget* fields, std::function<void()> accept);

// A widget, a layout, or room that stretches.
struct Cell {
  Cell() = default;
  Cell(QWidget* own, int share = 0) : widget(own), stretch(share) {}
  Cell(QLayout* own, int share = 0) : layout(own), stretch(share) {}
  QWidget* widget = nullptr;
  QLayout* layout = nullptr;
  int stretch = 1;
};
inline const Cell kStretch;

QBoxLayout* row(std::initializer_list<Cell> cells, int margin = 0);
QBoxLayout* column(std::initializer_list<Cell> cells, int margin = 0);
QWidget* panel(QLayout* layout);
// With a thin border.
QWidget* framed(QWidget* widget);

// Its parts start in the proportions given. Where the user leaves it is remembered under `name`.
QSplitter* splitter(const QString& name, Qt::Orientation orientation,
                    std::initializer_list<std::pair<QWidget*, int>> parts);

struct FileQuestion {
  QString title;
  QFileDialog::FileMode mode = QFileDialog::ExistingFile;  // AnyFile asks for a file to write.
  QString filter;
  QString suggestion;
};

// Returns at once. It starts in the folder that was used last.
void ask_for_files(QWidget* parent, const FileQuestion& question,
                   std::function<void(const QStringList&)> on_answer);
// The same whenever `action` is triggered.
void ask_on(QAction* action, QWidget* parent, const FileQuestion& question,
            const std::function<void(const QStringList&)>& on_answer);

}  // namespace floortrace::ui
