#pragma once

#include <QWidget>

class QListWidget;

namespace floortrace::ui {

struct Actions;

class StartScreen : public QWidget {
  Q_OBJECT

 public:
  explicit StartScreen(const Actions& actions, QWidget* parent = nullptr);

 Q_SIGNALS:
  void project_chosen(const QString& file);

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  QListWidget* recent_;
  QWidget* recent_panel_;
};

}  // namespace floortrace::ui
