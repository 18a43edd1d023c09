#pragma once

#include <QTimer>
#include <QWidget>

#include "ui/document/document.h"
#include "ui/painting/montage.h"

namespace floortrace::ui {

// The cameras and the floor on the whole screen, playing in a loop. No key here changes the
// project. There must be a result. It deletes itself when it is closed.
class Presentation : public QWidget {
  Q_OBJECT

 public:
  Presentation(Document& document, QWidget* parent);

  std::optional<PersonId> followed() const { return followed_; }

 protected:
  void paintEvent(QPaintEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void closeEvent(QCloseEvent* event) override;

 private:
  void fetch_shots();
  void follow_next(int by);

  Document& document_;
  // Copies of its own, since a run may end during the presentation.
  Scene scene_;
  std::shared_ptr<const Result> result_;
  std::optional<Montage> montage_;
  Montage::Shots shots_;
  std::optional<PersonId> followed_;
  bool shows_marks_ = true;
  QTimer hinting_;
};

}  // namespace floortrace::ui
