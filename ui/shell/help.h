#pragma once

#include <QCoreApplication>

class QWidget;

namespace floortrace::ui {

struct Actions;

class Help {
  Q_DECLARE_TR_FUNCTIONS(floortrace::ui::Help)

 public:
  static void show_keys(const Actions& actions, QWidget* parent);
  static void show_about(QWidget* parent);
};

}  // namespace floortrace::ui
