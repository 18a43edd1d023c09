#include "tests/support/driver.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QLabel>
#include <QMimeData>
#include <QTest>

#include "core/pipeline/keys.h"
#include "tests/support/synthetic.h"
#include "ui/convert.h"

namespace floortrace::testing {
namespace {

// Long enough for any machine: it only turns a hang into a failure.
constexpr int kPatienceMs = 180'000;

QPoint in_window(const QWidget& widget, QPointF position) {
  return widget.mapTo(widget.window(), position).toPoint();
}

}  // namespace

Driver::Driver() {
  window_.resize(1366, 740);
  window_.show();
  front();
}

void Driver::open(const std::filesystem::path& file, const Scene& scene, const Result* result) {
  Project project = Project::create(file, scene);
  if (result != nullptr) {
    project.save_settings(settings_from(quick_options()));
    project.save_result(*result, result_key(scene, quick_options(), ""));
  }
  open(file);
}

void Driver::open(const std::filesystem::path& file) {
  window_.open(file);
  wait_until("the project opens",
             [&] { return window_.document() != nullptr && document().file() == file; });
}

void Driver::wait_until(const char* what, const std::function<bool()>& condition) {
  if (!QTest::qWaitFor(condition, kPatienceMs))
    throw std::runtime_error(std::string("waited in vain until ") + what);
  QCoreApplication::processEvents();
}

QWidget& Driver::front() {
  QCoreApplication::processEvents();
  QWidget* top =
      QApplication::activeModalWidget() == nullptr ? &window_ : QApplication::activeModalWidget();
  if (!top->isActiveWindow()) top->activateWindow();
  wait_until("the window is active", [top] { return top->isActiveWindow(); });
  return *top;
}

QWidget& Driver::find_widget(const QMetaObject& type, const QString& name) {
  for (QWidget* widget : front().findChildren<QWidget*>()) {
    if (!widget->isVisible() || type.cast(widget) == nullptr) continue;
    if (widget->accessibleName().startsWith(name) || widget->objectName().startsWith(name))
      return *widget;
  }
  throw std::runtime_error(std::string("no ") + type.className() + " called " + name.toStdString() +
                           " can be seen");
}

QString Driver::words() {
  QStringList texts;
  for (const QLabel* label : front().findChildren<QLabel*>()) {
    if (label->isVisible()) texts << label->text();
  }
  return texts.join('\n');
}

void Driver::wait_for_words(const QString& part) {
  wait_until(qPrintable("the window says " + part), [&] { return words().contains(part); });
}

void Driver::press_button(const QString& text) {
  for (QAbstractButton* button : front().findChildren<QAbstractButton*>()) {
    if (!button->isVisible() || !button->isEnabled() ||
        !button->text().remove('&').startsWith(text))
      continue;
    click(*button, QPointF(10, button->height() / 2.0));
    return;
  }
  throw std::runtime_error("no button " + text.toStdString() + " can be pressed");
}

void Driver::choose(const QString& name, const QString& item) {
  auto& list = find<QComboBox>(name);
  const int steps = list.findText(item, Qt::MatchStartsWith) - list.currentIndex();
  list.setFocus();
  for (int step = 0; step < std::abs(steps); ++step) key(steps < 0 ? Qt::Key_Up : Qt::Key_Down);
  if (!list.currentText().startsWith(item))
    throw std::runtime_error(item.toStdString() + " cannot be chosen");
}

void Driver::choose_in_menu(const QString& text) {
  for (QAction* action : window_.findChildren<QAction*>()) {
    if (!action->isEnabled() || action->iconText() != text) continue;
    action->trigger();
    return;
  }
  throw std::runtime_error("no menu offers " + text.toStdString());
}

void Driver::click(QWidget& widget, QPointF position) {
  move_to(widget, position);
  QTest::mouseClick(front().windowHandle(), Qt::LeftButton, {}, in_window(widget, position));
}

void Driver::move_to(QWidget& widget, QPointF position) {
  QTest::mouseMove(widget.window()->windowHandle(), in_window(widget, position));
}

void Driver::set_button(QWidget& widget, QPointF position, bool down) {
  QTest::mouseEvent(down ? QTest::MousePress : QTest::MouseRelease, widget.window()->windowHandle(),
                    Qt::LeftButton, {}, in_window(widget, position));
}

void Driver::drag(QWidget& widget, QPointF from, QPointF to) {
  move_to(widget, from);
  set_button(widget, from, true);
  for (int step = 1; step <= 5; ++step) move_to(widget, QLineF(from, to).pointAt(step / 5.0));
  set_button(widget, to, false);
}

void Driver::turn_wheel(QWidget& widget, QPointF position, int notches,
                        Qt::KeyboardModifiers modifiers) {
  QWheelEvent event(position, widget.mapToGlobal(position), {}, {0, 120 * notches}, Qt::NoButton,
                    modifiers, Qt::NoScrollPhase, false);
  QCoreApplication::sendEvent(&widget, &event);
}

void Driver::key(Qt::Key key, Qt::KeyboardModifiers modifiers) {
  QTest::keyClick(front().windowHandle(), key, modifiers);
}

void Driver::type(const QString& text) {
  key(Qt::Key_A, Qt::ControlModifier);
  for (const QChar letter : text)
    QTest::sendKeyEvent(QTest::Click, front().windowHandle(), Qt::Key_unknown, QString(letter), {});
}

void Driver::answer_file_dialog(const std::vector<std::filesystem::path>& files) {
  find<QWidget>("fileNameEdit").setFocus();
  QStringList names;
  for (const std::filesystem::path& file : files) names << ui::text_of_path(file);
  // Pasted whole: typed letter by letter, it would meet the dialog's completer.
  QTest::sendKeyEvent(QTest::Click, front().windowHandle(), Qt::Key_A, "", Qt::ControlModifier);
  QInputMethodEvent paste;
  paste.setCommitString(names.size() == 1 ? names.front() : '"' + names.join("\" \"") + '"');
  QCoreApplication::sendEvent(QApplication::focusWidget(), &paste);
  while (QWidget* popup = QApplication::activePopupWidget()) popup->hide();
  key(Qt::Key_Return);
  wait_until("the file dialog closes", [] {
    return qobject_cast<QFileDialog*>(QApplication::activeModalWidget()) == nullptr;
  });
}

void Driver::drop(const std::vector<std::filesystem::path>& files) {
  QList<QUrl> urls;
  for (const std::filesystem::path& file : files)
    urls << QUrl::fromLocalFile(ui::text_of_path(file));
  QMimeData data;
  data.setUrls(urls);
  const QPoint middle = window_.rect().center();
  QDragEnterEvent enter(middle, Qt::CopyAction, &data, Qt::LeftButton, {});
  QDropEvent release(middle, Qt::CopyAction, &data, Qt::LeftButton, {});
  QCoreApplication::sendEvent(window_.windowHandle(), &enter);
  QCoreApplication::sendEvent(window_.windowHandle(), &release);
}

}  // namespace floortrace::testing
