#pragma once

#include <QApplication>
#include <QWidget>
#include <filesystem>
#include <functional>
#include <vector>

#include "core/scene/scene.h"
#include "ui/document/document.h"
#include "ui/main_window.h"
#include "ui/views/canvas.h"

namespace floortrace::testing {

// Operates a window as a user would. Events enter where the window system's do, so they meet the
// real focus, shortcuts, overlaps and modal dialogs. Throws if a widget is not found or a wait
// times out.
class Driver {
 public:
  Driver();

  ui::MainWindow& window() { return window_; }
  ui::Document& document() { return *window_.document(); }
  const Scene& scene() { return document().scene(); }

  // Saves a scene as a project, opens it, and waits for it.
  void open(const std::filesystem::path& file, const Scene& scene, const Result* result = nullptr);
  void open(const std::filesystem::path& file);

  static void wait_until(const char* what, const std::function<bool()>& condition);

  // The visible widget whose accessible or object name begins with `name`. If a dialog is open,
  // only that is searched.
  template <typename Widget>
  Widget& find(const QString& name = {}) {
    return static_cast<Widget&>(find_widget(Widget::staticMetaObject, name));
  }
  // All the words in the labels that can be seen.
  QString words();
  void wait_for_words(const QString& part);

  void press_button(const QString& text);
  // By the arrow keys, in the list of that name: the first item that begins with `item`.
  void choose(const QString& name, const QString& item);
  void choose_in_menu(const QString& text);
  void click(QWidget& widget, QPointF position);
  void click_at(ui::Canvas& canvas, QPointF in_world) {
    click(canvas, canvas.view().map(in_world));
  }
  static void move_to(QWidget& widget, QPointF position);
  static void set_button(QWidget& widget, QPointF position, bool down);
  // Moves the mouse in several steps.
  static void drag(QWidget& widget, QPointF from, QPointF to);
  static void turn_wheel(QWidget& widget, QPointF position, int notches,
                         Qt::KeyboardModifiers modifiers = {});
  void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
  // Replaces the text of the focused field.
  void type(const QString& text);
  void answer_file_dialog(const std::vector<std::filesystem::path>& files);
  void drop(const std::vector<std::filesystem::path>& files);

 private:
  QWidget& front();
  QWidget& find_widget(const QMetaObject& type, const QString& name);

  ui::MainWindow window_;
};

}  // namespace floortrace::testing
