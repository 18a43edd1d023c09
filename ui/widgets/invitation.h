#pragma once

#include <QWidget>
#include <vector>

namespace floortrace::ui {

// Stands in for a page that is not ready: says what is missing, and offers the next step.
class Invitation : public QWidget {
 public:
  Invitation(const QString& icon_name, const QString& title, const QString& text,
             const std::vector<QAction*>& offers);

 protected:
  void paintEvent(QPaintEvent* event) override;
};

}  // namespace floortrace::ui
